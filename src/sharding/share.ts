// Works out which tests one shard runs, and in what order.
import type { Options } from '../config/project.js';
import type { Shard } from '../config/value-types.js';
import { digestOfIds } from '../results/digest.js';
import { type Selection, selectTests, type Workspace } from '../select/select.js';
import type { TestFile } from '../select/test-file.js';
import { SetupError } from '../util/errors.js';
import { listSome } from '../util/text.js';
import type { Plan } from './plan.js';
import { testedCommits } from './tested-commits.js';
import { type Timings, weigh } from './timings.js';

/** Without a plan a shard takes every nth test by id, which no two shards can disagree on. */
export async function shardSelection(
  options: Options,
  shard: Shard,
  plan: Plan | undefined,
  place: Workspace,
): Promise<Selection> {
  const { index, count } = shard;
  if (plan) checkPlanFits(shard, plan);
  const { tests: all, ...rest } = await selectTests(
    {
      ...options,
      paths: options.paths.length > 0 || !plan ? options.paths : plan.paths,
      filter: options.filter ?? plan?.filter,
    },
    place,
  );
  const ids = all.map(({ id }) => id);
  if (plan) checkSameTests(ids, plan);
  const attempt = Number(process.env.GITHUB_RUN_ATTEMPT) || 1;
  const { commit, repositories } = testedCommits(all, place);
  return {
    tests: plan
      ? pick(all, plan.shards[index - 1]?.tests ?? [])
      : all.filter((_, at) => at % count === index - 1),
    commit,
    shard: {
      index,
      count,
      attempt,
      plan: plan?.id,
      suite: digestOfIds(ids),
      suiteSize: ids.length,
      repositories,
    },
    ...rest,
  };
}

/** Starting the longest first keeps one late test from running alone at the end. */
export function longestFirst(tests: TestFile[], timings: Timings): TestFile[] {
  const order = weigh(
    tests.map(({ id }) => id),
    timings,
  );
  return pick(
    tests,
    order.map(({ id }) => id),
  );
}

function pick(tests: TestFile[], ids: string[]): TestFile[] {
  const byId = new Map(tests.map((test) => [test.id, test]));
  return ids.flatMap((id) => byId.get(id) ?? []);
}

function checkPlanFits(shard: Shard, plan: Plan): void {
  if (shard.plan && shard.plan !== plan.id) {
    throw new SetupError(
      `shard: this shard belongs to the plan ${shard.plan}, but the plan at hand is ${plan.id}`,
    );
  }
  if (shard.count !== plan.shards.length && shard.count !== plan.asked) {
    throw new SetupError(
      `shard: this is one of ${shard.count} shards, but the plan has ${plan.shards.length}`,
    );
  }
}

/** A test that the plan lacks would run nowhere. */
function checkSameTests(ids: string[], plan: Plan): void {
  const found = new Set(ids);
  const planned = new Set(plan.shards.flatMap(({ tests }) => tests));
  const unplanned = ids.filter((id) => !planned.has(id));
  const absent = [...planned].filter((id) => !found.has(id));
  if (unplanned.length + absent.length === 0) return;
  const differences = [
    unplanned.length > 0 && `not in the plan: ${listSome(unplanned)}`,
    absent.length > 0 && `not found here: ${listSome(absent)}`,
  ];
  throw new SetupError(
    `shard: the tests here are not those of the plan (${differences.filter(Boolean).join('; ')}); ` +
      'the CI jobs need the same files, working-directory, paths and filter',
  );
}
