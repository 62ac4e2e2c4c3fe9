// Merging: the shards must add up to one whole run, and whatever keeps them from it is named.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { digestOfIds } from '../../build/results/digest.js';
import { idWithinLeg, merge } from '../../build/results/merge.js';

const SUITE = ['a', 'b', 'c'];
const PLAN = { id: 'p1', paths: ['.'], attempt: 1, shards: [{ tests: ['a', 'b'] }, { tests: ['c'] }] };
const LOST = 'its CI job was cancelled or lost, or could not upload; run it again';

/** What shard `place`, as in 1/2, reports. `ran` has a letter for each test, a capital if it failed. */
function shard(place, ran, { attempt = 1, plan, suite = SUITE, artifactUrl, ...more } = {}) {
  const [index, count] = place.split('/').map(Number);
  const tests = [...ran].map((letter) => {
    const id = letter.toLowerCase();
    const status = id === letter ? 'passed' : 'failed';
    return { id, file: id, status, durationMs: 1, failures: [], warnings: [] };
  });
  const identity = { index, count, attempt, plan, suite: digestOfIds(suite), suiteSize: suite.length };
  const start = { version: 1, startedAt: '2026-01-01T00:00:05Z', durationMs: 10, problems: [] };
  return { artifactUrl, results: { ...start, shard: identity, tests, ...more } };
}

const merged = (parts, { plans = [], problems = [], legs = [] } = {}) =>
  merge({ parts, plans, problems }, legs, []);
const problemsOf = (...args) => merged(...args).problems;
const verdicts = ({ tests }) => tests.map(({ id, status, shard }) => `${id} ${status} in ${shard}`);

test('whole shards merge in any order, with the earliest start and the longest time', () => {
  const parts = [
    shard('1/2', 'cA', { durationMs: 30, artifactUrl: 'first' }),
    shard('2/2', 'b', { startedAt: '2026-01-01T00:00:01Z', artifactUrl: 'second' }),
  ];
  const results = merged(parts);
  assert.deepEqual(results.problems, []);
  assert.deepEqual(verdicts(results), ['a failed in 1', 'b passed in 2', 'c passed in 1']);
  assert.deepEqual([results.startedAt, results.durationMs], ['2026-01-01T00:00:01Z', 30]);
  assert.deepEqual(
    results.shards.map(({ artifactUrl }) => artifactUrl),
    ['first', 'second'],
  );
  assert.deepEqual(merged(parts.toReversed()), results);
});

test('missing shards are named, with how many tests they had', () => {
  assert.deepEqual(problemsOf([shard('1/2', 'ab')]), [
    `shard 2/2 is missing, so 1 test did not run: ${LOST}`,
  ]);
  assert.deepEqual(problemsOf([shard('2/3', 'b')]), [
    `shards 1/3, 3/3 are missing, so 2 tests did not run: ${LOST}`,
  ]);
});

test("with the plan, a missing shard's tests are listed as not run", () => {
  const results = merged([shard('1/2', 'ab', { plan: 'p1' })], { plans: [PLAN] });
  assert.deepEqual(verdicts(results), ['a passed in 1', 'b passed in 1', 'c not-run in 2']);
  assert.equal(results.tests[2].reason, 'shard 2/2 is missing');
  assert.deepEqual(results.problems, [`shard 2/2 is missing, so 1 test did not run: ${LOST}`]);
});

test('a repeated shard is a problem, and its pass hides no failure', () => {
  for (const [first, second] of [
    ['Ab', 'ab'],
    ['ab', 'Ab'],
  ]) {
    const results = merged([shard('1/2', first), shard('1/2', second), shard('2/2', 'c')]);
    assert.deepEqual(results.problems, [
      'shard 1/2 has reported twice; give each leg of a matrix its own name',
      '2 tests ran twice: a, b',
    ]);
    assert.deepEqual(verdicts(results), ['a failed in 1', 'b passed in 1', 'c passed in 2']);
  }
});

test('a test that ran in two shards is a problem', () => {
  assert.deepEqual(problemsOf([shard('1/2', 'ab'), shard('2/2', 'bc')]), ['1 test ran twice: b']);
});

test('a later attempt replaces its own shard and no other, for better or worse', () => {
  const parts = [
    shard('1/2', 'Ab', { problems: ['old'] }),
    shard('2/2', 'c'),
    shard('1/2', 'aB', { attempt: 2 }),
  ];
  for (const results of [merged(parts), merged(parts.toReversed())]) {
    assert.deepEqual(results.problems, []);
    assert.deepEqual(verdicts(results), ['a passed in 1', 'b failed in 1', 'c passed in 2']);
    assert.deepEqual(
      results.shards.map(({ attempt }) => attempt),
      [2, 1],
    );
  }
});

test('a later attempt with a new plan and fewer shards replaces all of the old', () => {
  const old = [shard('1/2', 'ab', { plan: 'p1' }), shard('2/2', 'C', { plan: 'p1' })];
  const plans = [PLAN, { ...PLAN, id: 'p2', attempt: 2, shards: [{ tests: SUITE }] }];
  const results = merged([...old, shard('1/1', 'abc', { plan: 'p2', attempt: 2 })], { plans });
  assert.deepEqual(results.problems, []);
  assert.deepEqual(verdicts(results), ['a passed in 1', 'b passed in 1', 'c passed in 1']);
  assert.deepEqual(problemsOf(old, { plans }), ['no shard of the plan p2 has reported']);
});

test("a later plan of other tests does not excuse an earlier plan's silence", () => {
  for (const other of [{ paths: ['other'] }, { filter: 'a' }, { name: 'other' }]) {
    const plans = [PLAN, { ...PLAN, ...other, id: 'p2', attempt: 2, shards: [{ tests: SUITE }] }];
    assert.deepEqual(problemsOf([shard('1/1', 'abc', { plan: 'p2', attempt: 2 })], { plans }), [
      'no shard of the plan p1 has reported',
    ]);
  }
});

test('an earlier pass does not stand for an attempt that could not start', () => {
  const broken = shard('2/2', '', { attempt: 2, problems: ['no such path'] });
  Object.assign(broken.results.shard, { suite: '', suiteSize: 0 });
  assert.deepEqual(problemsOf([shard('1/2', 'ab'), shard('2/2', 'c'), broken]), [
    'shard 2/2: no such path',
    '1 test never ran',
  ]);
});

test('the tests of several legs are told apart, and those of a single leg keep their ids', () => {
  const [mac, linux] = [
    ['mac', 'A'],
    ['linux', 'a'],
  ].map(([name, ran]) => shard('1/1', ran, { name, suite: ['a'] }));
  const results = merged([mac, linux]);
  assert.deepEqual(results.problems, []);
  assert.deepEqual(verdicts(results), ['a [linux] passed in 1', 'a [mac] failed in 1']);
  assert.deepEqual(results.tests.map(idWithinLeg), ['a', 'a']);
  assert.deepEqual(verdicts(merged([mac])), ['a failed in 1']);
});

test('each leg must be whole, and a leg that is asked for must report', () => {
  const parts = [
    shard('1/2', 'ab', { name: 'linux' }),
    shard('2/2', 'c', { name: 'linux' }),
    shard('1/2', 'ab', { name: 'mac' }),
  ];
  assert.deepEqual(problemsOf(parts, { legs: ['linux', 'windows'] }), [
    `mac: shard 2/2 is missing, so 1 test did not run: ${LOST}`,
    'the leg windows is missing: none of its shards has reported (a leg that is not split needs shard: 1/1)',
  ]);
});

test('shards that each have their own name are told to share one', () => {
  assert.equal(
    problemsOf([shard('1/2', 'ab', { name: 'one' }), shard('2/2', 'c', { name: 'two' })]).at(-1),
    'several legs have one shard each: the shards of one leg need the same name',
  );
});

test('shards of different plans, counts or suites do not merge', () => {
  assert.deepEqual(problemsOf([shard('1/2', 'ab', { plan: 'p1' }), shard('2/2', 'c', { plan: 'p2' })]), [
    'the plans differ: shard 1/2 has the plan p1, shard 2/2 has the plan p2',
  ]);
  const differ = `the plans differ: shard 1/2 has 3 tests (${digestOfIds(SUITE)}) in 2 shards, shard`;
  assert.deepEqual(problemsOf([shard('1/2', 'ab'), shard('2/3', 'c')]), [
    `${differ} 2/3 has 3 tests (${digestOfIds(SUITE)}) in 3 shards`,
  ]);
  assert.deepEqual(problemsOf([shard('1/2', 'ab'), shard('2/2', 'c', { suite: [...'abd'] })]), [
    `${differ} 2/2 has 3 tests (${digestOfIds('abd')}) in 2 shards`,
  ]);
});

test('a test that never ran is named with the plan, and counted without it', () => {
  const parts = [shard('1/2', 'a', { plan: 'p1' }), shard('2/2', 'c', { plan: 'p1' })];
  const results = merged(parts, { plans: [PLAN] });
  assert.deepEqual(results.problems, ['1 test never ran: b']);
  assert.deepEqual([results.tests[1].status, results.tests[1].reason], ['not-run', 'shard 1/2 left it out']);
  assert.deepEqual(problemsOf(parts), ['1 test never ran']);
});

test('the right number of the wrong tests is a problem', () => {
  assert.deepEqual(problemsOf([shard('1/2', 'ab'), shard('2/2', 'x')]), [
    'the tests that ran are not those that were to run',
  ]);
});

test('no shard, no test and an unreadable file are each a problem', () => {
  assert.deepEqual(problemsOf([]), ['no shard has reported: only a run with the shard option does']);
  assert.deepEqual(problemsOf([shard('1/1', '', { suite: [] })]), ['the results contain no test']);
  assert.deepEqual(problemsOf([shard('1/1', 'abc')], { problems: ['cannot read x'] }), ['cannot read x']);
});
