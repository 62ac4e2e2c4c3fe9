// The worker thread, started from build/.
import '../support/unbundled.js';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { search } from '../../build/match/regexp.js';
import { runOnWorker } from '../../build/match/worker-pool.js';

const args = [Buffer.from('one\ntwo\nthree\n'), '^t(wo|hree)$', 'all'];

test('a worker answers as this thread does, also after one was called off', async () => {
  await assert.rejects(runOnWorker('search', args, AbortSignal.abort(new Error('called off'))), /called off/);
  assert.deepEqual(await runOnWorker('search', args, new AbortController().signal), search(...args));
});
