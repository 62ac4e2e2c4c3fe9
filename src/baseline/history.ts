// How each test fared in the latest runs. Whatever is wrong with a history costs the comparison, and nothing else.
import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { idWithinLeg } from '../results/merge.js';
import { COUNT, MILLISECONDS, parseJson, SCOPE, toResults, validate } from '../results/stored.js';
import type { Results, TestResult } from '../results/types.js';
import { isPlainPass } from '../results/verdict.js';
import { causeOf } from '../util/errors.js';
import { inScope, legsOf } from './legs.js';
import { pairTests } from './pairs.js';

/** One letter for each run keeps the file small. */
export const OUTCOMES = { passed: 'p', failed: 'f', skipped: 's', flaky: 'k' } as const;
const RUNS = 20;
const DURATIONS = 5;

const testHistory = v.object({
  id: v.string(),
  /** The oldest first. Empty if the test exists and has never run. */
  outcomes: v.pipe(v.string(), v.regex(/^[pfsk]*$/)),
  /** Of its latest passes. */
  ms: v.array(MILLISECONDS),
  caseDigest: v.optional(v.string()),
  /** A setup-once is in a run only while it has something to report, so it is never added or removed. */
  setupOnce: v.optional(v.boolean()),
});

const stored = v.object({
  version: v.literal(1),
  /** What reports call it. */
  title: v.string(),
  /** The number of the CI run that was recorded last, which a re-run keeps. */
  run: v.optional(COUNT),
  legs: v.array(v.object({ name: v.string(), scope: SCOPE, tests: v.array(testHistory) })),
});

export type History = v.InferOutput<typeof stored>;
export type LegHistory = History['legs'][number];
export type TestHistory = v.InferOutput<typeof testHistory>;

/** Throws with what is wrong, worded to follow a file's name. */
export function readHistory(file: string): History {
  return validate('a history', stored, parseJson(fs.readFileSync(file, 'utf8')));
}

/** The history of the one run in a results file. Warns rather than fail. */
export async function readBaseline(
  file: string,
  warn: (message: string) => void,
): Promise<History | undefined> {
  const title = path.basename(file);
  try {
    const results = toResults(parseJson(fs.readFileSync(file, 'utf8')));
    if (results.tests.length === 0) throw new Error('it has no tests');
    return await withRun(undefined, results, { title });
  } catch (error) {
    warn(`baseline: nothing is compared with ${title}, because ${causeOf(error, 'it cannot be read')}`);
    return undefined;
  }
}

/** A test that the run was not asked for keeps its history, and one that is gone loses it. */
export async function withRun(
  earlier: History | undefined,
  results: Results,
  { title, run }: Pick<History, 'title' | 'run'>,
): Promise<History> {
  const isRerun = run !== undefined && run === earlier?.run;
  const legs: LegHistory[] = [];
  for (const { name, scope, tests } of legsOf(results)) {
    const known = earlier?.legs.find((leg) => leg.name === name)?.tests ?? [];
    const asked = await inScope(
      known.map(({ id }) => id),
      scope,
    );
    const pairs = pairTests(tests, known, ({ id }) => asked.has(id));
    const ran = tests.map((test) => {
      const { outcomes = '', ms = [] } = pairs.get(test) ?? {};
      const { caseDigest, setupOnce } = test;
      return withOutcome({ id: idWithinLeg(test), outcomes, ms, caseDigest, setupOnce }, test, isRerun);
    });
    const paired = new Set(pairs.values());
    const rest = known.filter((test) => !paired.has(test) && !asked.has(test.id) && !test.setupOnce);
    legs.push({ name, scope, tests: [...ran, ...rest] });
  }
  // A run with a problem may have lost a leg, rather than dropped it.
  const lost = results.problems.length > 0 ? (earlier?.legs ?? []) : [];
  return {
    version: 1,
    title,
    run,
    legs: [...legs, ...lost.filter((old) => !legs.some(({ name }) => name === old.name))],
  };
}

/** A re-run tests the same commit, so it replaces its run's outcome, and a pass after a failure shows flakiness. */
function withOutcome(before: TestHistory, test: TestResult, isRerun: boolean): TestHistory {
  if (test.status === 'not-run') return before;
  const replaced = isRerun ? before.outcomes.at(-1) : undefined;
  const isFlaky =
    test.flaky ?? (test.status === 'passed' && (replaced === OUTCOMES.failed || replaced === OUTCOMES.flaky));
  const kept = replaced ? before.outcomes.slice(0, -1) : before.outcomes;
  return {
    ...before,
    outcomes: (kept + OUTCOMES[isFlaky ? 'flaky' : test.status]).slice(-RUNS),
    ms: isPlainPass(test) ? [...before.ms, executionMs(test)].slice(-DURATIONS) : before.ms,
  };
}

/** So that runs with and without `repeat` can be compared. */
export function executionMs({ durationMs, repetitions = 1 }: TestResult): number {
  return Math.round(durationMs / repetitions);
}
