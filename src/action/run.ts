// `mode: run`, the action's main job: run the tests and report them.
import * as core from '@actions/core';
import type { Options } from '../config/project.js';
import { onceAtEnd } from '../results/reporter.js';
import { prepareRun } from '../runner/profiles.js';
import { runAndReport } from '../runner/run.js';
import { watchSignals } from '../runner/signals.js';
import { chooseTests } from '../sharding/choose.js';
import { SetupError } from '../util/errors.js';
import { messageOf } from '../util/text.js';
import { download, listArtifacts, PLAN_PREFIX } from './artifacts.js';
import { inspectCheckout } from './checkout.js';
import { restoreBaseline } from './cache/history.js';
import { eventFacts } from './event.js';
import { gitHubReporters, reportFiles, stepPasses } from './publish.js';
import { annotate, reportWarning } from './step-log.js';
import { restoreTimings, saveTimings } from './cache/timings.js';
import { workspace } from './workflow.js';

export async function runTests(inputs: Options): Promise<boolean> {
  const { shard, name } = inputs;
  // Shards leave the timings to the plan and the merge.
  const usesCache = !shard && !inputs.timings;
  const [cached, baseline] = await Promise.all([
    usesCache ? restoreTimings(name) : undefined,
    restoreBaseline(inputs),
  ]);
  const plan = inputs.plan ?? (shard?.plan && (await fetchPlan(shard.plan)));
  const options = { ...inputs, plan, timings: inputs.timings ?? cached };
  const selection = await chooseTests(options, { workspace: workspace() }, reportWarning);
  const files = reportFiles(inputs);
  const interrupt = watchSignals();
  // One shard is enough, and each would use up requests of the token.
  const compares = eventFacts().pullNumber !== undefined && (shard?.index ?? 1) === 1;
  const diffs = compares ? await (await import('./pull-diff.js')).diffOfPull(options, interrupt) : undefined;
  const reporters = gitHubReporters(inputs, {
    files,
    interrupt,
    baseline,
    checkoutOf: ({ tests }) => ({ ...inspectCheckout(tests), diffs }),
    annotate: async (results, checkout, github) =>
      annotate((await github?.atHead(results)) ?? results, checkout),
  });
  const cache = onceAtEnd(({ results }) =>
    usesCache && !interrupt.aborted ? saveTimings(name, cached, results.tests) : undefined,
  );
  const prepared = await prepareRun({ ...options, ...files }, selection.tests, interrupt);
  return stepPasses(inputs, await runAndReport(prepared, selection, [...reporters, cache], baseline));
}

async function fetchPlan(id: string): Promise<string> {
  try {
    return await core.group('Download the plan', async () => {
      const artifact = (await listArtifacts()).find(({ name }) => name.startsWith(`${PLAN_PREFIX}${id}-`));
      if (!artifact) throw new Error('this run has no such artifact, or it has expired; re-run all jobs');
      return download(artifact);
    });
  } catch (error) {
    throw new SetupError(`shard: cannot get the plan ${id}, and will not guess at it: ${messageOf(error)}`);
  }
}
