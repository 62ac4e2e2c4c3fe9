// What the front ends use of a baseline. The rest is loaded only by the runs that have one.
import type { Results } from '../results/types.js';
import { messageOf } from '../util/text.js';
import type { History } from './history.js';

/** Read it before the reports are cleared, since last time's results may be the baseline. */
export async function loadBaseline(
  file: string | undefined,
  warn: (message: string) => void,
): Promise<History | undefined> {
  return file === undefined ? undefined : (await import('./history.js')).readBaseline(file, warn);
}

/** Warns rather than fail, as when the baseline's own filter is no pattern. */
export async function withComparison(
  results: Results,
  baseline: History | undefined,
  warn: (message: string) => void,
): Promise<Results> {
  if (!baseline || results.tests.length === 0) return results;
  const { tests, ...rest } = results;
  try {
    return {
      ...rest,
      comparison: await (await import('./compare.js')).compareRuns(results, baseline),
      tests,
    };
  } catch (error) {
    warn(`baseline: nothing is compared with ${baseline.title}, because it is corrupt: ${messageOf(error)}`);
    return results;
  }
}
