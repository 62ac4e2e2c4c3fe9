// What was not tested, as the action and the library show it. test/scripts/discovery has the CLI's part.
import assert from 'node:assert/strict';
import path from 'node:path';
import { after, test } from 'node:test';
import { startBlobStore } from './support/blob-store.js';
import { ROOT, scratch } from './support/files.js';
import { run } from './support/process.js';
import { startService } from './support/results-service.js';
import { runAction } from './support/runner.js';

const blobs = await startBlobStore();
after(blobs.stop);

const FILES = { '.git/HEAD': '', 'a/1.txtar': 'skip\n', 'a/2.txtar': 'skip\n' };
const messages = (annotations) => annotations.map(({ message }) => message).join('\n');

test('the action annotates and summarises what was not tested, and stays green', async (t) => {
  const env = (await startService(t, blobs)).env();
  const step = await runAction({
    workspace: scratch(FILES),
    env,
    inputs: { paths: '{a,b,c,d}', strict: true },
  });
  assert.equal(step.status, 0);
  assert.match(messages(step.warnings), /^every test was skipped.*\nb is left out.*\nc is left out/);
  assert.match(step.stdout, /d is left out/);
  assert.match(step.summary, /^<h2>⚠️[^]*every test was skipped[^]*d is left out/);
});

test('fail-on fails a run and a plan, whatever fail-on-failure says', async (t) => {
  for (const mode of ['run', 'plan']) {
    const env = (await startService(t, blobs)).env();
    const inputs = { mode, paths: '{a,b}', 'fail-on': 'left-out', 'fail-on-failure': false };
    const step = await runAction({ workspace: scratch(FILES), env, inputs });
    assert.equal(step.status, 1);
    assert.match(messages(step.errors), /^fail-on has left-out/);
    assert.match(step.summary, /❌ fail-on has left-out[^]*b is left out/);
  }
});

test("a merge without a checkout applies its shards' fail-on", async (t) => {
  const service = await startService(t, blobs);
  const workspace = scratch({ ...FILES, 'txtest.yaml': "paths: '{a,b}'\nfail-on: all-skipped\n" });
  for (const shard of ['1/2', '2/2'])
    assert.equal((await runAction({ workspace, env: service.env(), inputs: { shard } })).status, 0);
  const step = await runAction({ workspace: scratch(), env: service.env(), inputs: { mode: 'merge' } });
  assert.equal(step.status, 1);
  assert.match(messages(step.errors), /^fail-on has all-skipped/);
  assert.equal(messages(step.warnings).match(/b is left out/g).length, 1);
});

test('testScripts warns once', async () => {
  const source = `
    import { test } from 'node:test';
    import { testScripts } from '${path.join(ROOT, 'dist/library/index.js')}';
    await testScripts(test, '{a,b}');
  `;
  const cwd = scratch({ ...FILES, 'txtest.yaml': 'fail-on: all-skipped\n', 'a.mjs': source });
  const { status, stderr } = await run(process.execPath, ['a.mjs'], { cwd });
  assert.equal(status, 0);
  assert.equal(stderr.match(/b is left out/g).length, 1);
});
