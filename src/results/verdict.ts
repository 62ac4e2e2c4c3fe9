// The counts of a run, and its verdict.
import type { Results, Status, TestResult } from './types.js';

export function countByStatus(tests: readonly TestResult[]): Record<Status, number> {
  const counts = { passed: 0, failed: 0, skipped: 0, 'not-run': 0 };
  for (const test of tests) counts[test.status]++;
  return counts;
}

export function countFlaky(tests: readonly TestResult[]): number {
  return tests.filter(({ flaky }) => flaky).length;
}

/** The one definition of green. */
export function isGreen(results: Results): boolean {
  const counts = countByStatus(results.tests);
  return counts.failed + counts['not-run'] + results.problems.length === 0;
}

/** The results of a run that could not begin. */
export function resultsWithoutTests(problem: string): Results {
  return { version: 1, startedAt: new Date().toISOString(), durationMs: 0, problems: [problem], tests: [] };
}
