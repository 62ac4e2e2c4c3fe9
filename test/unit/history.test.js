import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { compareRuns } from '../../build/baseline/compare.js';
import { readHistory, withRun } from '../../build/baseline/history.js';
import { ROOT, scratch } from '../support/files.js';

const sample = () => readHistory(path.join(ROOT, 'test/samples/1/history.json'));
const resultsOf = (...tests) => ({
  problems: [],
  tests: tests.map((fields) => ({ status: 'passed', durationMs: 20, ...fields })),
});

test('a version 1 history opens, and is compared with', async () => {
  const { knownFailures, flakyLately, removed } = await compareRuns(
    resultsOf({ id: 'a.txtar', status: 'failed' }),
    sample(),
  );
  assert.deepEqual(
    [knownFailures, flakyLately, removed],
    [['a.txtar'], [{ id: 'a.txtar', times: 1, runs: 3 }], ['b.txtar']],
  );
});

test('a history of a later version is refused by name', () => {
  const folder = scratch({ 'history.json': '{ "version": 2 }' });
  assert.throws(() => readHistory(path.join(folder, 'history.json')), /needs a later txtest/);
});

test('a history stays small, and a test that did not run keeps its last outcome', async () => {
  let history = sample();
  for (let run = 100; run < 130; run++)
    history = await withRun(history, resultsOf({ id: 'a.txtar', status: 'not-run' }, { id: 'b.txtar' }), {
      title: '',
      run,
    });
  assert.deepEqual(JSON.parse(JSON.stringify(history.legs[0].tests)), [
    { id: 'a.txtar', outcomes: 'pkf', ms: [12] },
    { id: 'b.txtar', outcomes: 'p'.repeat(20), ms: Array(5).fill(20) },
  ]);
});

test('a test is much slower only if it takes twice as long and a second more', async () => {
  const isSlower = async (before, durationMs) => {
    const history = await withRun(undefined, resultsOf({ id: 'a', durationMs: before }), { title: '' });
    return (await compareRuns(resultsOf({ id: 'a', durationMs }), history)).slower.length > 0;
  };
  assert.deepEqual(
    [await isSlower(10, 900), await isSlower(5000, 9000), await isSlower(1000, 2000)],
    [false, false, true],
  );
});
