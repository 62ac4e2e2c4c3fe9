// Pairs expected lines, which may be patterns, with the lines of output that they match.
import type { Diagnostic } from '../../util/diagnostic.js';
import { yieldIfDue } from '../../util/event-loop.js';

export interface ExpectedLine {
  line: number;
  /** As written, without the indent. */
  text: string;
  matches(actual: string): boolean | Promise<boolean>;
  /** A match stores values for later lines. */
  captures?: boolean;
  /** Why its pattern could not be used, once that has been tried. */
  error?: Diagnostic;
}

/** A line of either side, or a pair that matches. */
export interface Row {
  expected?: ExpectedLine;
  actual?: string;
}

/** With more pairs than this to try, lines are paired by position alone. */
const MAX_PAIRS = 250_000;

/** How many lines match, from the first on. */
export async function matchingPrefix(expected: ExpectedLine[], actual: string[]): Promise<number> {
  for (const [at, wanted] of expected.entries()) {
    const line = actual[at];
    if (line === undefined || !(await wanted.matches(line))) return at;
    await yieldIfDue();
  }
  return expected.length;
}

/** Every line of both sides, in order, with as many pairs as there can be. */
export async function align(expected: ExpectedLine[], actual: string[], signal: AbortSignal): Promise<Row[]> {
  const head = await matchingPrefix(expected, actual);
  const tail = await matchingPrefix(expected.slice(head).reverse(), actual.slice(head).reverse());
  const left = expected.slice(head, expected.length - tail);
  const right = actual.slice(head, actual.length - tail);
  const rows = [
    ...byPosition(expected.slice(0, head), actual.slice(0, head)),
    ...(left.length * right.length > MAX_PAIRS
      ? byPosition(left, right)
      : await longest(left, right, signal)),
    ...byPosition(expected.slice(expected.length - tail), actual.slice(actual.length - tail)),
  ];
  // Each pair is tried again in order, which also leaves the captures with the values of their own lines.
  const checked: Row[] = [];
  for (const row of rows) {
    if (!row.expected || row.actual === undefined || (await row.expected.matches(row.actual)))
      checked.push(row);
    else checked.push({ expected: row.expected }, { actual: row.actual });
  }
  return checked;
}

function byPosition(expected: ExpectedLine[], actual: string[]): Row[] {
  const length = Math.max(expected.length, actual.length);
  return Array.from({ length }, (_, at) => ({ expected: expected[at], actual: actual[at] }));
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
    if (fits.has(e * width + a)) rows.push({ expected: expected[e++], actual: actual[a++] });
    else if (e < expected.length && best(e + 1, a) === best(e, a)) rows.push({ expected: expected[e++] });
    else rows.push({ actual: actual[a++] });
  }
  return rows;
}
