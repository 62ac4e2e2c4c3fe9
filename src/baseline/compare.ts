// Works out how a run differs from its baseline.
import { idWithinLeg } from '../results/merge.js';
import type { BaselineComparison, Results, TestResult } from '../results/types.js';
import { isFailure, isPlainPass } from '../results/verdict.js';
import { type History, type LegHistory, OUTCOMES, type TestHistory } from './history.js';
import { inScope, legsOf, type ResultsLeg } from './legs.js';

/** Shared runners vary, so a test is slower only if it takes this much more than its slowest recent pass. */
const SLOWER = { times: 2, ms: 1000 };

export async function compareRuns(results: Results, baseline: History): Promise<BaselineComparison> {
  const comparison: BaselineComparison = {
    baseline: baseline.title,
    newFailures: [],
    knownFailures: [],
    fixed: [],
    added: [],
    removed: [],
    newlySkipped: [],
    slower: [],
    flakyLately: [],
    outOfScope: 0,
  };
  const legs = legsOf(results);
  const [only] = baseline.legs.length === 1 ? baseline.legs : [];
  const unmatched = new Set(baseline.legs);
  for (const leg of legs) {
    const before =
      baseline.legs.find(({ name }) => name === leg.name) ??
      (legs.length === 1 || only?.name === '' ? only : undefined);
    if (before) unmatched.delete(before);
    const known = new Map(before?.tests.map((test) => [test.id, test]));
    for (const test of leg.tests) compareTest(comparison, test, known.get(idWithinLeg(test)));
    await compareMembers(comparison, leg, before, legs.length > 1 ? ` [${leg.name}]` : '');
  }
  // Only a merge sees every leg, and one with a problem may have lost a leg.
  if (results.shards && results.problems.length === 0)
    comparison.removed = comparison.removed.concat(
      [...unmatched].flatMap(({ name, tests }) => tests.filter(isTest).map(({ id }) => `${id} [${name}]`)),
    );
  return comparison;
}

function isTest({ setupOnce }: { setupOnce?: boolean }): boolean {
  return !setupOnce;
}

function compareTest(comparison: BaselineComparison, test: TestResult, before?: TestHistory): void {
  const { id, status, durationMs } = test;
  const { outcomes = '', ms = [] } = before ?? {};
  const last = outcomes.at(-1);
  if (isFailure(test)) comparison[last === OUTCOMES.failed ? 'knownFailures' : 'newFailures'].push(id);
  const times = outcomes.split(OUTCOMES.flaky).length - 1;
  if (status === 'failed' && times > 0) comparison.flakyLately.push({ id, times, runs: outcomes.length });
  if (isPlainPass(test) && last === OUTCOMES.failed) comparison.fixed.push(id);
  if (status === 'skipped' && last && last !== OUTCOMES.skipped) comparison.newlySkipped.push(id);
  const baselineMs = Math.max(...ms);
  if (
    ms.length > 0 &&
    isPlainPass(test) &&
    durationMs >= Math.max(baselineMs * SLOWER.times, baselineMs + SLOWER.ms)
  )
    comparison.slower.push({ id, baselineMs });
}

/** A test that only one side has is added or removed only if the other side was asked for it. */
async function compareMembers(
  comparison: BaselineComparison,
  leg: ResultsLeg,
  before: LegHistory | undefined,
  suffix: string,
): Promise<void> {
  const now = new Set(leg.tests.filter(isTest).map(idWithinLeg));
  const then = new Set(before?.tests.filter(isTest).map(({ id }) => id));
  const absent = [...then].filter((id) => !now.has(id));
  const removed = await inScope(absent, leg.scope);
  const fresh = [...now].filter((id) => !then.has(id));
  const added = await inScope(fresh, before ? before.scope : { paths: [] });
  if (leg.scope) comparison.outOfScope += absent.length - removed.size;
  cancelMovedCases(removed, added);
  for (const id of removed) comparison.removed.push(id + suffix);
  for (const id of added) comparison.added.push(id + suffix);
}

/** The id of a case has its line, which changes with any edit above it. Only the number of a file's cases tells. */
function cancelMovedCases(removed: Set<string>, added: Set<string>): void {
  const fileOf = (id: string): string => id.replace(/(?<=[( ]line )\d+\)$/, '');
  const arrivals = new Map<string, string[]>();
  for (const id of added) if (!arrivals.get(fileOf(id))?.push(id)) arrivals.set(fileOf(id), [id]);
  for (const id of removed) {
    const moved = arrivals.get(fileOf(id))?.pop();
    if (moved !== undefined && added.delete(moved)) removed.delete(id);
  }
}
