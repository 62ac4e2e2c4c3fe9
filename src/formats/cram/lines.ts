// How cram writes a line of output, and what its suffixes match.
import { findMatches } from '../../match/pattern.js';
import { BACKSLASH, CR, EMPTY, LF, toBytes, writeHexEscape } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import { quotePattern } from '../../util/expand.js';
import type { ExpectedLine } from '../kit/align.js';
import { type LineList, outputLines, textBetween } from '../kit/line-list.js';

const ESC = ' (esc)';
const NO_EOL = ' (no-eol)';
const [TAB, SPACE, TILDE] = [0x09, 0x20, 0x7e];
/** The bytes that have a letter after the backslash. */
const WRITTEN: Record<number, number> = { [BACKSLASH]: BACKSLASH, [TAB]: 0x74, [CR]: 0x72 };
const READ: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const ESCAPE = /\\(x[\da-fA-F]{2}|[0-7]{1,3}|[abfnrtv\\'"])/g;
const SYNTAX = /^[$>](?= )|(?<= )\((?=(?:re|glob)\)$)/g;

/** The lines are printable ASCII. A CR ends a line too, but is no newline. */
export function renderOutput(output: Buffer): LineList {
  return outputLines(output, (start, lineEnd) => {
    const end = output[lineEnd - 1] === LF ? lineEnd - 1 : lineEnd;
    const suffix = end === lineEnd ? NO_EOL : '';
    let at = start;
    while (at < end && isPrintable(output[at] ?? 0)) at++;
    return at === end ? textBetween(output, start, end) + suffix : escaped(output, start, end, suffix + ESC);
  });
}

function isPrintable(byte: number): boolean {
  return byte >= SPACE && byte <= TILDE;
}

function escaped(output: Buffer, start: number, end: number, suffix: string): string {
  const result = Buffer.allocUnsafe(4 * (end - start) + suffix.length);
  let size = 0;
  for (let at = start; at < end; at++) {
    const byte = output[at] ?? 0;
    const letter = WRITTEN[byte];
    if (letter) result[size++] = BACKSLASH;
    if (letter || isPrintable(byte)) result[size++] = letter ?? byte;
    else size = writeHexEscape(result, size, byte);
  }
  return result.toString('latin1', 0, size + result.write(suffix, size));
}

/** A rendered line, in a form that is read neither as shell text nor as a pattern. */
export function spellOutput(line: string): string {
  if (!line.startsWith('$ ') && !line.startsWith('> ') && !isPattern(line)) return line;
  if (line.endsWith(ESC)) return line.replace(SYNTAX, hexEscape);
  return line.replaceAll('\\', '\\\\').replace(SYNTAX, hexEscape) + ESC;
}

export function isPattern(text: string): boolean {
  return text.endsWith(' (re)') || text.endsWith(' (glob)');
}

export function cramExpectedLine(line: number, text: string, signal: AbortSignal): ExpectedLine {
  let literal: string | undefined;
  const pattern = patternOf(text);
  const fits = async (source: string, actual: string): Promise<boolean> => {
    try {
      // Alone first, because the group around it would mend a pattern such as `a)(b`.
      await findMatches(source, EMPTY, 'any', signal);
      return (await findMatches(`\\A(?:${source})\\z`, toBytes(actual), 'any', signal)).count > 0;
    } catch (error) {
      if (signal.aborted || !(error instanceof TestError)) throw error;
      expected.error = error.diagnostic;
      return false;
    }
  };
  const expected: ExpectedLine = {
    line,
    text,
    matches(actual) {
      if (text === actual) return true;
      literal ??= unescaped(toBytes(text).toString('latin1'));
      // No escape is longer than four characters, so a huge line need not be decoded.
      const mayBeEqual = actual.length <= 4 * literal.length + ESC.length;
      if (literal === actual || (mayBeEqual && literal === unescaped(actual))) return true;
      return pattern !== undefined && !expected.error && fits(pattern, actual);
    },
  };
  return expected;
}

/** In Go's syntax. */
function patternOf(text: string): string | undefined {
  if (text.endsWith(' (glob)')) {
    return text
      .slice(0, -' (glob)'.length)
      .replace(/\\[*?\\]|[^]/gu, (part) =>
        part === '*' ? '.*' : part === '?' ? '.' : quotePattern(part.replace(/^\\(?=.)/, '')),
      );
  }
  if (!text.endsWith(' (re)')) return undefined;
  // Python's spellings of the end of the text and of a repeat from zero.
  return text
    .slice(0, -' (re)'.length)
    .replace(/\\.|\{,(?=\d*\})/g, (part) => (part === '\\Z' ? '\\z' : part === '{,' ? '{0,' : part));
}

function hexEscape(char: string): string {
  return `\\x${char.charCodeAt(0).toString(16)}`;
}

/** One character for each byte. */
function unescaped(line: string): string {
  if (!line.endsWith(ESC)) return line;
  const text = line.slice(0, -ESC.length);
  const result = Buffer.allocUnsafe(text.length);
  let [size, kept] = [0, 0];
  for (const { 0: whole, 1: code = '', index } of text.matchAll(ESCAPE)) {
    while (kept < index) result[size++] = text.charCodeAt(kept++);
    if (code.startsWith('x')) result[size++] = parseInt(code.slice(1), 16);
    else result[size++] = /^\d/.test(code) ? parseInt(code, 8) & 0xff : (READ[code] ?? code).charCodeAt(0);
    kept += whole.length;
  }
  return result.toString('latin1', 0, size) + text.slice(kept);
}
