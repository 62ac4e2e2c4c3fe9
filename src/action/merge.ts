// `mode: merge`: join the shards' results, and fail unless every test ran once and passed.
import * as core from '@actions/core';
import { withComparison } from '../baseline/index.js';
import type { Options } from '../config/project.js';
import { merge } from '../results/merge.js';
import { onceAtEnd } from '../results/reporter.js';
import { reportResults } from '../results/reporting.js';
import type { Results } from '../results/types.js';
import { watchSignals } from '../runner/signals.js';
import { Gatherer } from '../sharding/gather.js';
import { quarantineParts } from '../sharding/quarantine.js';
import { messageOf } from '../util/text.js';
import {
  download,
  listArtifacts,
  parseName,
  PLAN_PREFIX,
  REPORTS_PREFIX,
  RESULTS_PREFIX,
} from './artifacts.js';
import { restoreBaseline } from './cache/history.js';
import { eventFacts } from './event.js';
import { gitHubReporters, reportFiles, stepPasses } from './publish.js';
import { mergedCheckout } from './shard-checkouts.js';
import { mergedDiffs } from './shard-diffs.js';
import { annotateMerged, reportWarning, stepLog } from './step-log.js';
import { restoreTimings, saveTimings } from './cache/timings.js';
import { artifactUrl, workspace } from './workflow.js';

const DOWNLOADS_AT_ONCE = 8;
/** Each takes minutes to fail while the service is down, and there may be hundreds. */
const MAX_FAILED_DOWNLOADS = 8;

export async function mergeShards(inputs: Options): Promise<boolean> {
  const baseline = await restoreBaseline(inputs);
  const files = { ...reportFiles({ ...inputs, bundle: undefined }), bundle: undefined };
  const gatherer = await core.group("Download the shards' results", gather);
  await quarantineParts(gatherer.parts, inputs, { workspace: workspace() });
  const results = await withComparison(
    merge(gatherer, inputs.legs, inputs['fail-on']),
    baseline,
    reportWarning,
  );

  for (const test of results.tests) if (test.status === 'failed') stepLog.onTestResult(test);
  const interrupt = watchSignals();
  const shards = gatherer.parts.map((part) => part.results);
  const diffs = eventFacts().pullNumber === undefined ? undefined : mergedDiffs(shards);
  const reporters = gitHubReporters(inputs, {
    files,
    interrupt,
    baseline,
    checkoutOf: () => ({ ...mergedCheckout(shards), diffs }),
    annotate: annotateMerged,
  });
  const cache = onceAtEnd(() =>
    inputs.timings || interrupt.aborted ? undefined : cacheTimings(results, gatherer),
  );
  return stepPasses(inputs, await reportResults(results, [...reporters, cache], interrupt));
}

async function gather(): Promise<Gatherer> {
  const gatherer = new Gatherer();
  const all = await listArtifacts().catch((error: unknown) => {
    gatherer.problems.push(`the run's artifacts cannot be listed: ${messageOf(error)}`);
    return [];
  });
  const byName = new Map(all.map((artifact) => [artifact.name, artifact]));
  const results = all.filter(({ name }) => name.startsWith(RESULTS_PREFIX));
  /** What a later attempt has replaced is not missed. */
  const miss = (name: string, why: string): void => {
    const { step, attempt } = parseName(name);
    const isReplaced = results
      .map((other) => parseName(other.name))
      .some((other) => other.step === step && other.attempt > attempt);
    if (!isReplaced) gatherer.problems.push(`${name} ${why}`);
  };

  // Otherwise an earlier attempt's pass would stand for a re-run whose results were lost.
  for (const { name } of all.filter((artifact) => artifact.name.startsWith(REPORTS_PREFIX))) {
    const { label, step } = parseName(name);
    if (/-\d+-of-\d+$/.test(step) && !byName.has(RESULTS_PREFIX + label))
      miss(name, 'is from a shard whose results were not uploaded');
  }

  const queue = [...results, ...all.filter(({ name }) => name.startsWith(PLAN_PREFIX))].values();
  let failures = 0;
  const work = async (): Promise<void> => {
    for (const artifact of queue) {
      if (failures >= MAX_FAILED_DOWNLOADS) {
        miss(artifact.name, 'was not downloaded, because too many others could not be');
        continue;
      }
      const { label, attempt } = parseName(artifact.name);
      const reports = byName.get(REPORTS_PREFIX + label);
      await download(artifact).then(
        (file) =>
          gatherer.add(file, artifact.name, { attempt, artifactUrl: reports && artifactUrl(reports.id) }),
        (error: unknown) => {
          failures++;
          miss(artifact.name, `cannot be downloaded: ${messageOf(error)}`);
        },
      );
    }
  };
  await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, work));
  return gatherer;
}

/** Each leg's timings go under the name of its plan, which is where the next plan looks. */
async function cacheTimings(results: Results, { parts, plans }: Gatherer): Promise<void> {
  const planNames = new Map(
    parts.map(({ results: { name, shard } }) => [
      name ?? '',
      plans.find(({ id }) => id === shard?.plan)?.name,
    ]),
  );
  const onlyLeg = results.shards?.[0]?.leg ?? '';
  for (const name of new Set(planNames.values())) {
    const tests = results.tests.filter(({ leg }) => planNames.get(leg ?? onlyLeg) === name);
    if (tests.length > 0) await saveTimings(name, await restoreTimings(name), tests);
  }
}
