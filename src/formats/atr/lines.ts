// The syntax within a line of an ATR transcript: comments, wildcards, captures, and the words of a command.
import { TestError } from '../../util/errors.js';
import type { ExpectedLine } from '../kit/align.js';

export type Captures = Map<string, string>;

const USE = /<!([A-Za-z_]+)!>/g;
const CAPTURE = /<\?([A-Za-z_]+)\?>/g;
const WILDCARD = /<\.skip\.>|<\?([A-Za-z_]+)\?>/;
const QUOTED = /'([^']*)'|"((?:[^"\\]|\\.)*)"|\\(.)/gs;
/** A word, or else the quote or backslash that keeps the text from being one. */
const WORD = /(?:[^ \t'"\\]|'[^']*'|"(?:[^"\\]|\\.)*"|\\.)+|(['"\\])/gs;

const namesIn = (text: string, syntax: RegExp): string[] =>
  text.includes('<') ? [...text.matchAll(syntax)].map(([, name = '']) => name) : [];
export const usedNames = (text: string): string[] => namesIn(text, USE);
export const capturedNames = (text: string): string[] => namesIn(text, CAPTURE);

export function withoutComments(line: string): string {
  let kept = '';
  for (let at = 0; ;) {
    const start = line.indexOf('<#', at);
    const end = start < 0 ? -1 : line.indexOf('#>', start + 2);
    if (end < 0) return kept + line.slice(at);
    kept += line.slice(at, start);
    at = end + 2;
  }
}

/** Whether a line of output, put in the file as it is, would expect itself and nothing else. */
export function isPlain(line: string): boolean {
  const hasSyntax = /^[$!*] |^<\.(?:etc|exit)\.>$/.test(line) || WILDCARD.test(line);
  return !hasSyntax && usedNames(line).length === 0 && withoutComments(line) === line;
}

/** `forms` are the ways to read the line. */
export function atrExpectedLine(
  line: number,
  text: string,
  forms: string[],
  captures: Captures,
): ExpectedLine {
  return {
    line,
    text,
    captures: forms.some((form) => capturedNames(form).length > 0),
    pattern: () => ({ text, syntax: /<\.skip\.>|<![A-Za-z_]+!>|<#.*?#>/g, quote: (plain) => plain }),
    matches: (actual) => forms.some((form) => match(form, actual, captures)),
  };
}

/** Each wildcard takes the shortest run, so the first place at which the next text fits is the right one. */
function match(form: string, actual: string, captures: Captures): boolean {
  if (!form.includes('<')) return form === actual;
  // Texts at even indexes, and between them a capture's name or nothing.
  const parts: (string | undefined)[] = form.split(WILDCARD);
  const textAt = (index: number): string => substitute(parts[index] ?? '', captures);
  if (parts.length === 1) return textAt(0) === actual;
  if (!actual.startsWith(textAt(0))) return false;
  const found: [string, string][] = [];
  for (let index = 1, at = textAt(0).length; index < parts.length; index += 2) {
    const [name, text] = [parts[index], textAt(index + 1)];
    const start = index + 2 === parts.length ? actual.length - text.length : actual.indexOf(text, at);
    if (start < at || !actual.startsWith(text, start)) return false;
    if (name) found.push([name, actual.slice(at, start)]);
    at = start + text.length;
  }
  for (const [name, value] of found) captures.set(name, value);
  return true;
}

function substitute(text: string, captures: Captures): string {
  return text.replace(USE, (use, name: string) => captures.get(name) ?? use);
}

/** The words of each program of a pipeline. A captured value is split as if typed, but never makes a pipe. */
export function pipeline(command: string, captures: Captures): [string, ...string[]][] {
  const stages: string[][] = [[]];
  for (const word of rawWords(command)) {
    if (word === '|') stages.push([]);
    else stages.at(-1)?.push(word);
  }
  return stages.map((words) => {
    const [program, ...args] = rawWords(substitute(words.join(' '), captures)).map(unquote);
    if (!program) throw new TestError('syntax', 'the command lacks a program');
    return [program, ...args];
  });
}

function rawWords(text: string): string[] {
  return [...text.matchAll(WORD)].map(([word, stray]) => {
    if (stray)
      throw new TestError(
        'syntax',
        stray === '\\' ? 'the command ends in \\' : `the quote ${stray} is not closed`,
      );
    return word;
  });
}

function unquote(word: string): string {
  return word.replace(
    QUOTED,
    (_, single?: string, double?: string, escaped?: string) =>
      single ?? double?.replace(/\\(["\\])/g, '$1') ?? escaped ?? '',
  );
}
