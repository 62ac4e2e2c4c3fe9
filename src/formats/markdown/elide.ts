// Decides which lines of output each `...` takes, so that the rest can be compared line by line.
import type { ExpectedLine } from '../kit/align.js';
import { eachIndex, type LineList, lineList } from '../kit/line-list.js';
import { ANY_LINES } from './lines.js';

/** Indexes of output. `to` is not included. */
export interface Elision {
  from: number;
  to: number;
}

/**
 * One for each `...`, in order. If the output fits at all, it fits with these. If not, they leave in view the lines
 * that have most likely changed, for the diff and for an update.
 */
export async function findElisions(
  expected: LineList<ExpectedLine>,
  actual: LineList,
  signal: AbortSignal,
): Promise<Elision[]> {
  const runs: ExpectedLine[][] = [[]];
  for (let at = 0, line; (line = expected.at(at)); at++) {
    if (line.text === ANY_LINES) runs.push([]);
    else runs.at(-1)?.push(line);
  }
  if (runs.length === 1) return [];
  let from = Math.min(runs[0]?.length ?? 0, actual.length);
  const end = Math.max(from, actual.length - (runs.at(-1)?.length ?? 0));
  const elisions: Elision[] = [];
  // Around lines that are nowhere, there is no telling which took their place, so none is hidden.
  let isLost = false;
  for (const run of runs.slice(1, -1)) {
    const at = await locate(run, actual, { from, to: end }, signal);
    elisions.push(at === undefined ? { from, to: from } : { from: isLost ? at : from, to: at });
    isLost = at === undefined;
    if (at !== undefined) from = at + run.length;
  }
  return [...elisions, { from: isLost ? end : from, to: end }];
}

/** The first place at which all of the run matches, or else the first at which most of it does. */
async function locate(
  run: ExpectedLine[],
  actual: LineList,
  { from, to }: Elision,
  signal: AbortSignal,
): Promise<number | undefined> {
  const stop = to - run.length + 1;
  const fitsAt = (start: number, offset: number): boolean | Promise<boolean> =>
    run[offset]?.matches(actual.at(start + offset) ?? '') ?? false;
  const whole = await eachIndex(from, stop, signal, async (start) => {
    return (await eachIndex(0, run.length, signal, (offset) => fitsAt(start, offset))) < run.length;
  });
  if (whole < stop) return whole;

  let best: { start?: number; count: number } = { count: 0 };
  await eachIndex(from, run.length > 1 ? stop : from, signal, async (start): Promise<undefined> => {
    let count = 0;
    for (let offset = 0; offset < run.length; offset++) if (await fitsAt(start, offset)) count++;
    if (count > best.count) best = { start, count };
  });
  return best.start;
}

/** The output, with one `ANY_LINES` in the place of each elision. */
export function elide(actual: LineList, elisions: Elision[]): LineList {
  const hidden = elisions.reduce((sum, { from, to }) => sum + to - from - 1, 0);
  return lineList(Math.max(0, actual.length - hidden), (index) => {
    let at = index;
    for (const { from, to } of elisions) {
      if (at < from) break;
      if (at === from) return ANY_LINES;
      at += to - from - 1;
    }
    return actual.at(at);
  });
}
