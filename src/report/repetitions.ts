// What reports say of a test whose every repetition was to run.
import type { TestResult } from '../results/types.js';

export interface OtherFailure {
  /** It reads as in `2 of them failed in another way, as repetition 7 did`. */
  title: string;
  /** This is the example, as a failed test of its own. */
  test: TestResult;
}

/** These are the failures other than the test's own, the rarest first. */
export function otherFailures(test: TestResult): OtherFailure[] {
  const { id, file, path, label, leg, quarantined, source, excerpt, repeated } = test;
  const name = { id, file, path, label, leg, quarantined, source, excerpt };
  return (repeated?.distinct.slice(1) ?? []).map(({ count, repetition, ...tried }) => ({
    title: `${count} of them failed in another way, as repetition ${repetition} did`,
    test: { ...name, ...tried, status: 'failed', warnings: [] },
  }));
}

/** It reads as in `repetitions: 3 of 200 failed, 197 passed`. */
export function rateText({ repeated }: TestResult): string | undefined {
  if (!repeated) return undefined;
  const { planned, passed, failed, skipped, notRun, distinct } = repeated;
  const unshown = failed - distinct.reduce((sum, { count }) => sum + count, 0);
  const ways = distinct.length > 1 ? ` in ${unshown > 0 ? 'more than ' : ''}${distinct.length} ways` : '';
  return [
    `repetitions: ${failed} of ${planned - notRun} failed${ways}${unshown > 0 ? ` (${unshown} not shown)` : ''}`,
    ...(passed > 0 ? [`${passed} passed`] : []),
    ...(skipped > 0 ? [`${skipped} skipped`] : []),
    ...(notRun > 0 ? [`${notRun} more not run`] : []),
  ].join(', ');
}
