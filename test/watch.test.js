// `txtest --watch`, with real changes to files.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { scratch, writeFiles } from './support/files.js';
import { testThatNeeds } from './support/needs.js';
import { mustRun, txtest, until } from './support/process.js';

const test = testThatNeeds('git');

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

test('a bin folder that a clean build removes is watched again once it is back', async () => {
  const cwd = scratch({ '.gitignore': 'target/\n', 'target/debug/tool': '', 'a.txtar': 'exec true\n' });
  await mustRun('git', ['init', '--quiet'], { cwd });
  await txtest(['--watch', '--bin', 'target/debug'], {
    cwd,
    async started(child) {
      let said = '';
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (said += text));
      const see = async (wanted) => {
        await until(() => wanted.test(said) && said.endsWith('Ctrl-C ends\n'));
        said = '';
      };
      try {
        await see(/1 passed/);
        fs.rmSync(path.join(cwd, 'target'), { recursive: true });
        await see(/bin: cannot read/);
        for (const build of ['first', 'second']) {
          writeFiles(cwd, { 'target/debug/tool': build });
          await see(/1 passed/);
        }
      } finally {
        child.kill('SIGINT');
      }
    },
  });
});
