// Expands `$NAME` in text.

export type Lookup = (name: string) => string | undefined;

// As Go's os.Expand: `${any text}`, one special character, or a name. An unclosed `${` is dropped.
const VARIABLE = /\$(?:\{([^}]*)\}|([*#$@!?\d-])|(\w+))/g;

/** With `literal`, values are quoted so that a pattern matches their own text, as `${NAME@R}` always is. */
export function expand(text: string, lookup: Lookup, literal = false): string {
  if (!text.includes('$')) return text;
  // After the last `}` no `${` is closed, and looking for the end of each would take quadratic time.
  const end = text.lastIndexOf('}') + 1;
  const closed =
    text.slice(0, end) + text.slice(end).replace(/\$[${]/g, (start) => (start === '${' ? '${}' : start));
  return closed.replace(VARIABLE, (_, braced?: string, special?: string, plain?: string) => {
    const key = braced ?? special ?? plain;
    if (!key) return '';
    const quoted = key.endsWith('@R');
    const value = lookup(quoted ? key.slice(0, -2) : key) ?? '';
    return quoted || literal ? quotePattern(value) : value;
  });
}

export function quotePattern(text: string): string {
  return text.replace(/[\\.+*?()|[\]{}^$]/g, '\\$&');
}
