// `txtest plan`.
import { DEFAULT_PLAN_FILE } from '../config/option-table.js';
import type { Options } from '../config/project.js';
import { planText } from '../report/plan.js';
import { selectTests } from '../select/select.js';
import { makePlan, shardValues, writePlan } from '../sharding/plan.js';
import { readTimings } from '../sharding/timings.js';
import { EXIT } from './subcommand.js';
import { showLeftOut, warn } from './terminal.js';

/** Standard output is for programs, so the table goes to standard error. */
export async function plan(options: Options): Promise<number> {
  const { tests, leftOut } = await selectTests(options, {});
  const ids = tests.map(({ id }) => id);
  const made = makePlan(ids, options.timings ? readTimings(options.timings, warn) : new Map(), options);
  writePlan(options.plan ?? DEFAULT_PLAN_FILE, made);
  process.stderr.write(planText(made));
  process.stdout.write(`${JSON.stringify({ shard: shardValues(made) })}\n`);
  return showLeftOut(leftOut, options['fail-on']) ? EXIT.failed : EXIT.ok;
}
