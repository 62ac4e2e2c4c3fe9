// Orders a local run so that a failure shows soon, and no long test is left to run alone at the end.
import fs from 'node:fs';
import type { TestFile } from '../select/test-file.js';
import type { LastRun } from './local-record.js';

/**
 * First the tests that failed last time, then those that are new or were edited since, and then the rest, longest
 * first. With one test at a time, the rest keep their order, since another would end no sooner.
 */
export function likelyFailuresFirst(
  tests: TestFile[],
  lastRuns: ReadonlyMap<string, LastRun>,
  isSerial: boolean,
): TestFile[] {
  if (lastRuns.size === 0) return tests;
  const ranked = tests.map((test) => {
    const last = lastRuns.get(test.id);
    const durationMs = isSerial ? 0 : (last?.durationMs ?? 0);
    // The quickest of the failures tells soonest whether they are fixed.
    if (last?.hasFailed) return { test, rank: 0, weight: durationMs };
    return { test, rank: !last || modifiedAt(test) > last.startedAt ? 1 : 2, weight: -durationMs };
  });
  return ranked.sort((a, b) => a.rank - b.rank || a.weight - b.weight).map(({ test }) => test);
}

/** Gives the time of the last change to a test's file. A file that is gone counts as just changed. */
export function modifiedAt({ source }: TestFile): number {
  try {
    return typeof source === 'string' ? fs.statSync(source).mtimeMs : 0;
  } catch {
    return Infinity;
  }
}
