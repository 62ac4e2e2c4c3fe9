// Expected text in which `[..]` stands for anything within a line, and a line of `...` for any lines.
import { diffArrays } from 'diff';

const ANY_LINES = '...';
const ANY_TEXT = '[..]';
const MAX_EDITS = 1000;

/** Undefined if `actual` fits. Otherwise, `actual` with every wildcard of `expected` that still matches. */
export function refit(expected: Buffer, actual: Buffer): Buffer | undefined {
  const patterns = expected.toString('latin1').split('\n');
  const lines = actual.toString('latin1').split('\n');
  // A last `...` takes a last line without a newline too.
  if (patterns.at(-2) === ANY_LINES && patterns.at(-1) === '' && lines.at(-1) !== '') lines.push('');
  if (fits(patterns, lines)) return undefined;
  const refitted = align(patterns, lines);
  return refitted && fits(refitted, lines) ? Buffer.from(refitted.join('\n'), 'latin1') : actual;
}

function fitsLine(pattern: string, line: string): boolean {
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
function fits(patterns: string[], lines: string[]): boolean {
  let [p, l] = [0, 0];
  let retry: [number, number] | undefined;
  while (l < lines.length) {
    const pattern = patterns[p];
    if (pattern === ANY_LINES) retry = [++p, l];
    else if (pattern !== undefined && fitsLine(pattern, lines[l] ?? '')) [p, l] = [p + 1, l + 1];
    else if (retry) [p, l] = retry = [retry[0], retry[1] + 1];
    else return false;
  }
  return patterns.slice(p).every((pattern) => pattern === ANY_LINES);
}

/** Keeps the patterns that fit, in order, and fills each gap between them. */
function align(patterns: string[], lines: string[]): string[] | undefined {
  const comparator = (pattern: string, line: string): boolean =>
    pattern !== ANY_LINES && fitsLine(pattern, line);
  const changes = diffArrays(patterns, lines, { comparator, maxEditLength: MAX_EDITS });
  if (!changes) return undefined;
  const parts: string[][] = [];
  let [p, l, gapP, gapL] = [0, 0, 0, 0];
  for (const { added, removed, count } of [...changes, { added: false, removed: false, count: 0 }]) {
    if (!added && !removed) {
      parts.push(fillGap(patterns.slice(gapP, p), lines.slice(gapL, l)), patterns.slice(p, p + count));
      [gapP, gapL] = [p + count, l + count];
    }
    if (!added) p += count;
    if (!removed) l += count;
  }
  return parts.flat();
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
