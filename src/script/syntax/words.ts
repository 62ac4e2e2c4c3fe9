// Splits a line into words, and expands variables in them.
import type { Diagnostic } from '../../util/diagnostic.js';
import { TestError } from '../../util/errors.js';
import { expand, type Lookup } from '../../util/expand.js';

/** Quoted and bare pieces with no space between them. Only bare pieces are expanded. */
export type Word = {
  text: string;
  quoted: boolean;
  span?: Diagnostic['span'];
  /** What would have been the rest of a bare piece, if a `#` in it had not started a comment. */
  cutOff?: string;
}[];

/** Only a line of the test's own file has `spans`, since a diagnostic's range is in that file. */
export function splitWords(line: string, { spans = false } = {}): Word[] {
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
      span: spans ? [at, end] : undefined,
      cutOff: !quoted && line[end] === '#' ? /^#(?:\S+|(?=\s*$))/.exec(line.slice(end))?.[0] : undefined,
    });
    at = end;
  }
  return words;
}

function quotedEnd(line: string, start: number): number {
  for (let at = start + 1; ; at += 2) {
    at = line.indexOf("'", at);
    if (at < 0) {
      throw new TestError('syntax', 'unterminated quoted argument', {
        hints: ["inside quotes, write '' for one '"],
      });
    }
    if (line[at + 1] !== "'") return at + 1;
  }
}

function bareEnd(line: string, start: number): number {
  let at = start;
  while (at < line.length && !" \t\r#'".includes(line.charAt(at))) at++;
  return at;
}

export function spanOf(word: Word | undefined): Diagnostic['span'] {
  const [first, last] = [word?.[0]?.span, word?.at(-1)?.span];
  return first && last && [first[0], last[1]];
}

/** The word's text if none of it is quoted. */
export function bareText(word: Word | undefined): string | undefined {
  return word?.length === 1 && !word[0]?.quoted ? word[0]?.text : undefined;
}

export function expandWord(word: Word, lookup: Lookup, literal = false): string {
  let text = '';
  for (const piece of word) text += piece.quoted ? piece.text : expand(piece.text, lookup, literal);
  return text;
}

/** This lists the variables that expanding the word reads, in order. */
export function variablesIn(word: Word): string[] {
  const names: string[] = [];
  expandWord(word, (name) => void names.push(name));
  return names;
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

/** Whether a line has only space, and perhaps a comment. */
export function isBlank(line: string): boolean {
  return /^[ \t\r]*(?:#|$)/.test(line);
}
