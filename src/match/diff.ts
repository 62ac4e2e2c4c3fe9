// Shows how two texts differ, in bounded time and space however large they are.
import { structuredPatch } from 'diff';
import { countNewlines, lineEnd, lineStart, toText } from '../util/bytes.js';
import { plural, shorten } from '../util/text.js';

const CONTEXT = 3;
const WINDOW_LINES = 2000;
const WINDOW_BYTES = 256 * 1024;
const MAX_EDITS = 600;
const MAX_SHOWN = 120;
const MAX_COLUMNS = 400;

/** The offset of the first byte that differs, or the shorter length. */
export function firstDifference(a: Buffer, b: Buffer): number {
  const block = 4096;
  const length = Math.min(a.length, b.length);
  let at = 0;
  while (at + block <= length && a.compare(b, at, at + block, at, at + block) === 0) at += block;
  while (at < length && a[at] === b[at]) at++;
  return at;
}

/**
 * A unified diff, without file headers, of a window that starts at the first difference. `actual` may have been cut
 * beyond that window, and then lacks `cutLines` newlines.
 */
export function diffText(expected: Buffer, actual: Buffer, cutLines = 0): string {
  const first = firstDifference(expected, actual);
  const differingLine = lineStart(expected, first);
  if (first - differingLine > MAX_COLUMNS / 2) return diffWithinLine(expected, actual, first);

  let start = differingLine;
  for (let i = 0; i < CONTEXT && start > 0 && differingLine - start < MAX_COLUMNS * CONTEXT; i++) {
    const previous = lineStart(expected, start - 1);
    if (start - previous > WINDOW_BYTES / 8) break;
    start = previous;
  }
  const skipped = countNewlines(expected, 0, start);
  const [before, after] = [window(expected, start), window(actual, start)];
  const partial = start + before.length < expected.length || start + after.length < actual.length;
  const options = { context: CONTEXT, maxEditLength: MAX_EDITS };
  const hunks = structuredPatch('', '', toText(before), toText(after), '', '', options)?.hunks;
  if (!hunks) return sideBySide(expected, actual, differingLine, cutLines);

  // The last hunk of a window may come from the cut alone.
  const real = partial && hunks.length > 1 ? hunks.slice(0, -1) : hunks;
  const whole = skipped === 0 && real.length === 1 && real[0]?.oldStart === 1;
  const lines = real.flatMap((hunk) => {
    const range = (from: number, count: number): string => `${from + skipped},${count}`;
    const header = `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`;
    return [...(whole ? [] : [header]), ...clipRuns(hunk.lines)];
  });
  const shown = lines.slice(0, MAX_SHOWN).map((line) => shorten(line, MAX_COLUMNS));
  if (lines.length > MAX_SHOWN) shown.push('… more differences left out …');
  else if (partial) shown.push('… the rest was not compared …');
  return shown.join('\n');
}

/** A long run of removed lines must not crowd out the added ones. */
function clipRuns(lines: string[]): string[] {
  const limit = MAX_SHOWN / 3;
  const kept: string[] = [];
  for (let start = 0, end = 0; start < lines.length; start = end) {
    while (lines[end]?.[0] === lines[start]?.[0]) end++;
    kept.push(...lines.slice(start, Math.min(end, start + limit)));
    if (end - start > limit) kept.push(`… ${plural(end - start - limit, 'more such line')} …`);
  }
  return kept;
}

function window(bytes: Buffer, start: number, lines = WINDOW_LINES): Buffer {
  let end = start;
  for (let i = 0; i < lines && end < bytes.length; i++) end = lineEnd(bytes, end);
  return bytes.subarray(start, Math.min(end, start + WINDOW_BYTES));
}

/** For texts with too little in common to align. */
function sideBySide(expected: Buffer, actual: Buffer, start: number, cutLines: number): string {
  const side = (sign: string, bytes: Buffer, cut = 0): string[] => {
    const head = window(bytes, start, MAX_SHOWN / 6);
    const lines = head.length === 0 ? [] : toText(head).replace(/\n$/, '').split('\n');
    const rest = countNewlines(bytes, start + head.length) + cut;
    const shown = lines.map((line) => shorten(sign + line, MAX_COLUMNS));
    return rest > 0 ? [...shown, `… ${plural(rest, 'more line')} …`] : shown;
  };
  const header = `@@ from line ${countNewlines(expected, 0, start) + 1}; too different to align @@`;
  return [header, ...side('-', expected), ...side('+', actual, cutLines)].join('\n');
}

function diffWithinLine(expected: Buffer, actual: Buffer, first: number): string {
  const from = first - 40;
  const side = (sign: string, bytes: Buffer): string => {
    const [line = ''] = toText(bytes.subarray(from, first + MAX_COLUMNS)).split('\n');
    return shorten(`${sign}…${line}`, 120);
  };
  const line = String(countNewlines(expected, 0, first) + 1);
  const header = `@@ line ${line}, byte ${first - lineStart(expected, first) + 1}; the first difference @@`;
  return [header, side('-', expected), side('+', actual)].join('\n');
}
