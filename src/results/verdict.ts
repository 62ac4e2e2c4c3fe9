// The counts of a run, and its verdict.
import type { Results, Status, TestResult } from './types.js';

/** A setup-once counts only if it has failed. */
export function countByStatus(tests: readonly TestResult[]): Record<Status, number> {
  const counts = { passed: 0, failed: 0, skipped: 0, 'not-run': 0 };
  for (const { status, setupOnce } of tests) if (!setupOnce || status === 'failed') counts[status]++;
  return counts;
}

export function countFlaky(tests: readonly TestResult[]): number {
  return tests.filter(({ flaky }) => flaky).length;
}

/**
 * The one definition of green. Exit statuses and reports all ask this. `ignoringTests` is for the action's
 * `fail-on-failure: false`, which excuses what happened to tests and nothing else.
 */
export function isGreen(results: Results, { ignoringTests = false } = {}): boolean {
  const testsPass = results.tests.every(({ status }) => status === 'passed' || status === 'skipped');
  return (testsPass || ignoringTests) && results.problems.length === 0;
}

/** The results of a run that could not begin. */
export function resultsWithoutTests(problem: string): Results {
  return { version: 1, startedAt: new Date().toISOString(), durationMs: 0, problems: [problem], tests: [] };
}
