// Runs txtest's own scripts and the examples through the built CLI.
import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { FORMATS } from '../build/formats/index.js';
import { CLI, nodeBinary, readJson, ROOT, scratch } from './support/files.js';
import { run, txtest } from './support/process.js';

const SETUPS = [
  { name: 'posix_spawn on Node 20', node: 20, args: [] },
  { name: 'child_process on Node 24', node: 24, args: ['-e', 'TXTEST_SPAWN=child_process'] },
];

for (const { name, node, args } of SETUPS) {
  test(`scripts, with ${name}`, async (t) => {
    const json = path.join(scratch(), 'results.json');
    const flags = [
      '--bin',
      'test/bin',
      '-e',
      `NODE=${nodeBinary(node)}`,
      '--strict',
      '--timeout',
      '2m',
      '--json',
      json,
    ];
    const { status, stdout, stderr } = await txtest(['test/scripts', ...flags, ...args], { cwd: ROOT });
    for (const { id, status, reason, failures } of readJson(json).tests) {
      await t.test(id, { skip: status === 'skipped' && reason }, () =>
        assert.equal(status, 'passed', JSON.stringify(failures)),
      );
    }
    assert.equal(status, 0, stdout + stderr);
  });
}

test('the examples pass', async () => {
  const { status, stdout } = await run(CLI, ['examples', '--bin', 'examples/bin', '--strict'], { cwd: ROOT });
  assert.match(stdout, /^# 3 passed, 0 failed/m);
  assert.equal(status, 0);
});

test('each format has an example that passes', async () => {
  for (const format of Object.keys(FORMATS).filter((name) => name !== 'txtar')) {
    const { status, stdout } = await txtest(
      ['--config', `examples/formats/${format}/txtest.yaml`, '--strict'],
      { cwd: ROOT },
    );
    assert.equal(status, 0, stdout);
    assert.match(stdout, /^# [1-9]\d* passed, 0 failed/m);
  }
});
