// The parts of a summary that only a merged run has.
import { idWithinLeg } from '../results/merge.js';
import type { Results, ShardRun, TestResult } from '../results/types.js';
import { isFailure } from '../results/verdict.js';
import { formatDuration } from '../util/text.js';
import { groupResults } from './groups/index.js';
import { code, link, type Page, text } from './markdown.js';
import { totals } from './wording.js';

const MAX_SHARDS = 256;
const MAX_UNFOLDED = 10;

export function shardOf(results: Results, test: TestResult): ShardRun | undefined {
  return results.shards?.find((shard) => ranOn(test, shard));
}

function ranOn(test: TestResult, { index, leg = '' }: ShardRun): boolean {
  return test.shard === index && (test.leg ?? leg) === leg;
}

/** For each test that failed somewhere, the legs on which it did and did not. */
export function addLegs(page: Page, results: Results): void {
  const { tests } = results;
  // The table may be cut, so the rarest come first here too.
  const failing = groupResults(results)
    .flatMap(({ members }) => members)
    .filter((test) => isFailure(test) && test.leg !== undefined);
  const runs = new Map(failing.map((test): [string, TestResult[]] => [idWithinLeg(test), []]));
  for (const test of tests) runs.get(idWithinLeg(test))?.push(test);
  const rows = [...runs].map(([id, all]) => {
    const legs = (status: string): string =>
      text(all.flatMap((test) => (test.status === status ? [test.leg] : [])).join(', '));
    return [code(id), legs('failed'), legs('passed')];
  });
  page.table('Failures by leg', ['Test', 'Fails on', 'Passes on'], rows, {
    isFolded: rows.length > MAX_UNFOLDED,
  });
}

export function addShards(page: Page, results: Results): void {
  const rows = (results.shards ?? []).map((shard) => [
    text(`${shard.leg ?? ''} ${shard.index}/${shard.count}`.trim()),
    totals({ ...results, tests: results.tests.filter((test) => ranOn(test, shard)) }),
    formatDuration(shard.durationMs),
    String(shard.attempt),
    shard.artifactUrl ? link(shard.artifactUrl, 'Download') : '',
  ]);
  page.table('Shards', ['Shard', 'Tests', 'Time', 'Attempt', 'Reports and bundle'], rows, {
    maxRows: MAX_SHARDS,
    isFolded: true,
  });
}
