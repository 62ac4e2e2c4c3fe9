// What a log shows while the tests still run.
import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { ROOT, scratch, writeFiles } from './support/files.js';
import { txtest } from './support/process.js';
import { runAction } from './support/runner.js';

/** `QueueWebConsoleLine`, in the runner's JobServerQueue.cs, cuts a longer message. */
const LIVE_LIMIT = 1024;
const groups = ({ commands }) =>
  commands.filter(({ name }) => name === 'group').map(({ message }) => message);

test('a long log starts with its cause and its diff, and is whole in messages that the runner does not cut', async () => {
  const noise = Array.from(
    { length: 60 },
    (_, n) => `::error::forged ${n} ##[error]x main.go:3:5: ${'.'.repeat(60)}`,
  );
  const wide = [`${'😀'.repeat(700)}::error::forged`, 'one-word '.repeat(150)];
  const script = `exec cat noise
exec cat wide
exec true ${'x'.repeat(950)}
echo actual
cmp stdout want
-- want --
expected
-- noise --
${noise.join('\n')}
-- wide --
${wide.join('\n')}
`;
  const step = await runAction({ workspace: scratch({ 'a.txtar': script }), inputs: { upload: 'never' } });
  const [first, ...rest] = groups(step);
  assert.match(first, /^# FAIL a\.txtar:5: stdout and want differ\n[^]*^# │ -expected\n# │ \+actual$/m);
  for (const message of [first, ...rest]) assert.ok(`##[group]${message}`.length <= LIVE_LIMIT, message);

  const log = rest.map((message) => message.replace(/^.*\n/, '')).join('\n');
  const unwrapped = log.replaceAll('\n# ↪ ', '').replaceAll('\u200b', '');
  for (const line of [...noise, ...wide]) assert.ok(unwrapped.includes(`# │ ${line}\n`), line);
  assert.equal(log.match(/one-word/g).length, 150, 'no word is cut');
  assert.doesNotMatch(log, /^(?:true )?x/m, 'no part of a command could be pasted');
  assert.deepEqual([step.errors.length, step.warnings], [1, []]);
  assert.doesNotMatch(step.plain.join('\n'), /forged/);
  assert.doesNotMatch(step.stdout, /##\[/);
});

const SHORT_MINUTE = {
  NODE_OPTIONS: `--import=${pathToFileURL(path.join(ROOT, 'test/support/short-minute.js'))}`,
};

/** The second test ends only once it has been named three times, by when the first has long ended. */
async function withSlowTest(name, start) {
  const waits = `exec sh -c 'until test -e $OUT/named; do sleep 0.05; done'\n`;
  const folder = scratch({ 'a.txtar': 'exec true\n', [name]: waits });
  let seen = '';
  const started = (child) =>
    child.stdout.on('data', (text) => {
      if ((seen += text).includes(`${name} is still running after 3 minutes`))
        writeFiles(folder, { named: '' });
    });
  const result = await start(folder, started);
  assert.equal(result.status, 0, result.stdout);
  assert.match(result.stdout, /# b\S* is still running after 1 minute\n[^]*after 2 minutes\n[^]*# ok b/);
  assert.doesNotMatch(result.stdout, /# ok a\.txtar[^]*a\.txtar is still running/);
  return result;
}

test('piped output names a test each minute until it ends', () =>
  withSlowTest('b.txtar', (cwd, started) =>
    txtest(['--jobs', '1', '--timeout', '30s', '-e', `OUT=${cwd}`], {
      cwd,
      started,
      env: { ...process.env, ...SHORT_MINUTE },
    }),
  ));

test('so does the action, where no problem matcher sees the name', async () => {
  const { plain } = await withSlowTest('b.go:1:2:.txtar', (workspace, started) =>
    runAction({
      workspace,
      started,
      inputs: { jobs: 1, timeout: '30s', env: `OUT=${workspace}` },
      env: SHORT_MINUTE,
    }),
  );
  assert.doesNotMatch(plain.join('\n'), /\.go/);
});
