// Locks and `jobs`, under many orders of events.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as nextTurn } from 'node:timers/promises';
import fc from 'fast-check';
import { runFolder } from '../support/direct-run.js';
import { scratch } from '../support/files.js';

// A quoted name is not taken ahead of its line, so these scripts do run into each other.
const LINES = ['work', 'work', ...[...'abc'].flatMap((name) => [`lock ${name}`, `lock '${name}'`])];

test('whatever tests lock, all pass, none shares a name, and no more than jobs run', async () => {
  const scripts = fc.array(fc.array(fc.constantFrom(...LINES), { minLength: 1, maxLength: 5 }), {
    minLength: 2,
    maxLength: 8,
  });
  const property = fc.asyncProperty(scripts, fc.integer({ min: 1, max: 4 }), async (all, jobs) => {
    const users = new Map();
    let working = 0;
    const commands = {
      async work() {
        assert.ok(++working <= jobs, 'too many run');
        await nextTurn();
        working--;
      },
      use(state, [name]) {
        assert.equal(users.get(name) ?? state, state, `${name} is shared`);
        users.set(name, state);
        state.defer(() => users.get(name) === state && users.delete(name));
      },
    };
    const text = (lines) => lines.map((line) => line.replace(/^lock (.*)/, '$&\nuse $1\nwork')).join('\n');
    const folder = scratch(Object.fromEntries(all.map((lines, at) => [`${at}.txtar`, text(lines)])));
    const { results } = await runFolder(folder, { jobs }, { plugin: { commands } });
    assert.deepEqual(
      results.tests.map(({ status, failures }) => failures[0]?.message ?? status),
      all.map(() => 'passed'),
    );
  });
  await fc.assert(property, { numRuns: 60, seed: 1 });
});

test("a wait is no part of a test's duration", async () => {
  let isHeld;
  const held = new Promise((resolve) => (isHeld = resolve));
  const commands = { announce: () => isHeld(), follow: () => held };
  const folder = scratch({
    'a.txtar': 'lock db\nannounce\nsleep 100ms\n',
    'b.txtar': 'follow\nlock db\n',
  });
  const { results } = await runFolder(folder, { jobs: 2 }, { plugin: { commands } });
  const { startMs, durationMs, waitedMs } = results.tests[1];
  assert.ok(waitedMs > 0);
  // Each of the four is rounded.
  assert.ok(startMs + durationMs + waitedMs <= results.durationMs + 2);
});
