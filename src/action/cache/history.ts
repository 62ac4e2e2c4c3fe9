// Keeps each branch's history in the Actions cache, where its pull requests and its later runs find their baseline.
import fs from 'node:fs';
import path from 'node:path';
import type { History } from '../../baseline/history.js';
import { loadBaseline } from '../../baseline/index.js';
import type { Options } from '../../config/project.js';
import { digest } from '../../results/digest.js';
import type { Results } from '../../results/types.js';
import { causeOf } from '../../util/errors.js';
import { hasCache, restoreFile, saveFile } from './files.js';
import { eventCommit } from '../checkout.js';
import { eventFacts } from '../event.js';
import { remark, reportWarning } from '../step-log.js';
import { scratchFolder } from '../workflow.js';

const FILE = 'history.json';
/** Other events may name a branch and yet test a pull request, as `pull_request_target` does. */
const BRANCH_EVENTS = ['push', 'schedule', 'workflow_dispatch'];

/** The `baseline` input's; or else the history of a pull request's base, or of the run's own branch. */
export async function restoreBaseline(inputs: Options): Promise<History | undefined> {
  if (inputs.baseline) return loadBaseline(inputs.baseline, reportWarning);
  const branch = eventFacts().baseBranch ?? ownBranch();
  if (!branch || !hasCache()) return undefined;
  try {
    const file = await restoreFile(FILE, keyPrefix(inputs, branch));
    if (!file) throw new Error('the cache has no run of this step on that branch');
    return (await import('../../baseline/history.js')).readHistory(file);
  } catch (error) {
    remark(`nothing is compared with ${branch}, because ${causeOf(error, 'its history cannot be read')}`);
    return undefined;
  }
}

/** Adds a run of a branch to the history that `restoreBaseline` gave. `commit` is what it tested. */
export async function saveHistory(
  inputs: Options,
  earlier: History | undefined,
  results: Results,
  commit: string,
): Promise<void> {
  const branch = ownBranch();
  const run = Number(process.env.GITHUB_RUN_ID) || undefined;
  // A re-run of an old commit must not become the branch's latest.
  const isLatest = (earlier?.run ?? 0) <= (run ?? 0) && commit === eventCommit();
  if (!branch || !isLatest || !hasCache() || inputs.baseline || inputs.shard || results.tests.length === 0)
    return;
  const { withRun } = await import('../../baseline/history.js');
  const history = await withRun(earlier, results, { title: `${branch} at ${commit.slice(0, 7)}`, run });
  try {
    const file = path.join(scratchFolder(), FILE);
    fs.writeFileSync(file, JSON.stringify(history));
    if (!(await saveFile(file, keyPrefix(inputs, branch)))) remark('the history was not saved to the cache');
  } catch (error) {
    remark(causeOf(error, 'the history was not saved'));
  }
}

function ownBranch(): string | undefined {
  const { GITHUB_EVENT_NAME: event = '', GITHUB_REF: ref = '' } = process.env;
  return BRANCH_EVENTS.includes(event) ? /^refs\/heads\/(.+)/.exec(ref)?.[1] : undefined;
}

/** A workflow's shards and its merge share one history, which has all their legs. Any other step has its own. */
function keyPrefix(inputs: Options, branch: string): string {
  const { mode, shard, name, matrix, config } = inputs;
  const { GITHUB_WORKFLOW, GITHUB_JOB, GITHUB_ACTION, RUNNER_OS } = process.env;
  // Two calls of a reusable workflow have the same job and step, and differ only in their inputs.
  const own = [name, matrix, inputs['working-directory'], config];
  const step = mode === 'merge' || shard ? [] : [GITHUB_JOB, GITHUB_ACTION, RUNNER_OS, ...own];
  return `txtest-history-${digest([branch, GITHUB_WORKFLOW, ...step])}-`;
}
