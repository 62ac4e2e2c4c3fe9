// Splits a line into words, and expands variables in them.
import { ScriptError } from './errors.js';

/** Quoted and bare pieces with no space between them. Only bare pieces are expanded. */
export type Word = { text: string; quoted: boolean }[];

export function splitWords(line: string): Word[] {
  const words: Word[] = [];
  let word: Word | undefined;
  for (let at = 0; at < line.length && line[at] !== '#';) {
    if (' \t\r'.includes(line.charAt(at))) {
      word = undefined;
      at++;
      continue;
    }
    if (!word) words.push((word = []));
    const quoted = line[at] === "'";
    const end = quoted ? quotedEnd(line, at) : bareEnd(line, at);
    word.push({
      text: quoted ? line.slice(at + 1, end - 1).replaceAll("''", "'") : line.slice(at, end),
      quoted,
    });
    at = end;
  }
  return words;
}

function quotedEnd(line: string, start: number): number {
  for (let at = start + 1; ; at += 2) {
    at = line.indexOf("'", at);
    if (at < 0) {
      throw new ScriptError('unterminated quoted argument', { hints: ["inside quotes, write '' for one '"] });
    }
    if (line[at + 1] !== "'") return at + 1;
  }
}

function bareEnd(line: string, start: number): number {
  let at = start;
  while (at < line.length && !" \t\r#'".includes(line.charAt(at))) at++;
  return at;
}

/** The word's text if none of it is quoted. */
export function bareText(word: Word | undefined): string | undefined {
  return word?.length === 1 && !word[0]?.quoted ? word[0]?.text : undefined;
}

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

export function expandWord(word: Word, lookup: Lookup, literal = false): string {
  let text = '';
  for (const piece of word) text += piece.quoted ? piece.text : expand(piece.text, lookup, literal);
  return text;
}

export function quotePattern(text: string): string {
  return text.replace(/[\\.+*?()|[\]{}^$]/g, '\\$&');
}

/** The word that a script writes for exactly this text. */
export function quoteWord(text: string): string {
  return /^[\w./+-]+$/.test(text) ? text : `'${text.replaceAll("'", "''")}'`;
}

/** A word that expands to exactly this text. */
export function literalWord(text: string): Word {
  return [{ text, quoted: true }];
}

/** A line's command and arguments, split at spaces alone. It never throws, so it suits text that may be no script. */
export function roughWords(line: string): string[] {
  return line.replace(/^\s*(?:(?:\[\S+\]|[!?])\s+)*/, '').split(/\s+/);
}

/** Whether a line holds only space, and perhaps a comment. */
export function isBlank(line: string): boolean {
  return /^[ \t\r]*(?:#|$)/.test(line);
}
