// Histories in the cache, through the built action and the real cache client. scripts/baseline/ has the CLI's part.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { after, describe } from 'node:test';
import { BLOB_STORE_NEEDS, startBlobStore } from './support/blob-store.js';
import { readJson, scratch, writeFiles } from './support/files.js';
import { testThatNeeds } from './support/needs.js';
import { startService } from './support/results-service.js';
import { WorkflowRun } from './support/workflow-player.js';

const test = testThatNeeds(...BLOB_STORE_NEEDS);
const blobs = await startBlobStore();
after(blobs.stop);

const [PASSES, FAILS] = ['exists .\n', 'exists nothing\n'];
const comparisonOf = (step) => readJson(step.outputs.json).comparison;
const histories = (service) => service.caches.filter(({ key }) => key.startsWith('txtest-history-'));

async function start(t, name, files) {
  const [service, checkout] = [await startService(t, blobs), scratch(files)];
  return { service, checkout, run: () => new WorkflowRun(name, service, checkout) };
}

describe('baselines', { concurrency: 2 }, () => {
  test("a pull request is compared with its base's history, and new failures get the annotations first", async (t) => {
    const known = Object.fromEntries([...'abcdefghijk'].map((name) => [`${name}.txtar`, FAILS]));
    const { service, checkout, run } = await start(t, 'One job', {
      ...known,
      'gone.txtar': PASSES,
      'z.txtar': FAILS,
    });
    const first = run().onPush('main');
    const early = await first.job('test');
    assert.equal(early.outputs['new-failures'], '');
    assert.match(early.stdout, /^# nothing is compared with main, because the cache has no run/m);
    // It passes when the same commit is run again, which makes it flaky.
    writeFiles(checkout, { 'z.txtar': PASSES });
    first.attempt = 2;
    await first.job('test');
    // A filtered run loses no other test's history.
    await run()
      .onPush('main')
      .job('test', {}, { inputs: { filter: '^z' } });

    writeFiles(checkout, { 'z.txtar': FAILS });
    fs.rmSync(path.join(checkout, 'gone.txtar'));
    const step = await run().onPullRequest('main').job('test');
    assert.deepEqual([step.status, step.outputs['new-failures'], step.outputs.failed], [1, '1', '12']);
    assert.equal(step.errors[0].file, 'z.txtar');
    assert.match(step.errors[0].message, /\(new failure, flaky in 1 of the last 2 runs\)/);
    const headline = 'Compared with main at 0123456: 1 new failure, 11 failed there too, 1 removed';
    assert.match(step.summary, new RegExp(`^<h2>.*\\s+<p><b>${headline}<[^]*?gone\\.txtar[^]*🆕.*z\\.txtar`));
    assert.ok(step.commands.some(({ message }) => message.startsWith(`# ${headline}`)));

    // Neither a pull request nor the re-run of an old commit adds to a branch's history.
    const target = await run().onPullRequest('main', 'pull_request_target').job('test');
    assert.equal(target.outputs['new-failures'], '1');
    first.attempt = 3;
    await first.job('test');
    assert.equal(histories(service).length, 3);
    // Another base has a history of its own.
    assert.equal(comparisonOf(await run().onPullRequest('release').job('test')), undefined);

    for (const { url } of histories(service))
      await fetch(url, { method: 'PUT', headers: { 'x-ms-blob-type': 'BlockBlob' }, body: 'corrupt' });
    const blind = await run()
      .onPullRequest('main')
      .job('test', {}, { inputs: { quarantine: '*.txtar' } });
    assert.deepEqual([blind.status, blind.errors, blind.outputs['new-failures']], [0, [], '']);
  });

  test('shards and their merge share a history, and the merge excuses what the shards quarantined', async (t) => {
    const files = { 'a.txtar': PASSES, 'b.txtar': PASSES, 'c.txtar': PASSES, 'd.txtar': PASSES };
    const { service, checkout, run } = await start(t, 'Fixed matrix', {
      ...files,
      'txtest.yaml': 'quarantine: a.txtar',
    });
    writeFiles(checkout, { 'a.txtar': FAILS });
    const push = run().onPush('main');
    const [excused] = await push.all('test');
    assert.deepEqual(
      [excused.status, excused.errors, excused.warnings[0].title],
      [0, [], 'Quarantined test'],
    );
    const green = await push.job('merge');
    assert.deepEqual([green.status, green.outputs.failed, histories(service).length], [0, '0', 1]);
    assert.match(green.summary, /^<h2>✅.*1 failed in quarantine/);

    writeFiles(checkout, { 'b.txtar': FAILS });
    fs.rmSync(path.join(checkout, 'd.txtar'));
    const pull = run().onPullRequest('main');
    const [, shard] = await pull.all('test');
    assert.deepEqual([comparisonOf(shard).newFailures, comparisonOf(shard).removed], [['b.txtar'], []]);
    const merge = await pull.job('merge');
    assert.deepEqual([merge.outputs['new-failures'], comparisonOf(merge).removed], ['1', ['d.txtar']]);
  });

  test('steps that differ only in their working directory have a history each', async (t) => {
    const { run } = await start(t, 'One job', { 'a/x.txtar': FAILS, 'b/y.txtar': PASSES });
    const from = (folder) => ({ inputs: { 'working-directory': folder, upload: 'never' } });
    await run().onPush('main').job('test', {}, from('a'));
    assert.equal(comparisonOf(await run().onPullRequest('main').job('test', {}, from('b'))), undefined);
  });

  test("a suite's own timings on the default branch beat another suite's on the pull request", async (t) => {
    const { run, service } = await start(t, 'One job', { 'a.txtar': PASSES, 'b.txtar': PASSES });
    await run()
      .onPullRequest('main')
      .job('test', {}, { inputs: { name: 'theirs', filter: 'b\\.' } });
    await run()
      .onPush('main')
      .job('test', {}, { inputs: { name: 'ours', filter: 'a\\.' } });
    const planning = new WorkflowRun('Planned matrix', service, scratch({ 'a.txtar': PASSES })).onPullRequest(
      'main',
    );
    assert.match(
      (await planning.job('plan', {}, { inputs: { name: 'ours' } })).summary,
      /1 weighed by their timings/,
    );
  });
});
