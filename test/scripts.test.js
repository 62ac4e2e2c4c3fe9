// Runs txtest's own scripts and the examples through the built CLI.
import assert from 'node:assert/strict';
import os from 'node:os';
import path from 'node:path';
import { test } from 'node:test';
import { FORMATS } from '../build/formats/index.js';
import { CLI, nodeBinary, readJson, ROOT, scratch } from './support/files.js';
import { needs } from './support/needs.js';
import { run, txtest } from './support/process.js';

/** The scripts about starting, signalling and reading programs, which is all that a back end does. */
const BACK_END_SCRIPTS = ['process', 'programs', 'stand-ins'].map((name) => `test/scripts/${name}`);

const SETUPS = [
  {
    name: 'posix_spawn on Node 24',
    node: 24,
    args: ['test/scripts'],
    more: ['Linux'],
  },
  {
    name: 'child_process on Node 20',
    node: 20,
    // Where this is the only back end, it runs them all.
    args: [
      ...(process.env.TEST_THOROUGH || process.platform !== 'linux' ? ['test/scripts'] : BACK_END_SCRIPTS),
      '-e',
      'TXTEST_SPAWN=child_process',
    ],
    more: [],
  },
];

/** A script may skip only with `skip 'needs NAME'`, and only if the machine does lack that. */
function skipOf({ status, reason }) {
  const [, name] = (status === 'skipped' && /^needs (.+)/.exec(reason)) || [];
  return name ? needs(name) : {};
}

for (const { name, node, args, more } of SETUPS) {
  test(`scripts, with ${name}`, needs(`Node ${node}`, ...more), async (t) => {
    const json = path.join(scratch(), 'results.json');
    const flags = [
      '--bin',
      'test/bin',
      '-e',
      `NODE=${nodeBinary(node)}`,
      '-e',
      'NODE_COMPILE_CACHE',
      '--strict',
      // One more than the cores, because many scripts wait for a time-out.
      '--jobs',
      String(os.availableParallelism() + 1),
      '--timeout',
      '2m',
      '--json',
      json,
    ];
    const { status, stdout, stderr } = await txtest([...flags, ...args], { cwd: ROOT });
    for (const script of readJson(json).tests) {
      await t.test(script.id, skipOf(script), () =>
        assert.equal(script.status, 'passed', script.reason ?? JSON.stringify(script.failures)),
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

test('the example project passes, with its known bug', needs('Linux'), async () => {
  const { status, stdout } = await txtest([], { cwd: path.join(ROOT, 'examples/notes') });
  assert.match(stdout, /^# 5 passed, 0 failed, 1 /m);
  assert.equal(status, 0);
});

const EXAMPLE_NEEDS = { insta: ['jq'], jq: ['jq'], 'llvm-lit': ['bash'], 'rust-lit': ['bash'] };

for (const [example, ...flags] of [['insta-cmd'], ['tsc', '--bin', 'node_modules/typescript/bin']]) {
  test(`the example of ${example} passes`, async () => {
    const config = `examples/formats/${example}/txtest.yaml`;
    const { status, stdout } = await txtest(['--config', config, '--strict', ...flags], { cwd: ROOT });
    assert.equal(status, 0, stdout);
    assert.match(stdout, /^# 1 passed, 0 failed/m);
  });
}

for (const format of Object.keys(FORMATS).filter((name) => name !== 'txtar')) {
  test(
    `the ${format} format has an example that passes`,
    needs(...(EXAMPLE_NEEDS[format] ?? [])),
    async () => {
      const { status, stdout } = await txtest(
        ['--config', `examples/formats/${format}/txtest.yaml`, '--strict'],
        { cwd: ROOT },
      );
      assert.equal(status, 0, stdout);
      assert.match(stdout, /^# [1-9]\d* passed, 0 failed/m);
    },
  );
}
