// Joins the results of shards into one, and names everything that keeps them from being one whole run.
import { commitProblems, sharedCommit } from './commits.js';
import { allSkippedLegs, allSkippedProblem, flakyProblems, leftOutProblems } from './fail-on.js';
import { Leg, type Planned, type ReportedShard } from './leg.js';
import { byId, distinctLeftOut, type LeftOut, type Results, type TestResult } from './types.js';

export interface Part {
  results: Results;
  artifactUrl?: string;
}

export interface Gathered {
  parts: Part[];
  plans: Planned[];
  /** What could not be read. */
  problems: string[];
}

/** Every leg that is found is merged. Those in `legs` must be among them. `failOn` adds to what each leg's shards had. */
export function merge(
  { parts, plans, problems: unread }: Gathered,
  legs: readonly string[],
  failOn: readonly string[],
): Results {
  const found = new Map<string, ReportedShard[]>(legs.map((leg) => [leg, []]));
  for (const part of parts) {
    const leg = part.results.name ?? '';
    found.set(leg, [...(found.get(leg) ?? []), toShard(part)]);
  }
  const merged = [...found.keys()].sort().map((leg) => new Leg(leg, found.get(leg) ?? [], plans));
  const shards = merged.flatMap((leg) => leg.shards);

  const counted = shards.map(({ results }) => results);
  const problems = [...unread, ...commitProblems(counted), ...merged.flatMap((leg) => leg.problems)];
  const subject = ({ name, paths, filter }: Planned): string => JSON.stringify([name, paths, filter]);
  for (const plan of plans) {
    const { id, name, attempt } = plan;
    const replaced = plans.some((other) => subject(other) === subject(plan) && other.attempt > attempt);
    if (replaced || shards.some(({ results }) => results.shard?.plan === id)) continue;
    problems.push(`no shard of the plan ${name ?? id} has reported`);
  }
  if (merged.length === 0 && problems.length === 0)
    problems.push('no shard has reported: only a run with the shard option does');

  if (merged.filter((leg) => leg.shards.length === 1 && leg.isIncomplete).length > 1) {
    problems.push('several legs have one shard each: the shards of one leg need the same name');
  }
  if (problems.length === 0 && merged.some((leg) => leg.tests.size === 0))
    problems.push('the results contain no test');

  const tests = merged.flatMap((leg) =>
    [...leg.tests.values(), ...leg.setups].map((test) =>
      merged.length > 1 ? { ...test, id: `${test.id} [${leg.name}]`, leg: leg.name } : test,
    ),
  );
  const leftOut = leftOutOf(merged);
  const whole: Results = {
    version: 1,
    startedAt: shards.map(({ results }) => results.startedAt).sort()[0] ?? '',
    durationMs: Math.max(0, ...shards.map((shard) => shard.durationMs)),
    problems,
    leftOut: leftOut.length > 0 ? leftOut : undefined,
    commit: sharedCommit(counted),
    shards: shards.map(({ leg, index, count, attempt, durationMs, artifactUrl, results }) => ({
      leg,
      index,
      count,
      attempt,
      durationMs,
      artifactUrl,
      scope: results.scope,
    })),
    tests: tests.sort(byId),
  };
  const failingOn = (reason: string): Leg[] =>
    merged.filter(
      (leg) => failOn.includes(reason) || leg.shards.some(({ results }) => results.failOn?.includes(reason)),
    );
  const skipped = allSkippedLegs(whole).filter((name) =>
    failingOn('all-skipped').some((leg) => merged.length === 1 || leg.name === name),
  );
  const strictLegs = new Set(failingOn('flaky').map(({ name }) => (merged.length > 1 ? name : undefined)));
  const further = [
    ...leftOutProblems(leftOutOf(failingOn('left-out'))),
    ...skipped.map(allSkippedProblem),
    ...flakyProblems(whole.tests.filter(({ leg }) => strictLegs.has(leg))),
  ];
  return { ...whole, problems: [...problems, ...further] };
}

function leftOutOf(legs: Leg[]): LeftOut[] {
  return distinctLeftOut(
    legs.flatMap(({ shards }) => shards.flatMap(({ results }) => results.leftOut ?? [])),
  );
}

/** A test's id as the run that it came from had it. */
export function idWithinLeg({ id, leg }: TestResult): string {
  return leg === undefined ? id : id.slice(0, -` [${leg}]`.length);
}

function toShard({ results, artifactUrl }: Part): ReportedShard {
  const { index = 1, count = 1, attempt = 1 } = results.shard ?? {};
  return { leg: results.name, index, count, attempt, durationMs: results.durationMs, artifactUrl, results };
}
