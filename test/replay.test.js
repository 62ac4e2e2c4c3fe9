// Bundles and results that txtest did not write.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { pack } from 'tar-stream';
import { read, scratch } from './support/files.js';
import { txtest } from './support/process.js';

async function forge(entry, entries) {
  const tar = pack();
  const failure = { line: 1, message: 'it \x1b]0;failed\x07' };
  const described = { id: 'a', file: 'a', folder: 'a', script: 'script', workDir: '/w', dir: '/w', ...entry };
  tar.entry({ name: 'manifest.json' }, JSON.stringify({ version: 1, tests: [described] }));
  tar.entry(
    { name: 'results.json' },
    JSON.stringify({
      version: 1,
      tests: [{ id: 'a', file: 'a', status: 'failed', durationMs: 1, failures: [failure] }],
    }),
  );
  for (const [header, content = ''] of entries) tar.entry(header, content);
  tar.finalize();
  return path.join(scratch({ 'b.tar.gz': gzipSync(await buffer(tar)) }), 'b.tar.gz');
}

test('restoring writes nothing outside its folder', async () => {
  const outside = scratch({ victim: 'intact' });
  const mode = fs.statSync(outside).mode;
  const bundle = await forge({}, [
    [{ name: 'a/work/kept', mode: 0o4755 }, 'kept'],
    [{ name: 'a/../../escaped' }, 'x'],
    [{ name: `${outside}/absolute` }, 'x'],
    [{ name: 'a/work/out', type: 'symlink', linkname: outside }],
    [{ name: 'a/work/out/through' }, 'x'],
    [{ name: 'a/work/link', type: 'symlink', linkname: outside }],
    [{ name: 'a/work/link/nested', type: 'symlink', linkname: 'x' }],
    [{ name: 'a/work/dir', type: 'symlink', linkname: outside }],
    [{ name: 'a/work/dir', type: 'directory', mode: 0o777 }],
    [{ name: 'a/work/file', type: 'symlink', linkname: `${outside}/victim` }],
    [{ name: 'a/work/file' }, 'x'],
    [{ name: 'a/work/hard', type: 'link', linkname: `${outside}/victim` }],
    [{ name: 'a/script', type: 'symlink', linkname: `${outside}/victim` }],
  ]);
  const { status, stdout, stderr } = await txtest(['replay', bundle, '--into', path.join(outside, 'into')]);
  assert.equal(status, 0);
  assert.deepEqual(
    [fs.readdirSync(outside), read(outside, 'victim'), fs.statSync(outside).mode],
    [['into', 'victim'], 'intact', mode],
  );
  assert.equal(fs.statSync(path.join(outside, 'into/a/work/kept')).mode & 0o7777, 0o755);
  assert.equal(stderr.match(/warning: not restored/g).length, 7);
  assert.match(stdout, /^# FAIL a:1: it \\x1b\]0;failed\\x07$/m);
});

test('a manifest chooses no place outside, and no variable of this machine', async () => {
  const { status, stderr } = await txtest(['replay', await forge({ folder: '..' }, [])]);
  assert.deepEqual([status, /tests\.0\.folder/.test(stderr)], [2, true]);

  const cwd = scratch();
  const options = { json: ['written.json'], env: ['HOST_ONLY'] };
  const bundle = await forge({ options }, [[{ name: 'a/script' }, '[env:HOST_ONLY] exec false\n']]);
  const again = await txtest(['replay', bundle, '--run', '--into', scratch()], {
    cwd,
    env: { ...process.env, HOST_ONLY: '1' },
  });
  assert.deepEqual([again.status, fs.readdirSync(cwd)], [0, []]);
});

test('an artifact without a bundle says why it may have none', async () => {
  const cwd = scratch({ 'artifact.zip': zipSync({ 'results.json': Buffer.from('{}') }) });
  const { status, stderr } = await txtest(['replay', 'artifact.zip'], { cwd });
  assert.match(stderr, /it has no bundle\.tar\.gz: no test failed in that step/);
  assert.equal(status, 2);
});

const SCRIPT = 'exec echo new\ncmp stdout want\n-- input --\ndata\n-- want --\nold\n';
const FILES = {
  'txtest.yaml': "paths: ['*.txtar', '*.t', 'linked/*.txtar']\n",
  'a.txtar': SCRIPT,
  'a.t': '  $ echo new\n  old\n',
  'notes.txt': SCRIPT,
  'real/b.txtar': SCRIPT,
};

/** The change to one of FILES that replaces `count` lines from `line` on. */
function changed(file, line, count, added, { content = FILES[file] ?? SCRIPT, ...hunk } = {}) {
  const removed = content.split(/(?<=\n)/).slice(line - 1, line - 1 + count);
  const digest = createHash('sha256').update(content).digest('hex').slice(0, 32);
  return { file, kind: 'changed', digest, hunks: [{ line, removed, added, before: [], after: [], ...hunk }] };
}

function created(file, text) {
  return { file, kind: 'new', hunks: [{ line: 1, removed: [], added: [text], before: [], after: [] }] };
}

function failedWith(file, files, more = {}) {
  const change = { id: '111111111111', status: 'verified', files, ...more };
  return { id: file, file, status: 'failed', durationMs: 1, failures: [], change };
}

/** It accepts the one change of a zip with these tests, by the id that txtest gives it. */
async function acceptForged(cwd, tests) {
  const zip = zipSync({ 'results.json': Buffer.from(JSON.stringify({ version: 1, tests })) });
  const artifact = path.join(scratch({ 'a.zip': zip }), 'a.zip');
  const listed = await txtest(['replay', artifact, '--accept', '111111111111'], { cwd });
  const [, id] = /has no change 111111111111; it has (\w+)/.exec(listed.stderr) ?? [];
  return id ? txtest(['replay', artifact, '--accept', id], { cwd }) : listed;
}

test('a forged change writes nothing but the expected text of tests that are found here', async () => {
  const outer = scratch(
    Object.fromEntries(Object.entries(FILES).map(([name, text]) => [`repo/${name}`, text])),
  );
  const cwd = path.join(outer, 'repo');
  fs.symlinkSync('real', path.join(cwd, 'linked'));
  const own = (...args) => [failedWith(args[0], [changed(...args)])];
  const sound = changed('a.txtar', 6, 1, ['new\n']);
  const more = /more of a\.\w+ than its expected text/;
  const forged = [
    [own('a.txtar', 1, 1, ['exec other\n']), more],
    [own('a.txtar', 4, 1, ['other input\n']), more],
    [own('a.txtar', 6, 1, ['new\n', '-- extra --\n']), more],
    [own('a.txtar', 1, 0, ['unquote input\n']), more],
    [own('a.t', 2, 1, ['  new\n', '  $ other\n']), more],
    [own('a.t', 2, 1, ['  hidden new\n'], { margin: '  hidden ' }), /does not fit/],
    [own('a.txtar', 6, 1, ['new\n'], { removed: ['never there\n'] }), /does not fit/],
    [own('notes.txt', 6, 1, ['new\n']), /not among the tests/],
    [own('linked/b.txtar', 6, 1, ['new\n']), /is a link, or is reached through one|not among the tests/],
    [[failedWith('a.txtar', [sound, created('../outside', 'x\n')])], /not a file of expected text/],
    [[failedWith('a.txtar', [sound], { redacted: true })], /a secret was taken out/],
    [
      [
        failedWith('a.txtar', [sound]),
        { id: 'b', file: 'a.txtar', status: 'passed', durationMs: 1, leg: 'mac' },
      ],
      /passes with the text as it is/,
    ],
    [[{ ...failedWith('a.txtar', []), change: undefined, patch: 'diff' }], /earlier release.*update\.patch/],
  ];
  for (const [tests, message] of forged) {
    const { status, stderr } = await acceptForged(cwd, tests);
    assert.match(stderr, message);
    assert.equal(status, 2);
  }
  for (const [name, text] of Object.entries(FILES)) assert.equal(read(cwd, name), text);
  assert.deepEqual(fs.readdirSync(outer), ['repo']);

  assert.equal((await acceptForged(cwd, [failedWith('a.txtar', [sound])])).status, 0);
  assert.equal(read(cwd, 'a.txtar'), SCRIPT.replace('old', 'new'));
});

test('a companion is made and removed, but never through a link', async () => {
  const cwd = scratch({
    'txtest.yaml': "paths: '*.calc'\nformat: ui\ncommand: cat {}\n",
    'a.calc': '1\n',
    'a.stdout': 'old\n',
    victim: 'old\n',
  });
  fs.symlinkSync('victim', path.join(cwd, 'a.fixed'));
  const linked = changed('a.fixed', 1, 1, ['new\n'], { content: 'old\n' });
  assert.match((await acceptForged(cwd, [failedWith('a.calc', [linked])])).stderr, /a\.fixed is a link/);

  const removed = { ...changed('a.stdout', 1, 1, [], { content: 'old\n' }), kind: 'deleted' };
  const { status } = await acceptForged(cwd, [failedWith('a.calc', [removed, created('a.stderr', 'new\n')])]);
  assert.deepEqual(
    [status, read(cwd, 'a.stderr'), fs.existsSync(path.join(cwd, 'a.stdout')), read(cwd, 'victim')],
    [0, 'new\n', false, 'old\n'],
  );
});
