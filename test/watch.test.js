// `txtest --watch`, with real changes to files.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { scratch, writeFiles } from './support/files.js';
import { mustRun, txtest, until } from './support/process.js';

test('a changed test runs with those still failing, and any other change runs them all afresh', async () => {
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
    { 'out/cache': 'ignored', 'b.txtar': 'exec true\n\n' },
    { 'a.txtar': 'exec true\n' },
    { 'out/bin/tool': 'rebuilt' },
    { 'c.txtar': 'exec true\n' },
    { 'txtest.yaml': 'commands: { exec: exists nothing }\n' },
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
    stdout.match(/\d passed, \d failed/g).map((totals) => totals.replace(/\D/g, '')),
    ['11', '11', '10', '20', '10', '03'],
  );
  assert.equal(status, 1);
});
