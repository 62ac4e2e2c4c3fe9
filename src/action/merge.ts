// `mode: merge`: join the shards' results, and fail unless every test ran once and held.
import { merge } from '../results/merge.js';
import { Redactor } from '../results/redact.js';
import { messageOf } from '../results/text.js';
import type { Results } from '../results/types.js';
import { Gatherer } from '../suite/sharding/gather.js';
import {
  attemptOf,
  download,
  listArtifacts,
  PLAN_PREFIX,
  REPORTS_PREFIX,
  RESULTS_PREFIX,
} from './artifacts.js';
import type { Inputs } from './inputs.js';
import { publish, reportFiles } from './publish.js';
import { annotateMerged, stepObserver } from './step-log.js';
import { restoreTimings, saveTimings } from './timings-cache.js';
import { artifactUrl } from './workflow.js';

const DOWNLOADS_AT_ONCE = 8;

export async function mergeShards(inputs: Inputs): Promise<boolean> {
  const { json, junit } = reportFiles(inputs);
  const gatherer = await gather();
  const results = merge(gatherer, inputs.legs);

  for (const test of results.tests) if (test.status === 'failed') stepObserver.finished(test);
  annotateMerged(results);
  const run = { results, scenes: new Map(), redactor: new Redactor([]) };
  const passes = await publish(inputs, { json, junit }, run, new AbortController().signal);
  if (!inputs.timings) await cacheTimings(results, gatherer);
  return passes;
}

async function gather(): Promise<Gatherer> {
  const gatherer = new Gatherer();
  const cannot =
    (what: string) =>
    (error: unknown): undefined =>
      void gatherer.problems.push(`${what}: ${messageOf(error)}`);
  const all = (await listArtifacts().catch(cannot("the run's artifacts cannot be listed"))) ?? [];
  const wanted = all.filter(({ name }) => name.startsWith(RESULTS_PREFIX) || name.startsWith(PLAN_PREFIX));

  const queue = wanted.values();
  const work = async (): Promise<void> => {
    for (const artifact of queue) {
      const file = await download(artifact).catch(cannot(`${artifact.name} cannot be downloaded`));
      const reports = all.find(
        ({ name }) => name === REPORTS_PREFIX + artifact.name.slice(RESULTS_PREFIX.length),
      );
      if (file)
        gatherer.add(file, artifact.name, {
          attempt: attemptOf(artifact),
          artifactUrl: reports && artifactUrl(reports.id),
        });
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
