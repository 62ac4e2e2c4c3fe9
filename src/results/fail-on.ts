// The further reasons for which `fail-on` fails a run. Each becomes one of its problems, so `isGreen` still decides.
import { listSome, plural } from '../util/text.js';
import type { LeftOut, Results, TestResult } from './types.js';

export const FAIL_ON = ['left-out', 'all-skipped', 'flaky'] as const;

/** For a run or a shard. A merge asks for each of its legs. */
export function failOnProblems(results: Results): string[] {
  const { failOn = [], leftOut = [] } = results;
  return [
    ...(failOn.includes('left-out') ? leftOutProblems(leftOut) : []),
    ...(failOn.includes('all-skipped') ? allSkippedLegs(results).map(allSkippedProblem) : []),
    ...(failOn.includes('flaky') ? flakyProblems(results.tests) : []),
  ];
}

export function leftOutProblems(leftOut: readonly LeftOut[]): string[] {
  if (leftOut.length === 0) return [];
  const paths = listSome(leftOut.map(({ path }) => path));
  return [`fail-on has left-out, and ${plural(leftOut.length, 'path is', 'paths are')} left out: ${paths}`];
}

/** A format's own retries, such as lit's, count too. A quarantined test fails no run. */
export function flakyProblems(tests: readonly TestResult[]): string[] {
  const ids = tests
    .filter(({ quarantined }) => !quarantined)
    .filter(({ flaky, warnings }) => flaky === true || warnings.some(({ code }) => code === 'flaky'))
    .map(({ id }) => id);
  if (ids.length === 0) return [];
  return [`fail-on has flaky, and ${plural(ids.length, 'test')} passed only on a retry: ${listSome(ids)}`];
}

/** The legs in which every test skipped; a run without legs is the leg `''`. One shard of several cannot tell. */
export function allSkippedLegs({ tests, shard, shards = [] }: Results): string[] {
  if (shard && shard.count > 1) return [];
  const legs = new Set(tests.map(({ leg = '' }) => leg));
  for (const { leg = '', status, xfailed, setupOnce } of tests)
    if (!setupOnce && (status !== 'skipped' || xfailed)) legs.delete(leg);
  const hasLegs = tests.some(({ leg }) => leg !== undefined);
  return [...legs].filter((name) => {
    const own = shards.filter(({ leg = '' }) => !hasLegs || leg === name);
    return own.every(({ count }) => count <= own.length);
  });
}

export function allSkippedText(leg: string): string {
  return `every test${leg && ` of the leg ${leg}`} was skipped, so nothing was tested${leg && ' there'}`;
}

export function allSkippedProblem(leg: string): string {
  return `fail-on has all-skipped, and ${allSkippedText(leg)}`;
}
