// Bundles that txtest did not write.
import assert from 'node:assert/strict';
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
