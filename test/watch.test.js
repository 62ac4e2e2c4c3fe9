// `txtest --watch`, with real changes to files.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { scratch, writeFiles } from './support/files.js';
import { mustRun, txtest, until } from './support/process.js';

test('a changed test runs alone, and any other change runs them all', async () => {
  const files = {
    '.gitignore': 'out/\n',
    'out/bin/tool': '',
    'out/cache': '',
    'a.txtar': 'exec false\n',
    'b.txtar': 'exec true\n',
  };
  const cwd = scratch(files);
  await mustRun('git', ['init', '--quiet'], { cwd });
  const changes = [
    { 'out/cache': 'ignored', 'a.txtar': 'exec true\n' },
    { 'out/bin/tool': 'rebuilt' },
    { 'c.txtar': 'exec true\n' },
    { 'source.c': '' },
  ];

  const { status, stdout } = await txtest(['--watch', '--bin', 'out/bin', '--json', 'results.json'], {
    cwd,
    async started(child) {
      let said = '';
      child.stdout.on('data', (text) => (said += text));
      try {
        for (const [runs, change] of [...changes, {}].entries()) {
          await until(() => said.split('# watching').length > runs + 1);
          writeFiles(cwd, change);
        }
      } finally {
        child.kill('SIGINT');
      }
    },
  });
  assert.deepEqual(
    stdout.match(/\d passed, \d failed/g),
    [1, 1, 2, 1, 3].map((count, run) => `${count} passed, ${run === 0 ? 1 : 0} failed`),
  );
  assert.equal(status, 0);
});
