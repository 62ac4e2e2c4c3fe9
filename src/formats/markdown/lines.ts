// How a console block writes a line of output, and what its lines match: cram's forms, `[..]` and `[EXE]`.
import { isUtf8 } from 'node:buffer';
import type { LinePattern } from '../../match/keep-wildcards.js';
import { fitsLine, wildcardPattern } from '../../match/wildcards.js';
import { LF, toBytes } from '../../util/bytes.js';
import { cramExpectedLine, isPattern, renderOutput, spellOutput } from '../cram/lines.js';
import type { ExpectedLine } from '../kit/align.js';
import { type LineList, lineList, outputLines, textBetween } from '../kit/line-list.js';
import { type MarkdownBlock, opensFence } from './blocks.js';
import type { ShownCommand } from './transcript.js';

/** Among lines of output, this stands for those that a `...` takes. */
export const ANY_LINES = '...';
/** So a line that really is three dots is rendered thus. */
const THREE_DOTS = '\\x2e.. (esc)';
const ESC = ' (esc)';
export const NO_EOL = ' (no-eol)';
/** trycmd's suffix of a program's name, which is empty wherever there is a `/bin/sh`. */
const EXE = '[EXE]';
/** trycmd's status for a command that is not to run. */
export const SKIPPED = '? skipped';
const UNPRINTABLE = /[^\P{Cc}\t]/u;

/** A page is for people to read, so tabs and UTF-8 stay as they are. */
export function renderLines(output: Buffer): LineList {
  const isText = isUtf8(output);
  return outputLines(output, (start, lineEnd) => {
    const end = output[lineEnd - 1] === LF ? lineEnd - 1 : lineEnd;
    const text = textBetween(output, start, end);
    if (UNPRINTABLE.test(text) || !(isText || text.isWellFormed()))
      return renderOutput(output.subarray(start, lineEnd)).at(0) ?? '';
    if (end === lineEnd) return text + NO_EOL;
    return text === ANY_LINES ? THREE_DOTS : text;
  });
}

/** The line of the file that expects a rendered line, and is read as nothing else. */
export function spellLine(actual: string, { prefix, fence }: MarkdownBlock): string {
  if (actual === '') return prefix.trimEnd();
  const text = spellOutput(actual);
  const startsAsSyntax =
    text === '$' || text === '>' || text.trimEnd() === SKIPPED || opensFence(text, fence);
  if (!startsAsSyntax && !text.includes('[..]')) return prefix + text;
  const escaped = (text.endsWith(ESC) ? text : text.replaceAll('\\', '\\\\') + ESC).replaceAll(
    '[..]',
    '\\x5b..]',
  );
  return prefix + (startsAsSyntax ? escaped.replace(/[$>?`~]/, hexEscape) : escaped);
}

function hexEscape(char: string): string {
  return `\\x${char.charCodeAt(0).toString(16)}`;
}

/** Whether it is written for an exit status, as `[1]` and `\[\d+\] (re)` are. */
export function isStatusLine(text: string): boolean {
  return /^\[\d+\]$/.test(text) || (isPattern(text) && /^\\?\[.*\] \(\w+\)$/.test(text));
}

/** `statusLine` is the rendered exit status. No wildcard stands for it, or a failure would pass as output. */
export function expectedLines(
  { lastLine, output }: ShownCommand,
  signal: AbortSignal,
  statusLine?: string,
): LineList<ExpectedLine> {
  // Only patterns are kept, because they remember their errors.
  const patterns = new Map<number, ExpectedLine>();
  return lineList(output.length, (at) => {
    const text = output[at] ?? '';
    const expected = patterns.get(at) ?? expectedLine(lastLine + 1 + at, text, signal, statusLine);
    if (isPattern(text)) patterns.set(at, expected);
    return expected;
  });
}

function expectedLine(line: number, text: string, signal: AbortSignal, statusLine?: string): ExpectedLine {
  if (text === ANY_LINES) return { line, text, matches: (actual) => actual === ANY_LINES };
  const whole =
    (fits: ExpectedLine['matches']): ExpectedLine['matches'] =>
    (actual) =>
      actual !== ANY_LINES &&
      (actual !== statusLine || actual === text || isStatusLine(text)) &&
      fits(actual === THREE_DOTS ? ANY_LINES : actual);
  const isRegular = isPattern(text);
  if (!isRegular && !text.endsWith(ESC)) {
    const fits = (actual: string): boolean =>
      fitsLine(text, actual) || (text.includes(EXE) && fitsLine(text.replaceAll(EXE, ''), actual));
    const pattern = (): LinePattern => ({ ...wildcardPattern(text), syntax: /\[EXE\]()|\[\.\.\]/g });
    return { line, text, pattern, matches: whole(fits) };
  }

  const expected = cramExpectedLine(line, text, signal);
  const asInCram = expected.matches.bind(expected);
  const fits = async (actual: string): Promise<boolean> =>
    (!isRegular && fitsLine(text, actual)) || asInCram(actual);
  // The line may be written for the escapes that cram would give a tab or a letter.
  expected.matches = whole(
    async (actual) =>
      (await fits(actual)) ||
      (/[^ -~]/.test(actual) && fits(renderOutput(toBytes(`${actual}\n`)).at(0) ?? '')),
  );
  return expected;
}
