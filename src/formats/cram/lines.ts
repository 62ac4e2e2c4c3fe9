// How cram writes a line of output, and what its suffixes match.
import { findMatches } from '../../match/pattern.js';
import { EMPTY, toBytes } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import { quotePattern } from '../../util/expand.js';
import type { ExpectedLine } from '../kit/align.js';

const ESC = ' (esc)';
const WRITTEN: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\r': '\\r' };
const READ: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** The lines are printable ASCII. A CR ends a line too, but is no newline. */
export function renderOutput(output: Buffer): string[] {
  const lines = output.toString('latin1').match(/[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n/g) ?? [];
  return lines.map((line) => {
    const text = line.endsWith('\n') ? line.slice(0, -1) : `${line} (no-eol)`;
    return /[^ -~]/.test(text) ? text.replace(/[^ -~]|\\/g, escapeByte) + ESC : text;
  });
}

/** A rendered line, in a form that is read neither as shell text nor as a pattern. */
export function spellOutput(line: string): string {
  const syntax = /^[$>](?= )|(?<= )\((?=(?:re|glob)\)$)/g;
  if (line.search(syntax) < 0) return line;
  if (line.endsWith(ESC)) return line.replace(syntax, escapeByte);
  return line.replaceAll('\\', '\\\\').replace(syntax, escapeByte) + ESC;
}

export function cramExpectedLine(line: number, text: string, signal: AbortSignal): ExpectedLine {
  const literal = unescaped(toBytes(text).toString('latin1'));
  const pattern = patternOf(text);
  const expected: ExpectedLine = {
    line,
    text,
    async matches(actual) {
      if (text === actual || literal === actual || literal === unescaped(actual)) return true;
      if (pattern === undefined || expected.error) return false;
      try {
        // Alone first, because the group around it would mend a pattern such as `a)(b`.
        await findMatches(pattern, EMPTY, 'any', signal);
        return (await findMatches(`\\A(?:${pattern})\\z`, toBytes(actual), 'any', signal)).count > 0;
      } catch (error) {
        if (signal.aborted || !(error instanceof TestError)) throw error;
        expected.error = error.diagnostic;
        return false;
      }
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

function escapeByte(char: string): string {
  return WRITTEN[char] ?? `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`;
}

/** One character for each byte. */
function unescaped(line: string): string {
  if (!line.endsWith(ESC)) return line;
  return line
    .slice(0, -ESC.length)
    .replace(/\\(x[\da-fA-F]{2}|[0-7]{1,3}|[abfnrtv\\'"])/g, (_, code: string) => {
      if (code.startsWith('x')) return String.fromCharCode(parseInt(code.slice(1), 16));
      return /^\d/.test(code) ? String.fromCharCode(parseInt(code, 8) & 0xff) : (READ[code] ?? code);
    });
}
