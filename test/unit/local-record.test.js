// The record behind --failed, when several runs change it.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { withFileLock } from '../../build/cli/file-lock.js';
import { readRecord } from '../../build/cli/local-record.js';
import { Recorder } from '../../build/cli/recorder.js';
import { scratch } from '../support/files.js';

function record(id, status, startedAt) {
  const file = path.join(scratch({ test: '' }), 'test');
  const results = { startedAt, tests: [{ id, file: id, status, durationMs: 1 }] };
  const selection = { tests: [{ id, file: id, source: file }], scope: { paths: [id] } };
  return new Recorder(selection).onRunEnd({ results });
}

const failed = () => readRecord().failures.map(({ id }) => id);

test('a run waits for the one that is writing the record, and keeps what that wrote', async () => {
  const cache = (process.env.XDG_CACHE_HOME = scratch());
  await record('a', 'passed', '2020-01-01');
  const file = path.join(cache, 'txtest', fs.readdirSync(path.join(cache, 'txtest'))[0]);
  let waiting;
  await withFileLock(file, () => {
    waiting = record('b', 'failed', '2020-01-01');
    fs.writeFileSync(file, '{"version":1,"failed":["c"]}');
  });
  await waiting;
  assert.deepEqual(failed(), ['c', 'b']);
});

test('a pass does not take back the failure of a run that began later', async () => {
  process.env.XDG_CACHE_HOME = scratch();
  await record('a', 'failed', '2020-01-02');
  await record('a', 'passed', '2020-01-01');
  assert.deepEqual(failed(), ['a']);
  await record('a', 'passed', '2020-01-03');
  assert.deepEqual(failed(), []);
});
