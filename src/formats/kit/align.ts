// Pairs expected lines, which may be patterns, with the lines of output that they match.
import type { LinePattern } from '../../match/keep-wildcards.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import { yieldIfDue } from '../../util/event-loop.js';
import { eachIndex, type LineList } from './line-list.js';

export interface ExpectedLine {
  line: number;
  /** As written, without the indent. */
  text: string;
  matches(actual: string): boolean | Promise<boolean>;
  /** If the line has wildcards, an update keeps them by this. */
  pattern?: () => LinePattern | undefined;
  /** A match stores values for later lines. */
  captures?: boolean;
  /** Why its pattern could not be used, once that has been tried. */
  error?: Diagnostic;
}

/** Takes a line of either side, or a pair that matches. A line of output is given by its index. */
export type RowVisitor = (expected: ExpectedLine | undefined, actual: number | undefined) => void;

/** With more pairs than this to try, lines are paired by position alone. */
const MAX_PAIRS = 250_000;

/** How many lines match, from the first on. */
export function matchingPrefix(
  expected: LineList<ExpectedLine>,
  actual: LineList,
  signal: AbortSignal,
): Promise<number> {
  const length = Math.min(expected.length, actual.length);
  return eachIndex(0, length, signal, (at) => expected.at(at)?.matches(actual.at(at) ?? ''));
}

/** Visits every line of both sides, in order, with as many pairs as there can be. */
export async function align(
  expected: LineList<ExpectedLine>,
  actual: LineList,
  signal: AbortSignal,
  visit: RowVisitor,
): Promise<void> {
  const head = await matchingPrefix(expected, actual, signal);
  const tail = await eachIndex(0, Math.min(expected.length, actual.length) - head, signal, (back) =>
    expected.at(expected.length - 1 - back)?.matches(actual.at(actual.length - 1 - back) ?? ''),
  );
  const [left, right] = [expected.length - head - tail, actual.length - head - tail];
  const middle = <T>(list: LineList<T>, length: number): T[] =>
    Array.from({ length }, (_, at) => list.at(head + at) as T);
  const rows =
    left * right > 0 && left * right <= MAX_PAIRS
      ? await longest(middle(expected, left), middle(actual, right), signal)
      : undefined;

  // Each pair is tried again in order, which also leaves the captures with the values of their own lines.
  const check = (e: number | undefined, a: number | undefined): Promise<undefined> | undefined => {
    const wanted = e === undefined ? undefined : expected.at(e);
    const report = (isRow: boolean): undefined => {
      visit(wanted, isRow ? a : undefined);
      if (!isRow) visit(undefined, a);
    };
    const isRow = !wanted || a === undefined || wanted.matches(actual.at(a) ?? '');
    if (isRow instanceof Promise) return isRow.then(report);
    report(isRow);
    return undefined;
  };
  await eachIndex(0, head, signal, (at) => check(at, at));
  await eachIndex(0, rows?.length ?? Math.max(left, right), signal, (at) => {
    const { e = left, a = right } = rows?.[at] ?? { e: at, a: at };
    return check(e < left ? head + e : undefined, a < right ? head + a : undefined);
  });
  await eachIndex(0, tail, signal, (at) => check(head + left + at, head + right + at));
}

/** The index of a line of either side, or of both. */
interface Row {
  e?: number;
  a?: number;
}

/** The longest common subsequence. The diff package cannot wait for a pattern that runs on a worker. */
async function longest(expected: ExpectedLine[], actual: string[], signal: AbortSignal): Promise<Row[]> {
  const width = actual.length + 1;
  const pairs = new Uint32Array((expected.length + 1) * width);
  const fits = new Set<number>();
  const best = (e: number, a: number): number => pairs[e * width + a] ?? 0;
  for (const [e, wanted] of [...expected.entries()].reverse()) {
    for (let a = actual.length - 1; a >= 0; a--) {
      const cell = e * width + a;
      if (await wanted.matches(actual[a] ?? '')) fits.add(cell);
      pairs[cell] = fits.has(cell) ? best(e + 1, a + 1) + 1 : Math.max(best(e + 1, a), best(e, a + 1));
      await yieldIfDue();
      signal.throwIfAborted();
    }
  }
  const rows: Row[] = [];
  for (let e = 0, a = 0; e < expected.length || a < actual.length;) {
    if (fits.has(e * width + a)) rows.push({ e: e++, a: a++ });
    else if (e < expected.length && best(e + 1, a) === best(e, a)) rows.push({ e: e++ });
    else rows.push({ a: a++ });
  }
  return rows;
}
