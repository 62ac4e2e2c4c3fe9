// Does what Python's `re.sub` does, for the substitutions of lit's configuration.

/** An escape, a class, or one of the constructs that JavaScript spells differently. */
const TOKEN = /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?P<|\(\?P=(\w+)\)|\(\?#[^)]*\)|\{,(?=\d+\})/gs;
const SPELLINGS: Record<string, string> = { '\\A': '^', '\\Z': '$', '(?P<': '(?<', '{,': '{0,' };
const ESCAPE = /\\(?:g<(\w+)>|(0[0-7]{0,2}|[0-7]{3})|(\d\d?)|([abfnrtv\\]))/g;
const CONTROLS: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** Throws a `SyntaxError` for a pattern that JavaScript has no equal of. */
export function pythonSub(pattern: string, template: string): (text: string) => string {
  const [prefix = '', flags = ''] = /^\(\?([aimsu]+)\)/.exec(pattern) ?? [];
  const source = pattern.slice(prefix.length).replace(TOKEN, (token, name?: string) => {
    if (name) return `\\k<${name}>`;
    if (token.startsWith('(?#')) return '';
    return SPELLINGS[token] ?? token.replace(/^(\[\^?)\]/, '$1\\]');
  });
  const regex = new RegExp(source, `g${flags.replace(/[au]/g, '')}`);
  const fill = (match: RegExpExecArray): string =>
    template.replace(ESCAPE, (_, name?: string, octal?: string, number?: string, letter: string = '') => {
      const group = name ?? number;
      if (group) return (/^\d+$/.test(group) ? match[Number(group)] : match.groups?.[group]) ?? '';
      return octal ? String.fromCharCode(parseInt(octal, 8)) : (CONTROLS[letter] ?? letter);
    });
  return (text) => {
    let [result, end] = ['', 0];
    for (const match of text.matchAll(regex)) {
      result += text.slice(end, match.index) + fill(match);
      end = match.index + match[0].length;
    }
    return result + text.slice(end);
  };
}
