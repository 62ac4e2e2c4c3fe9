// Expected text in which `[..]` stands for anything within a line, and a line of `...` for any lines.
// A line is known by the offset at which it starts, because a string for each would cost many times the text.
import { diffArrays } from 'diff';
import { LF, toBytes, toText } from '../util/bytes.js';
import { type LinePattern, WildcardKeeper } from './keep-wildcards.js';

const ANY_LINES = '...';
const ANY_TEXT = '[..]';
const MAX_EDITS = 1000;

/** Undefined if `actual` fits. Otherwise, `actual` with every wildcard of `expected` that still matches. */
export function refit(expected: Buffer, actual: Buffer): Buffer | undefined {
  // Each side gets a further newline, so that every line ends in one.
  const patterns = `${expected.toString('latin1')}\n`;
  let lines = `${actual.toString('latin1')}\n`;
  // A last `...` takes a last line without a newline too.
  const isOpen = patterns === `${ANY_LINES}\n\n` || patterns.endsWith(`\n${ANY_LINES}\n\n`);
  if (isOpen && actual.length > 0 && actual.at(-1) !== LF) lines += '\n';
  if (fits(patterns, lines)) return undefined;
  const refitted = align(patterns, lines);
  return refitted !== undefined && fits(refitted, lines)
    ? Buffer.from(refitted.slice(0, -1), 'latin1')
    : actual;
}

function next(text: string, start: number): number {
  return text.indexOf('\n', start) + 1;
}

function lineAt(text: string, start: number): string {
  return text.slice(start, next(text, start) - 1);
}

function countLines(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at = next(text, at)) count++;
  return count;
}

/** `diffArrays` slices its input several times, and here that copies nothing. */
class Offsets extends Uint32Array {
  override slice(start?: number, end?: number): Uint32Array<ArrayBuffer> {
    return this.subarray(start, end);
  }
}

function lineStarts(text: string, count: number): number[] {
  const starts = new Offsets(count);
  for (let line = 0, at = 0; line < count; at = next(text, at)) starts[line++] = at;
  return starts as unknown as number[];
}

export function fitsLine(pattern: string, line: string): boolean {
  if (!pattern.includes(ANY_TEXT)) return pattern === line;
  const [first = '', ...rest] = pattern.split(ANY_TEXT);
  const last = rest.pop() ?? '';
  let at = first.length;
  for (const piece of rest) {
    const found = line.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return line.startsWith(first) && line.endsWith(last) && at <= line.length - last.length;
}

/** On a mismatch, the latest `...` takes one more line. No earlier one need ever give way. */
function fits(patterns: string, lines: string): boolean {
  let p = 0;
  let retry: { p: number; l: number } | undefined;
  for (let l = 0; l < lines.length;) {
    const pattern = p < patterns.length ? lineAt(patterns, p) : undefined;
    if (pattern === ANY_LINES) retry = { p: (p = next(patterns, p)), l };
    else if (pattern !== undefined && fitsLine(pattern, lineAt(lines, l))) {
      p += pattern.length + 1;
      l = next(lines, l);
    } else if (retry) {
      p = retry.p;
      l = retry.l = next(lines, retry.l);
    } else return false;
  }
  while (patterns.startsWith(`${ANY_LINES}\n`, p)) p = next(patterns, p);
  return p === patterns.length;
}

/** Keeps the patterns that fit, in order, and fills each gap between them. */
function align(patterns: string, lines: string): string | undefined {
  const [patternCount, lineCount] = [countLines(patterns), countLines(lines)];
  if (Math.abs(patternCount - lineCount) > MAX_EDITS) return undefined;
  const [left, right] = [lineStarts(patterns, patternCount), lineStarts(lines, lineCount)];
  const comparator = (p: number, l: number): boolean => {
    const pattern = lineAt(patterns, p);
    return pattern !== ANY_LINES && fitsLine(pattern, lineAt(lines, l));
  };
  const changes = diffArrays(left, right, { comparator, maxEditLength: MAX_EDITS });
  if (!changes) return undefined;
  let refitted = '';
  let [p, l, gapP, gapL] = [0, 0, 0, 0];
  for (const { added, removed, count } of [...changes, { added: false, removed: false, count: 0 }]) {
    if (!added && !removed) {
      const unmet = Array.from(left.slice(gapP, p), (start) => lineAt(patterns, start));
      const gap = keepWildcards(
        unmet,
        fillGap(
          unmet,
          Array.from(right.slice(gapL, l), (start) => lineAt(lines, start)),
        ),
      );
      refitted += gap.map((line) => `${line}\n`).join('');
      refitted += patterns.slice(left[p] ?? patterns.length, left[p + count]);
      [gapP, gapL] = [p + count, l + count];
    }
    if (!added) p += count;
    if (!removed) l += count;
  }
  return refitted;
}

/** A changed line beside a `...` is spelled out again, rather than left for the `...` to swallow. */
function fillGap(patterns: string[], lines: string[]): string[] {
  const first = patterns.indexOf(ANY_LINES);
  if (first < 0) return lines;
  const head = lines.slice(0, first);
  const tail = lines.slice(
    Math.max(head.length, lines.length - (patterns.length - 1 - patterns.lastIndexOf(ANY_LINES))),
  );
  const inner = patterns
    .slice(first, patterns.lastIndexOf(ANY_LINES))
    .some((pattern) => pattern !== ANY_LINES);
  // Between two, there is no telling which line took the place of the one that was expected.
  return inner ? lines : [...head, ANY_LINES, ...tail];
}

/** This describes a line in which `[..]` is the only syntax. */
export function wildcardPattern(text: string): LinePattern {
  return { text, syntax: /\[\.\.\]/g, quote: (plain) => plain };
}

function keepWildcards(patterns: string[], lines: string[]): string[] {
  const unmet = patterns.filter((pattern) => pattern.includes(ANY_TEXT));
  if (unmet.length === 0) return lines;
  const decoded = (bytes: string): string => toText(Buffer.from(bytes, 'latin1'));
  const keeper = new WildcardKeeper();
  for (const pattern of unmet) keeper.add(wildcardPattern(decoded(pattern)));
  return lines.map((line) => {
    const kept = line === ANY_LINES ? undefined : keeper.respell(decoded(line));
    return kept === undefined ? line : toBytes(kept).toString('latin1');
  });
}
