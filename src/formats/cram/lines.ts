// How cram writes a line of output, and what its suffixes match.
import type { LinePattern } from '../../match/keep-wildcards.js';
import { findMatches } from '../../match/pattern.js';
import { BACKSLASH, CR, EMPTY, LF, sequenceLength, toBytes, writeHexEscape } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import { quotePattern } from '../../util/expand.js';
import type { ExpectedLine } from '../kit/align.js';
import { type LineList, outputLines, textBetween } from '../kit/line-list.js';

const ESC = ' (esc)';
const NO_EOL = ' (no-eol)';
const [TAB, SPACE, TILDE] = [0x09, 0x20, 0x7e];
/** It is part of many an emoji, such as the check mark. */
const EMOJI_STYLE = 0xfe0f;
/** The bytes that have a letter after the backslash. */
const WRITTEN: Record<number, number> = { [BACKSLASH]: BACKSLASH, [TAB]: 0x74, [CR]: 0x72 };
const READ: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const ESCAPE = /\\(x[\da-fA-F]{2}|[0-7]{1,3}|[abfnrtv\\'"])/g;
const SYNTAX = /^[$>](?= )|(?<= )\((?=(?:re|glob)\)$)/g;

/** What the eye cannot tell from nothing or from a space. */
const UNPRINTABLE = /[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/u;
const NOT_ASCII = /[^ -~]/;

/** The lines are printable text. A CR ends a line too, but is no newline. */
export function renderOutput(output: Buffer): LineList {
  return outputLines(output, (start, lineEnd) => {
    const end = output[lineEnd - 1] === LF ? lineEnd - 1 : lineEnd;
    const suffix = end === lineEnd ? NO_EOL : '';
    let at = start;
    for (let width; at < end && (width = printableAt(output, at)) > 0;) at += width;
    if (at < end) return escaped(output, start, end, suffix + ESC, printableAt);
    const text = textBetween(output, start, end) + suffix;
    // Only the ASCII that cram leaves as it is may look like an escaped line.
    const isAmbiguous = text.endsWith(ESC) && NOT_ASCII.test(text);
    return isAmbiguous ? escaped(output, start, end, ESC, printableAt) : text;
  });
}

/** By code point: 1 if it is printable, 2 if not, and 0 until it is first met. */
let known: Uint8Array | undefined;

/** The length of the printable character at that offset, or 0. */
function printableAt(bytes: Buffer, at: number): number {
  const lead = bytes[at] ?? 0;
  if (lead < 0x80) return asciiAt(bytes, at);
  const length = sequenceLength(bytes, at);
  if (length === 0) return 0;
  let code = lead & (0x7f >> length);
  for (let i = 1; i < length; i++) code = (code << 6) | ((bytes[at + i] ?? 0) & 0x3f);
  known ??= new Uint8Array(0x110000);
  known[code] ||= UNPRINTABLE.test(String.fromCodePoint(code)) && code !== EMOJI_STYLE ? 2 : 1;
  return known[code] === 1 ? length : 0;
}

function asciiAt(bytes: Buffer, at: number): number {
  const byte = bytes[at] ?? 0;
  return byte >= SPACE && byte <= TILDE ? 1 : 0;
}

/** A rendered line as cram itself writes it, in ASCII alone. */
function inAscii(line: string): string {
  const bytes = Buffer.from(unescaped(byteText(line)), 'latin1');
  return escaped(bytes, 0, bytes.length, ESC, asciiAt);
}

/** One character for each byte. */
function byteText(text: string): string {
  return NOT_ASCII.test(text) ? toBytes(text).toString('latin1') : text;
}

function escaped(
  output: Buffer,
  start: number,
  end: number,
  suffix: string,
  plainAt: typeof asciiAt,
): string {
  const result = Buffer.allocUnsafe(4 * (end - start) + suffix.length);
  let size = 0;
  for (let at = start, plainTo = start; at < end; at++) {
    const byte = output[at] ?? 0;
    const letter = WRITTEN[byte];
    if (at >= plainTo) plainTo = at + plainAt(output, at);
    if (letter) result[size++] = BACKSLASH;
    if (letter || at < plainTo) result[size++] = letter ?? byte;
    else size = writeHexEscape(result, size, byte);
  }
  return result.toString('utf8', 0, size + result.write(suffix, size));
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

export function hasSuffix(text: string): boolean {
  return isPattern(text) || text.endsWith(ESC) || text.endsWith(NO_EOL);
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
    pattern: () => linePattern(text),
    matches(actual) {
      if (text === actual) return true;
      literal ??= unescaped(byteText(text));
      // No escape is longer than four characters, so a huge line need not be decoded.
      const mayBeEqual = actual.length <= 4 * literal.length + ESC.length;
      if (mayBeEqual) {
        const bytes = byteText(actual);
        if (literal === bytes || literal === unescaped(bytes)) return true;
      }
      if (pattern === undefined || expected.error) return false;
      if (!NOT_ASCII.test(actual)) return fits(pattern, actual);
      // A pattern that was written for cram spells UTF-8 in escapes.
      return fits(pattern, actual).then((isMet) => isMet || fits(pattern, inAscii(actual)));
    },
  };
  return expected;
}

/** Any part of a regular expression but a plain character counts as a wildcard, and a group as one. */
const REGEXP_SYNTAX =
  /\\([^\w])(?![*+?{])|(?:\\.|\[\^?\]?(?:\\.|[^\]])*\]|\(.*\)|[.^$|])(?:[*+?]|\{[\d,]*\})*|.(?:[*+?]|\{[\d,]*\})+/g;

function linePattern(text: string): LinePattern | undefined {
  const [, body, suffix] = /^(.*)( \((?:glob|re)\))$/s.exec(text) ?? [];
  if (body === undefined) return undefined;
  return suffix === ' (re)'
    ? { text: body, suffix, syntax: REGEXP_SYNTAX, quote: quotePattern }
    : { text: body, suffix, syntax: /\\([*?\\])|[*?]/g, quote: (plain) => plain.replace(/[*?\\]/g, '\\$&') };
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
