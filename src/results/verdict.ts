// The counts of a run, and its verdict.
import type { Results, Status, TestResult } from './types.js';

/** It failed, but is quarantined. A quarantined test that did not run still fails the run. */
export function isQuarantinedFailure({
  status,
  quarantined,
}: Pick<TestResult, 'status' | 'quarantined'>): boolean {
  return status === 'failed' && quarantined === true;
}

/** It failed, and that counts. */
export function isFailure(test: Pick<TestResult, 'status' | 'quarantined'>): boolean {
  return test.status === 'failed' && !isQuarantinedFailure(test);
}

/** It passed in one execution, so its duration shows how long it takes. */
export function isPlainPass({ status, updated, flaky, setupOnce }: TestResult): boolean {
  return status === 'passed' && !updated && !flaky && !setupOnce;
}

/** A quarantined failure counts under no status, and a setup-once only if it has failed. */
export function countByStatus(tests: readonly TestResult[]): Record<Status, number> {
  const counts = { passed: 0, failed: 0, skipped: 0, 'not-run': 0 };
  for (const test of tests)
    if (test.setupOnce ? isFailure(test) : !isQuarantinedFailure(test)) counts[test.status]++;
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
  const testsPass = results.tests.every(
    (test) => test.status === 'passed' || test.status === 'skipped' || isQuarantinedFailure(test),
  );
  return (testsPass || ignoringTests) && results.problems.length === 0;
}

/** The results of a run that could not begin. */
export function resultsWithoutTests(problem: string): Results {
  return { version: 1, startedAt: new Date().toISOString(), durationMs: 0, problems: [problem], tests: [] };
}
