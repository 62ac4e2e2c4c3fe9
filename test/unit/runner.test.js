// The runner's events, and that no report is greener than the run.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { runFolder } from '../support/direct-run.js';
import { ResultsBuilder } from '../../build/results/builder.js';
import { isGreen } from '../../build/results/verdict.js';
import { scratch } from '../support/files.js';

test('events come in order, cannot be changed, and are all that the results are made of', async () => {
  let calls = 0;
  const plugin = { commands: { flaky: () => ++calls > 1 } };
  const { results, events } = await runFolder(
    scratch({ 'a.txtar': '# phase\nflaky\necho a | b\n' }),
    { retries: 2 },
    { plugin },
  );
  assert.deepEqual(
    events.map(({ type }) => type),
    [
      'run-started',
      'test-started',
      'phase',
      'step',
      'failure',
      'retry',
      'warning',
      'test-finished',
      'run-finished',
    ],
  );
  assert.throws(() => (events[4].failure.range.line = 9), TypeError);
  assert.deepEqual([results.tests[0].flaky, calls, isGreen(results)], [true, 2, true]);

  const builder = new ResultsBuilder();
  for (const event of events) builder.apply(event);
  assert.deepEqual(builder.results, results);
});

test('a retry that skips itself leaves the test failed', async () => {
  let calls = 0;
  const plugin = { commands: { once: (state) => (calls++ === 0 ? false : state.skip()) } };
  const { results } = await runFolder(scratch({ 'a.txtar': 'once\n' }), { retries: 3 }, { plugin });
  assert.deepEqual([results.tests[0].status, results.tests[0].earlierTries, calls], ['failed', undefined, 2]);
});

test('no event has a secret, or a piece of one that was cut or quoted', async () => {
  const secret = "zq9(zq8'zq7\tzq6zq5zq4";
  const script = [
    `env X=$S`,
    'echo $S',
    'cmp stdout want',
    'stdout $S',
    'cmpjson stdout want',
    'capture V $S',
    'big',
    'stdout nothing',
    'cp stdout $S',
    'throw',
    '-- want --',
    '1',
  ];
  const plugin = {
    commands: {
      big: (state) => state.print(`${'x'.repeat(1990)}${secret}`.repeat(20)),
      throw: () => Promise.reject(new Error('x'.repeat(990) + secret)),
    },
  };
  const folder = scratch({ 'a.txtar': script.join('\n') });
  const given = {
    env: `S=${secret}`,
    secrets: 'S',
    continue: true,
    bundle: 'unused',
    substitutions: `%s=${secret}`,
  };
  const { results, events } = await runFolder(folder, given, { plugin });
  assert.deepEqual(
    results.tests[0].failures.map(({ code }) => code),
    ['mismatch', 'invalid-pattern', 'syntax', 'invalid-pattern', 'no-match', 'error'],
  );
  assert.deepEqual(events.at(-2).snapshot.options.substitutions, ['%s=***']);
  assert.doesNotMatch(JSON.stringify(events), /zq\d/);
});

test('fail-fast and an interruption leave tests not run, and say why', async () => {
  const folder = scratch({ 'a.txtar': 'first\n', 'b.txtar': 'echo\n' });
  const reasons = ({ results }) => [
    results.problems,
    ...results.tests.map(({ status, reason }) => [status, reason?.replace(/\S+\//, '')]),
  ];
  const failing = { plugin: { commands: { first: () => false } } };
  assert.deepEqual(reasons(await runFolder(folder, { jobs: 1, 'fail-fast': true }, failing)), [
    [],
    ['failed', undefined],
    ['not-run', 'fail-fast: a.txtar failed'],
  ]);

  const controller = new AbortController();
  const stopping = {
    plugin: { commands: { first: () => controller.abort('stopped') } },
    interrupt: controller.signal,
  };
  assert.deepEqual(reasons(await runFolder(folder, { jobs: 1 }, stopping)), [
    ['the run was stopped'],
    ['not-run', 'stopped'],
    ['not-run', 'stopped'],
  ]);
});

test('whatever goes wrong and whenever, the last thing that each reporter got has the verdict', async () => {
  const folder = scratch({ 'a.txtar': 'moment\n', 'b.txtar': 'moment\n' });
  const kinds = fc.constantFrom('interrupt', 'throw', 'problem');
  // A moment is a command, or a reporter's turn. Those past the last never come.
  const errors = fc.array(fc.record({ at: fc.nat(7), kind: kinds }), { maxLength: 2 });
  await fc.assert(
    fc.asyncProperty(errors, async (planned) => {
      const controller = new AbortController();
      let [now, wentWrong] = [0, false];
      const moment = (notices) => {
        const { kind } = planned.find(({ at }) => at === now) ?? {};
        now++;
        wentWrong ||= kind !== undefined;
        if (kind === 'interrupt') controller.abort('stopped');
        else if (kind === 'problem' && notices) notices.problem('wrong');
        else if (kind) throw new Error('wrong');
      };
      const seen = [];
      const reporters = [0, 1, 2].map((index) => ({
        async onRunEnd({ results }, notices) {
          seen[index] = isGreen(results);
          moment(notices);
        },
      }));
      const plugin = { commands: { moment: () => moment() } };
      const { results } = await runFolder(
        folder,
        { jobs: 1 },
        { reporters, plugin, interrupt: controller.signal },
      );
      assert.deepEqual([isGreen(results), ...seen], Array(4).fill(!wentWrong));
    }),
    { seed: 1, numRuns: 150 },
  );
});
