// Words a run's comparison with its baseline, for every report.
import type { BaselineComparison, Results, TestResult } from '../results/types.js';
import { isQuarantinedFailure } from '../results/verdict.js';
import { formatDuration, oneLine, plural } from '../util/text.js';

const MAX_LINES = 20;

export interface BaselineDifference {
  /** As in `2 tests removed`. */
  title: string;
  /** The suite tests less than it did. */
  shrinks: boolean;
  tests: { id: string; note?: string }[];
}

/** As in `Compared with main at 1a2b3c4: 1 new failure, 2 removed`. */
export function comparisonHeadline({ comparison }: Results): string | undefined {
  if (!comparison) return undefined;
  const { newFailures, knownFailures, outOfScope } = comparison;
  const counted = (count: number, words: string): string[] => (count > 0 ? [`${count} ${words}`] : []);
  const parts = [
    newFailures.length > 0 ? plural(newFailures.length, 'new failure') : 'no new failure',
    ...counted(knownFailures.length, 'failed there too'),
    ...differencesOf(comparison).flatMap(([words, ids]) => counted(ids.length, words)),
    ...counted(outOfScope, "outside this run's paths and filter"),
  ];
  return `Compared with ${oneLine(comparison.baseline)}: ${parts.join(', ')}`;
}

/** These are the differences other than failures, the gravest first. */
export function baselineDifferences({ comparison, tests }: Results): BaselineDifference[] {
  if (!comparison) return [];
  const testsById = new Map(tests.map((test) => [test.id, test]));
  const before = new Map(comparison.slower.map(({ id, baselineMs }) => [id, baselineMs]));
  const noteOf = (words: string, id: string): string | undefined => {
    const { reason, durationMs = 0 } = testsById.get(id) ?? {};
    return words === SLOWER
      ? `${formatDuration(durationMs)}, was ${formatDuration(before.get(id) ?? 0)}`
      : reason;
  };
  return differencesOf(comparison)
    .filter(([, ids]) => ids.length > 0)
    .map(([words, ids]) => ({
      title: `${plural(ids.length, 'test')} ${words}`,
      shrinks: ids === comparison.removed || ids === comparison.newlySkipped,
      tests: ids.map((id) => ({ id, note: noteOf(words, id) })),
    }));
}

const SLOWER = 'much slower';

function differencesOf({
  removed,
  newlySkipped,
  fixed,
  slower,
  added,
}: BaselineComparison): [words: string, ids: string[]][] {
  return [
    ['removed', removed],
    ['newly skipped', newlySkipped],
    ['fixed', fixed],
    [SLOWER, slower.map(({ id }) => id)],
    ['added', added],
  ];
}

/** What a reviewer should know of a failure before its cause. The most urgent first. */
const PRIORITIES = ['new', 'unknown', 'known', 'quarantined'] as const;
export type Priority = (typeof PRIORITIES)[number];

export class Priorities {
  readonly #ofId = new Map<string, Priority>();
  readonly #flakiness = new Map<string, string>();

  constructor({ comparison }: Pick<Results, 'comparison'>) {
    for (const id of comparison?.newFailures ?? []) this.#ofId.set(id, 'new');
    for (const id of comparison?.knownFailures ?? []) this.#ofId.set(id, 'known');
    for (const { id, times, runs } of comparison?.flakyLately ?? [])
      this.#flakiness.set(
        id,
        runs > 1 ? `flaky in ${times} of the last ${runs} runs` : 'flaky in the baseline',
      );
  }

  of(test: TestResult): Priority {
    return isQuarantinedFailure(test) ? 'quarantined' : (this.#ofId.get(test.id) ?? 'unknown');
  }

  rank(test: TestResult): number {
    return PRIORITIES.indexOf(this.of(test));
  }

  /** New failures first. Otherwise the order stays. */
  sort<T extends TestResult>(tests: readonly T[]): T[] {
    return tests.toSorted((a, b) => this.rank(a) - this.rank(b));
  }

  /** As in `new failure, flaky in 2 of the last 20 runs`. Empty if there is nothing to say. */
  note(test: TestResult): string {
    const words = {
      new: 'new failure',
      unknown: '',
      known: 'failed in the baseline too',
      quarantined: 'quarantined',
    };
    return [words[this.of(test)], this.#flakiness.get(test.id)].filter(Boolean).join(', ');
  }
}

/** This gives the differences as plain lines. */
export function differenceLines(results: Results): string[] {
  return baselineDifferences(results).flatMap(({ title, tests }) => [
    `${title}:`,
    ...tests.slice(0, MAX_LINES).map(({ id, note }) => `  ${oneLine(note ? `${id}: ${note}` : id)}`),
    ...(tests.length > MAX_LINES ? [`  and ${tests.length - MAX_LINES} more`] : []),
  ]);
}
