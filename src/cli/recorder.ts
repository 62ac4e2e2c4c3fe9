// The reporter that adds a run to the local record.
import type { Reporter } from '../results/reporter.js';
import type { Results, TestResult } from '../results/types.js';
import { isPlainPass } from '../results/verdict.js';
import type { Selection } from '../select/select.js';
import type { TestFile } from '../select/test-file.js';
import { changeRecord, type LocalRecord, type PastFailure } from './local-record.js';

/** It needs `node:crypto`, which is slow to load, so a run without a failure to record or settle does without it. */
type Following = typeof import('./follow-failures.js');

/** Tests that a run did not have may be gone for good, so only the latest are remembered. */
const MAX_ABSENT = 10_000;

export class Recorder implements Reporter {
  isSaved = false;
  readonly #selection: Selection;
  readonly #named: Map<string, TestFile>;

  constructor(selection: Selection) {
    this.#selection = selection;
    // A test without a file, from standard input or a bundle, cannot be run again by name.
    const named = selection.tests.filter(({ source }) => typeof source === 'string');
    this.#named = new Map(named.map((test) => [test.id, test]));
  }

  async onRunEnd({ results }: { results: Results }): Promise<void> {
    const tests = results.tests.filter(({ id, setupOnce }) => this.#named.has(id) && !setupOnce);
    if (tests.length === 0) return;
    const startedAt = Date.parse(results.startedAt);
    this.isSaved = await changeRecord(async (record) => {
      // A run that began later saw later code, so this one cannot take back what failed there.
      const hasFailedSince = (id: string): boolean => {
        const last = record.lastRuns.get(id);
        return (
          last !== undefined && last.hasFailed && last.startedAt > startedAt && last.startedAt <= Date.now()
        );
      };
      const latest = tests.filter(({ id }) => !hasFailedSince(id));
      const failed = latest.filter(({ status }) => status === 'failed' || status === 'not-run');
      const following = record.failures.length + failed.length > 0 && (await import('./follow-failures.js'));
      return {
        failures: following
          ? [...this.#unsettled(following, record, hasFailedSince), ...this.#failuresOf(following, failed)]
          : [],
        lastRuns: withRuns(record.lastRuns, latest, startedAt),
      };
    });
  }

  /** A failure stays on record until its test has had its turn, so a run of other tests does not lose it. */
  #unsettled(
    { followFailures, isWithin }: Following,
    { failures, lastRuns }: LocalRecord,
    hasFailedSince: (id: string) => boolean,
  ): PastFailure[] {
    if (failures.length === 0) return [];
    const { scope = { paths: [] }, shard } = this.#selection;
    const hasWholeFiles = scope.filter === undefined && !shard;
    const fateOf = followFailures([...this.#named.values()], lastRuns);
    return failures.filter((failure) => {
      const fate = fateOf(failure);
      if (hasFailedSince(failure.id) || fate.kind === 'not-selected') return true;
      if (fate.kind === 'changed') return !hasWholeFiles && !fate.tests.some(({ id }) => id === failure.id);
      return fate.kind === 'gone' && !(hasWholeFiles && !scope.failedOnly && isWithin(scope, failure.file));
    });
  }

  #failuresOf({ digestOfFile }: Following, tests: TestResult[]): PastFailure[] {
    const digests = new Map<string, string | undefined>();
    return tests.map(({ id, file, caseDigest }) => {
      if (!digests.has(file)) digests.set(file, digestOfFile(String(this.#named.get(id)?.source)));
      return { id, file, caseDigest, fileDigest: digests.get(file) };
    });
  }
}

function withRuns(
  before: LocalRecord['lastRuns'],
  tests: TestResult[],
  startedAt: number,
): LocalRecord['lastRuns'] {
  const lastRuns = new Map(before);
  for (const test of tests) {
    const { id, status, caseDigest } = test;
    if (status === 'not-run') continue;
    // A failure may end a test early, and a retry or an update prolongs it.
    const earlier = isPlainPass(test) ? undefined : lastRuns.get(id)?.durationMs;
    const durationMs = earlier ?? Math.round(test.durationMs / (test.repetitions ?? 1));
    lastRuns.delete(id);
    lastRuns.set(id, { durationMs, startedAt, hasFailed: status === 'failed', caseDigest });
  }
  return new Map([...lastRuns].slice(-(tests.length + MAX_ABSENT)));
}
