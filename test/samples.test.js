// What users stored with earlier releases must still open, whole.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { read, readJson, ROOT, scratch } from './support/files.js';
import { txtest } from './support/process.js';

const sample = (name) => path.join(ROOT, 'test/samples/1', name);

test('version 1 results merge into what they merged into then', async () => {
  const json = path.join(scratch(), 'merged.json');
  await txtest(['merge', ...['plan.json', 'shard-1.json', 'shard-2.json'].map(sample), '--json', json]);
  assert.deepEqual(readJson(json), readJson(sample('merged.json')));
});

test('a version 1 plan runs, and version 1 timings and results weigh tests', async () => {
  const cwd = scratch();
  fs.cpSync(sample('suite'), cwd, { recursive: true });
  const { id, shards } = readJson(sample('plan.json'));
  const listed = await txtest(['list', '--plan', sample('plan.json'), '--shard', `1/2@${id}`], { cwd });
  assert.deepEqual(listed.stdout.trim().split('\n'), shards[0].tests);
  for (const timings of ['timings.json', 'merged.json']) {
    assert.match(
      (await txtest(['plan', '--timings', sample(timings)], { cwd })).stderr,
      /^# 3 tests in 1 shard; 1 weighed/,
    );
  }
});

test('a version 1 bundle replays', async () => {
  const into = scratch();
  const { stdout } = await txtest(['replay', sample('bundle.tar.gz'), '--into', into]);
  assert.match(stdout, /^# FAIL fails\.txtar:5: [^]*^# │ \+Hello Ada$/m);
  assert.equal(read(into, '1-fails/work/want'), 'Hello, Ada\n');
  const again = await txtest(['replay', sample('bundle.tar.gz'), '--run', '--into', scratch()], {
    cwd: scratch(),
  });
  assert.match(again.stdout, /^# FAIL fails\.txtar:5: stdout and \.\.\/want differ$/m);
});

/** A copy of the sample suite, with a cache of its own. */
function project() {
  const [cwd, cache] = [fs.realpathSync(scratch()), scratch()];
  fs.cpSync(sample('suite'), cwd, { recursive: true });
  const run = (...args) => txtest(args, { cwd, env: { ...process.env, XDG_CACHE_HOME: cache } });
  const stored = (folder, ending) => {
    const names = fs.readdirSync(path.join(cache, folder)).filter((name) => name.endsWith(ending));
    assert.equal(names.length, 1);
    return path.join(cache, folder, names[0]);
  };
  return { cwd, run, stored };
}

test('a version 1 record gives --failed its tests', async () => {
  const { run, stored } = project();
  await run('passes.txtar');
  fs.copyFileSync(sample('record.json'), stored('txtest', '.json'));
  assert.equal((await run('list', '--failed')).stdout, 'fails.txtar\n');
});

test('a version 1 change keeps its id and is accepted, and a version 1 journal takes it back', async () => {
  const { cwd, run, stored } = project();
  const { id } = readJson(sample('changes.json')).tests[0].change;
  assert.equal((await run('replay', sample('changes.json'), '--accept', id)).status, 0);
  assert.match(read(cwd, 'fails.txtar'), /^Hello Ada$/m);
  // A journal has absolute paths.
  const journal = read(sample('journal.jsonl')).replaceAll('/project', cwd);
  fs.writeFileSync(stored('txtest/undo', '.jsonl'), journal);
  assert.equal((await run('undo')).stdout, 'restored fails.txtar\n');
  assert.equal(read(cwd, 'fails.txtar'), read(sample('suite/fails.txtar')));
});
