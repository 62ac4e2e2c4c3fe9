// Works out how a run differs from its baseline.
import { idWithinLeg } from '../results/merge.js';
import type { BaselineComparison, Results, TestResult } from '../results/types.js';
import { isFailure, isPlainPass } from '../results/verdict.js';
import { executionMs, type History, type LegHistory, OUTCOMES, type TestHistory } from './history.js';
import { inScope, legsOf, type ResultsLeg } from './legs.js';
import { groupBy, pairTests, splitId } from './pairs.js';
import { relabelledAmong } from './relabelled.js';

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
    await compareLeg(comparison, leg, before, legs.length > 1 ? ` [${leg.name}]` : '');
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
  const { id, status } = test;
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
    executionMs(test) >= Math.max(baselineMs * SLOWER.times, baselineMs + SLOWER.ms)
  )
    comparison.slower.push({ id, baselineMs: baselineMs * (test.repetitions ?? 1) });
}

/** A test that only one side has is added or removed only if the other side was asked for it. */
async function compareLeg(
  comparison: BaselineComparison,
  { tests, scope }: ResultsLeg,
  before: LegHistory | undefined,
  suffix: string,
): Promise<void> {
  const known = before?.tests ?? [];
  const askedNow = await inScope(
    known.map(({ id }) => id),
    scope,
  );
  const pairs = pairTests(tests, known, ({ id }) => askedNow.has(id));
  const paired = new Set(pairs.values());
  const absent = known.filter((test) => isTest(test) && !paired.has(test));
  const fresh = tests.filter((test) => isTest(test) && !pairs.has(test));
  const absentOf = groupBy(absent, ({ id }) => splitId(id).file);
  const freshOf = groupBy(fresh, (test) => splitId(idWithinLeg(test)).file);
  const formerOf = relabelledAmong(absent, ({ id }) => id);
  const heirsOf = relabelledAmong(fresh, idWithinLeg);
  const askedThen = await inScope(fresh.map(idWithinLeg), before ? before.scope : { paths: [] });

  for (const test of tests) {
    const id = idWithinLeg(test);
    if (pairs.has(test) || !isTest(test)) {
      compareTest(comparison, test, pairs.get(test));
      continue;
    }
    const former = formerOf(id);
    // It may be a new variant, so its duration, a skip or a pass is no change.
    const failed = former.find(({ outcomes }) => outcomes.endsWith(OUTCOMES.failed));
    compareTest(comparison, test, test.status === 'failed' ? failed : undefined);
    if (former.length === 0 && askedThen.has(id)) comparison.added.push(id + suffix);
  }
  for (const [file, gone] of absentOf)
    for (const { id, outcomes } of gone) {
      const goesOn = heirsOf(id).some(
        ({ status }) => status !== 'skipped' || outcomes.endsWith(OUTCOMES.skipped),
      );
      if (goesOn && (freshOf.get(file)?.length ?? 0) >= gone.length) continue;
      if (askedNow.has(id)) comparison.removed.push(id + suffix);
      else if (scope) comparison.outOfScope++;
    }
}
