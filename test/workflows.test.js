// The sharding workflows of the docs, through the built action and the real artifact and cache clients.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { after, describe } from 'node:test';
import { BLOB_STORE_NEEDS, startBlobStore } from './support/blob-store.js';
import { CLI, read, readJson, scratch, writeFiles } from './support/files.js';
import { commitAll } from './support/git.js';
import { startApi } from './support/github-api.js';
import { markdownElements, xmlElements } from './support/markup.js';
import { needs, testThatNeeds } from './support/needs.js';
import { run, until } from './support/process.js';
import { download, startService } from './support/results-service.js';
import { DOCUMENTED, WorkflowRun } from './support/workflow-player.js';

const test = testThatNeeds(...BLOB_STORE_NEEDS);
const blobs = await startBlobStore();
after(blobs.stop);

const NAMES = [...'abcdef'].map((name) => `${name}.txtar`);
/** Every test fails where BREAK is its name. */
const suite = (files = {}) =>
  scratch({
    ...Object.fromEntries(NAMES.map((name) => [name, `[env:BREAK] exec test $BREAK != ${name}\n`])),
    ...files,
  });
const breaking = (name) => ({ inputs: { env: `BREAK=${name}` } });
const ranIn = (step) => readJson(step.outputs.json).tests.map(({ id }) => id);
const messages = (step) => step.errors.map(({ message }) => message);
const statuses = (steps) => steps.map(({ status }) => status);

async function start(t, name, checkout = suite()) {
  const service = await startService(t, blobs);
  return {
    service,
    workflow: new WorkflowRun(name, service, checkout),
    again: (other = name) => new WorkflowRun(other, service, checkout),
  };
}

async function latestPlan(service) {
  return readJson(
    await download(service.artifacts.findLast(({ name }) => name.startsWith('txtest.plan-'))),
    'txtest-plan.json',
  );
}

// Some of these wait for a retry or a slow test.
describe('sharding', { concurrency: 2 }, () => {
  test('a service that answers 500 or 429 is retried, and trouble with the cache costs only balance', async (t) => {
    const { service, workflow } = await start(t, 'Planned matrix');
    const faults = {
      CreateArtifact: [500],
      GetSignedArtifactURL: [429],
      GetCacheEntryDownloadURL: [429, 429],
      CreateCacheEntry: Array(9).fill(500),
    };
    service.fault = (method) => faults[method]?.shift();
    const more = { env: { NODE_OPTIONS: `--import=${new URL('support/short-pauses.js', import.meta.url)}` } };
    const steps = [
      await workflow.job('plan', {}, more),
      ...(await workflow.all('test', undefined, () => more)),
      await workflow.job('merge', {}, more),
    ];
    assert.deepEqual(statuses(steps), [0, 0, 0, 0, 0]);
    assert.deepEqual(
      steps.flatMap((step) => [...step.errors, ...step.warnings]),
      [],
    );
    assert.deepEqual([faults.CreateArtifact, faults.GetSignedArtifactURL, service.caches], [[], [], []]);
    assert.match(steps[4].stdout, /the timings were not saved/);
    assert.deepEqual(ranIn(steps[4]), NAMES);
  });

  test('a connection that breaks at any point is tried again, and no shard counts twice', async (t) => {
    const { service, workflow } = await start(t, 'Fixed matrix');
    const faults = {
      FinalizeArtifact: ['lost'],
      CreateArtifact: [undefined, undefined, 'reset'],
      ListArtifacts: ['cut'],
    };
    service.fault = (method) => faults[method]?.shift();
    const shard = await workflow.job('test', { shard: '1/1' });
    assert.deepEqual([shard.status, shard.warnings], [0, []]);
    const results = service.artifacts.filter(({ name, id }) => id && name.startsWith('txtest.results-'));
    assert.equal(results.length, 2);

    // Its digest is not that of the results.
    faults.GetSignedArtifactURL = [{ signed_url: service.artifacts.at(-1).url }];
    const merge = await workflow.job('merge', {}, { inputs: { timings: 'none.json' } });
    assert.deepEqual([merge.status, merge.errors, ranIn(merge)], [0, [], NAMES]);
    assert.deepEqual(Object.values(faults).flat(), []);
    assert.ok(merge.summary.includes(shard.outputs['artifact-url']));
  });

  test('a merge does not wait on each of many shards while the service is down', async (t) => {
    const { service, workflow } = await start(t, 'Fixed matrix');
    for (let id = 1; id <= 40; id++)
      service.artifacts.push({ id, run: workflow.id, name: `txtest.results-test-${id}-of-40-attempt-1-0` });
    service.fault = (method) => (method === 'GetSignedArtifactURL' ? 403 : undefined);
    const merge = await workflow.job('merge');
    assert.deepEqual([merge.status, readJson(merge.outputs.json).problems.length, merge.stderr], [1, 40, '']);
    assert.ok(service.calls.filter((method) => method === 'GetSignedArtifactURL').length < 16);
  });

  test('the merge knows what the shards checked out', needs('git'), async (t) => {
    const checkout = suite({ 'lib/z.txtar': 'exec false\n' });
    const lib = await commitAll(path.join(checkout, 'lib'), 'https://github.com/other/lib');
    const [api, { workflow }] = [await startApi(t), await start(t, 'Fixed matrix', checkout)];
    api.trigger('pull_request_target');
    const env = { ...api.env, GITHUB_SHA: await commitAll(checkout) };
    await workflow.job('test', { shard: '1/1' }, { env });
    const inputs = { comment: true, token: 'job-token', timings: 'none.json' };
    const merge = await workflow.job('merge', {}, { env, inputs });
    assert.ok(merge.summary.includes(`"https://github.com/other/lib/blob/${lib}/z.txtar#L1"`));
    assert.deepEqual([api.comments, merge.notices.length], [[], 1]);
  });

  test('plan, matrix and merge run each test once, and the next plan uses their timings', async (t) => {
    const { service, workflow, again } = await start(t, 'Planned matrix', suite({ 'c.txtar': 'sleep 3s\n' }));
    const plan = await workflow.job('plan');
    assert.deepEqual(JSON.parse(plan.outputs.matrix), { shard: JSON.parse(plan.outputs.shards) });
    assert.match(
      plan.summary,
      /6 tests in 3 shards[^]*there are no timings[^]*<td>3\/3<\/td><td>2<\/td><\/tr>/,
    );
    const shards = await workflow.all('test', undefined, () => breaking('e.txtar'));
    assert.deepEqual(shards.flatMap(ranIn).sort(), NAMES);
    assert.deepEqual(
      shards.flatMap(({ errors }) => errors.map(({ file }) => file)),
      ['e.txtar'],
    );

    const merge = await workflow.job('merge');
    assert.deepEqual(
      [merge.status, merge.errors],
      [1, [{ name: 'error', message: '1 test failed: e.txtar' }]],
    );
    assert.deepEqual([merge.outputs.passed, merge.outputs.failed, ranIn(merge)], ['5', '1', NAMES]);
    assert.equal(xmlElements(read(merge.outputs.junit)).filter(({ tag }) => tag === 'testcase').length, 6);
    assert.match(merge.summary, /of wall time, \S+ summed over 3 shards/);
    const bundleLink = markdownElements(merge.summary).find(({ text }) => text === 'Work directory').href;
    assert.equal(bundleLink, shards.find(({ status }) => status === 1).outputs['artifact-url']);
    assert.deepEqual(
      service.artifacts.filter(({ name, downloaded }) => downloaded && name.startsWith('txtest-')),
      [],
    );

    const next = again();
    writeFiles(next.checkout, { 'new.txtar': 'exec true\n' });
    assert.match((await next.job('plan')).summary, /5 weighed by their timings, 2 by an estimate/);
    assert.deepEqual((await latestPlan(service)).shards[0].tests, ['c.txtar']);

    writeFiles(next.checkout, {
      'timings.json': JSON.stringify({ 'a.txtar': 1, 'b.txtar': 1, 'f.txtar': 9000 }),
    });
    await again().job('plan', {}, { inputs: { timings: 'timings.json' } });
    assert.deepEqual((await latestPlan(service)).shards[0].tests, ['f.txtar']);
  });

  test('a lost shard fails the merge, and its re-run keeps its tests although the timings changed', async (t) => {
    const { service, workflow, again } = await start(t, 'Planned matrix', suite({ 'f.txtar': 'sleep 1s\n' }));
    await workflow.job('plan');
    const [first, lost, third] = workflow.matrix('test');
    assert.deepEqual(statuses(await workflow.all('test', [first, third], () => breaking('a.txtar'))), [1, 0]);
    const merge = await workflow.job('merge');
    assert.equal(merge.status, 1);
    assert.match(messages(merge)[1], /^shard 2\/3 is missing/);
    const notRun = readJson(merge.outputs.json).tests.filter(({ status }) => status === 'not-run');
    assert.deepEqual(
      notRun.map(({ id, reason }) => [id, reason]),
      [
        ['b.txtar', 'shard 2/3 is missing'],
        ['e.txtar', 'shard 2/3 is missing'],
      ],
    );

    const before = await latestPlan(service);
    await again().job('plan');
    assert.notEqual((await latestPlan(service)).id, before.id, 'a new plan would differ');

    workflow.attempt = 2;
    const [, rerun] = await workflow.all('test', [first, lost]);
    assert.deepEqual(ranIn(rerun), ['b.txtar', 'e.txtar']);
    const second = await workflow.job('merge');
    assert.deepEqual([second.status, second.errors, ranIn(second)], [0, [], NAMES]);
    assert.deepEqual(
      readJson(second.outputs.json).shards.map(({ attempt }) => attempt),
      [2, 2, 1],
    );

    // All jobs again, with a plan of fewer shards, while the earlier artifacts are still there.
    workflow.attempt = 3;
    await workflow.job('plan', {}, { inputs: { shards: 1 } });
    assert.match(messages(await workflow.job('merge'))[0], /^no shard of the plan \w+ has reported$/);
    await workflow.all('test');
    const last = await workflow.job('merge');
    assert.deepEqual([last.errors, ranIn(last)], [[], NAMES]);
  });

  test('a shard without its exact plan, or with other tests, fails rather than guess', async (t) => {
    const { service, workflow, again } = await start(t, 'Planned matrix');
    await workflow.job('plan', {}, { inputs: { filter: '^[a-d]' } });
    const [row] = workflow.matrix('test');
    assert.deepEqual(ranIn(await workflow.job('test', row)), ['a.txtar', 'd.txtar']);

    const elsewhere = await again().job('test', row);
    assert.match(messages(elsewhere)[0], /^shard: cannot get the plan \w+, and will not guess/);
    writeFiles(workflow.checkout, { 'a2.txtar': '' });
    const changed = await workflow.job('test', row);
    assert.match(
      messages(changed)[0],
      /^shard: the tests here are not those of the plan \(not in the plan: a2\.txtar\)/,
    );

    service.fault = () => 403;
    const [plan, merge] = [await again().job('plan'), await workflow.job('merge')];
    assert.match(messages(plan)[0], /^the plan was not stored/);
    assert.match(messages(merge)[0], /^the run's artifacts cannot be listed/);
    assert.deepEqual([statuses([elsewhere, changed, plan, merge]), plan.outputs], [[1, 1, 1, 1], {}]);
  });

  test('a fixed matrix reads no timings, and a cancelled shard fails the merge', async (t) => {
    const out = scratch();
    const { service, workflow } = await start(
      t,
      'Fixed matrix',
      suite({ 'c.txtar': `[env:OUT] exec sh -c 'touch $OUT/begun; sleep 600'\n` }),
    );
    const cancel = (child) =>
      until(() => fs.existsSync(path.join(out, 'begun'))).then(() => child.kill('SIGINT'));
    const shards = await workflow.all('test', undefined, ({ shard }) =>
      shard === '3/3' ? { inputs: { env: `OUT=${out}` }, started: cancel } : {},
    );
    assert.deepEqual(statuses(shards), [0, 0, 1]);
    assert.deepEqual(
      service.calls.filter((method) => method.includes('Cache')),
      [],
    );
    const merge = await workflow.job('merge', {}, { inputs: { 'fail-on-failure': false } });
    assert.equal(merge.status, 1);
    // On a busy machine the upload may not fit in the time that a cancelled step has.
    assert.match(
      messages(merge)[0],
      /^shard 3\/3(: the run was interrupted by SIGINT| is missing.*: its CI job was cancelled)/,
    );

    workflow.attempt = 2;
    await workflow.job('test', { shard: '3/3' });
    assert.equal((await workflow.job('merge')).status, 0);
  });

  test('an earlier pass does not stand for a re-run that could not start or report', async (t) => {
    const { service, workflow } = await start(t, 'Fixed matrix');
    await workflow.all('test');
    workflow.attempt = 2;
    await workflow.job('test', { shard: '2/3' }, { inputs: { bin: 'nowhere' } });
    assert.match(messages(await workflow.job('merge'))[0], /^shard 2\/3: bin: cannot read "nowhere"/);

    workflow.attempt = 3;
    await workflow.job('test', { shard: '2/3' });
    service.fault = (_, { name }) => (name?.startsWith('txtest.results-') ? 403 : undefined);
    await workflow.job('test', { shard: '1/3' }, breaking('a.txtar'));
    service.fault = () => undefined;
    assert.match(
      messages(await workflow.job('merge')).join(),
      /^txtest-test-1-of-3-attempt-3-\w+ is from a shard whose results were not uploaded$/,
    );

    workflow.attempt = 4;
    await workflow.job('test', { shard: '1/3' });
    assert.deepEqual(messages(await workflow.job('merge')), []);
  });

  test(
    'shards that upload no reports still merge, but not over a lost re-run or a new commit',
    needs('git'),
    async (t) => {
      const { service, workflow } = await start(t, 'Planned matrix');
      await commitAll(workflow.checkout);
      const job = (name, row, inputs) =>
        workflow.job(name, row, { inputs: { upload: 'never', timings: 'none.json', ...inputs } });
      await job('plan', {}, { shards: 2 });
      const [first, second] = workflow.matrix('test');
      await Promise.all([
        job('test', first, { 'retention-days': 60 }),
        job('test', second, { upload: 'on-failure' }),
      ]);
      const merge = await job('merge');
      assert.deepEqual([merge.status, ranIn(merge)], [0, NAMES]);
      assert.deepEqual(
        service.artifacts.map(({ name, days }) => `${name.split('-')[0]} ${days}`),
        ['txtest.plan 30', 'txtest.results 30', 'txtest.results 30'],
      );

      workflow.attempt = 2;
      await commitAll(workflow.checkout);
      await job('test', first, { 'retention-days': 2 });
      assert.equal(service.artifacts.at(-1).days, 2);
      service.fault = (_, { name }) => (name?.startsWith('txtest.results-') ? 403 : undefined);
      await job('test', second);
      service.fault = () => undefined;
      const [lost, commits] = messages(await job('merge', {}, { 'fail-on-failure': false }));
      assert.match(lost, /2-of-2-attempt-2-\w+ is from a shard whose results were not uploaded$/);
      assert.match(commits, /^the shards tested different commits/);
    },
  );

  test('each leg must be whole, and the summary shows where a test fails', async (t) => {
    const { workflow, again } = await start(t, 'Systems and shards');
    await workflow.job('plan');
    const [linux1, linux2, mac1, mac2] = workflow.matrix('test');
    await workflow.all('test', [linux1, linux2]);
    assert.deepEqual(messages(await workflow.job('merge')), [
      'the leg macos-latest is missing: none of its shards has reported (a leg that is not split needs shard: 1/1)',
    ]);
    await workflow.job('test', mac1, breaking('a.txtar'));
    assert.match(messages(await workflow.job('merge'))[1], /^macos-latest: shard 2\/2 is missing/);
    await workflow.job('test', mac2);
    const merge = await workflow.job('merge');
    assert.deepEqual(
      [merge.outputs.passed, messages(merge)],
      ['11', ['1 test failed: a.txtar [macos-latest]']],
    );
    assert.match(
      merge.summary,
      /<td><code>a\.txtar<\/code><\/td><td>macos-latest<\/td><td>ubuntu-latest<\/td>/,
    );
    assert.match((await again().job('plan')).summary, /6 weighed by their timings\./);
  });

  test('an unsharded run saves timings, and starts the longest test first next time', async (t) => {
    const { workflow, again } = await start(t, 'One job', suite({ 'd.txtar': 'sleep 2s\n' }));
    const firstOf = (step) => /^# ok (\S+)/m.exec(step.stdout)[1];
    const serial = { inputs: { jobs: 1 } };
    assert.equal(firstOf(await workflow.job('test', {}, serial)), 'a.txtar');
    assert.equal(firstOf(await again().job('test', {}, serial)), 'd.txtar');
    const plan = await again('Planned matrix').job('plan', {}, { inputs: { name: 'another' } });
    assert.match(plan.summary, /6 weighed by their timings\./);
    assert.deepEqual(messages(await again('Fixed matrix').job('merge')), [
      'no shard has reported: only a run with the shard option does',
    ]);
    assert.deepEqual(messages(await again().job('test', {}, { inputs: { shards: 2 } })), [
      'shards: this input needs mode: plan',
    ]);
  });

  test('the GitLab pipeline does the same with files', async () => {
    const pipeline = DOCUMENTED.find((document) => document.default);
    const cwd = suite({ 'f.txtar': 'exec false\n' });
    const job = (name, env) =>
      run('sh', ['-c', pipeline[name].script.replace('npx txtest', '"$0" "$1"'), process.execPath, CLI], {
        cwd,
        env: { ...process.env, ...env },
      });
    const shard = (index) => job('test', { CI_NODE_INDEX: index, CI_NODE_TOTAL: pipeline.test.parallel });
    assert.deepEqual(
      statuses([await job('plan'), await shard(1), await shard(2), await shard(3)]),
      [0, 0, 0, 1],
    );
    const merge = await job('merge');
    assert.match(merge.stdout, /^# FAIL f\.txtar:1: false exited[^]*^# 5 passed, 1 failed/m);
    assert.deepEqual([merge.status, read(cwd, 'junit.xml').match(/<testcase/g).length], [1, 6]);
    assert.match((await job('plan')).stderr, /5 weighed by their timings, 1 by an estimate/);
  });
});
