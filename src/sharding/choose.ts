// Decides what one run runs: all the tests or a shard of them, and in what order.
import { DEFAULT_PLAN_FILE } from '../config/option-table.js';
import type { Options } from '../config/project.js';
import { type Selection, selectTests, type Workspace } from '../select/select.js';
import { SetupError } from '../util/errors.js';

/** What sharding needs is loaded only by the runs that use it. */
export async function chooseTests(
  options: Options,
  place: Workspace,
  warn: (message: string) => void,
): Promise<Selection> {
  const { shard, timings } = options;
  if (options.plan && !shard)
    throw new SetupError('plan: a plan is run one shard at a time; want the shard option too');
  if (!shard && !timings) return selectTests(options, place);

  const [{ readPlan }, { longestFirst, shardSelection }, { readTimings }] = await Promise.all([
    import('./plan.js'),
    import('./share.js'),
    import('./timings.js'),
  ]);
  const planFile = options.plan ?? (shard?.plan && DEFAULT_PLAN_FILE);
  const plan = planFile ? readPlan(planFile) : undefined;
  const selection = shard
    ? await shardSelection(options, shard, plan, place)
    : await selectTests(options, place);
  return plan || !timings
    ? selection
    : { ...selection, tests: longestFirst(selection.tests, readTimings(timings, warn)) };
}
