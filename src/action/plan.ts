// `mode: plan`: split the tests once, and store the plan for the shards.
import * as core from '@actions/core';
import path from 'node:path';
import { DEFAULT_PLAN_FILE } from '../config/option-table.js';
import type { Options } from '../config/project.js';
import { MAX_ROWS } from '../report/markdown.js';
import { planMarkdown, planText } from '../report/plan.js';
import { leftOutWarnings } from '../report/wording.js';
import { leftOutProblems } from '../results/fail-on.js';
import { selectTests } from '../select/select.js';
import { makePlan, shardValues, writePlan } from '../sharding/plan.js';
import { readTimings } from '../sharding/timings.js';
import { messageOf } from '../util/text.js';
import { daysForRerun, PLAN_PREFIX, uniqueLabel, upload } from './artifacts.js';
import { setOutputs } from './inputs.js';
import { titleFor, writeSummary } from './publish.js';
import { annotateUntested, reportError, reportWarning } from './step-log.js';
import { restoreTimings } from './cache/timings.js';
import { scratchFolder, workspace } from './workflow.js';

export async function planShards(inputs: Options): Promise<boolean> {
  const { tests, leftOut } = await selectTests(inputs, { workspace: workspace() });
  const ids = tests.map(({ id }) => id);
  const timings = inputs.timings ?? (await restoreTimings(inputs.name));
  const plan = makePlan(ids, timings ? readTimings(timings, reportWarning) : new Map(), inputs);

  const file = inputs.plan ?? path.join(scratchFolder(), DEFAULT_PLAN_FILE);
  writePlan(file, plan);
  const days = daysForRerun(inputs['retention-days']);
  await upload(PLAN_PREFIX + uniqueLabel(plan.id), { [DEFAULT_PLAN_FILE]: file }, days).catch(
    (error: unknown) => {
      throw new Error(`the plan was not stored, so no shard could run it: ${messageOf(error)}`);
    },
  );
  const shard = shardValues(plan);
  setOutputs({ matrix: JSON.stringify({ shard }), shards: JSON.stringify(shard) });
  const problems = inputs['fail-on'].includes('left-out') ? leftOutProblems(leftOut) : [];
  problems.forEach(reportError);
  annotateUntested(leftOutWarnings(leftOut));
  const notes = [
    ...problems.map((problem) => `❌ ${problem}`),
    ...leftOutWarnings(leftOut, MAX_ROWS).map((warning) => `⚠️ ${warning}`),
  ];
  writeSummary(planMarkdown(plan, titleFor(inputs, 'plan'), notes));
  core.info(planText(plan));
  return problems.length === 0;
}
