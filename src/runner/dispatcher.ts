// Starts tests in the order given, several at a time, each between the start and the teardown of its setup-once.
import { setMaxListeners } from 'node:events';
import os from 'node:os';
import { type Options, writesTests } from '../config/project.js';
import { isFailure } from '../results/verdict.js';
import type { TestFile } from '../select/test-file.js';
import { yieldIfDue } from '../util/event-loop.js';
import { executeTest } from './execution.js';
import { runTest } from './executor.js';
import type { PreparedRun } from './profiles.js';
import { countsFailures } from './repeat.js';
import type { RunContext, TestRunContext } from './run-context.js';
import type { SetupsOnce } from './setup-once/index.js';
import { type Slot, Slots } from './slots.js';

/** What tests take turns at. The library makes a run of each test, and they have one of these between them. */
export interface SharedResources {
  slots: Slots;
  /** Absent unless the configuration has a setup-once. */
  setups?: SetupsOnce;
}

/** With `isPerTest`, the tests will come in runs of their own, as many at once as the caller likes. */
export async function shareResources(
  { options, interrupt }: PreparedRun,
  tests: readonly TestFile[],
  isPerTest = false,
): Promise<SharedResources> {
  const jobs = isPerTest ? Infinity : jobsOf(options);
  const suites = [...(options.project?.suites ?? []), ...tests.map(({ suite }) => suite)];
  const setups = suites.some((suite) => suite?.setupOnce.length)
    ? new (await import('./setup-once/index.js')).SetupsOnce(options, tests, isPerTest)
    : undefined;
  const repeats = options.repeat > 1 || suites.some((suite) => (suite?.options.repeat ?? 1) > 1);
  return { slots: new Slots(jobs, repeats ? Infinity : tests.length, interrupt), setups };
}

function jobsOf({ jobs }: Options): number {
  return jobs ?? Math.max(2, os.availableParallelism());
}

/** Resolves to why the tests that did not start, if any, were left. */
export async function dispatch(
  run: RunContext,
  tests: readonly TestFile[],
  resources: SharedResources,
): Promise<string> {
  const { options, interrupt } = run;
  const { slots, setups } = resources;
  // Counting the cores reads files, so it is done once.
  const jobs = jobsOf(options);
  const failFast = new AbortController();
  setMaxListeners(0, failFast.signal);
  const noteFailure = (id: string | undefined): void => {
    const cause = (['fail-fast', 'shell'] as const).find((name) => options[name]);
    if (id !== undefined && cause) failFast.abort(`${cause}: ${id} failed`);
  };
  const isStopped = (): boolean => interrupt.aborted || failFast.signal.aborted;

  const stopReason = (): string => String(failFast.signal.reason ?? interrupt.reason);

  const contextFor = (test: TestFile, slot: Slot, rank: number): TestRunContext => ({
    ...run,
    slot,
    jobs,
    execute: executeIn(run, resources, slot, failFast.signal),
    noteFailure,
    stopReason: () => (isStopped() ? stopReason() : undefined),
    async inAnotherSlot(work) {
      const other = await slots.take(test.suite, rank);
      await work(contextFor(test, other, rank)).finally(() => other.release());
    },
  });

  const runOne = async (test: TestFile, slot: Slot, rank: number): Promise<void> => {
    await slot.moveTo(test.suite);
    await yieldIfDue();
    if (isStopped()) return;
    const setup = await setups?.start(run, test, slot);
    // The tests of a setup-once that has failed give that as their reason.
    if (isStopped() && setup?.failed === undefined) return;
    noteFailure(setup?.failed);
    const status = await runTest(contextFor(test, slot, rank), test);
    if (isFailure({ ...test, status })) noteFailure(test.id);
  };
  await Promise.all(
    batches(tests, options).map(async (batch, rank) => {
      const slot = await slots.take(batch[0]?.suite, rank);
      try {
        for (const test of batch) {
          await runOne(test, slot, rank);
          if (setups) noteFailure(await setups.finish(run, test));
        }
      } finally {
        slot.release();
      }
    }),
  );
  // An update may have started one that no test of the run has. A run without tests is for tearing down.
  if (!setups?.isNeeded || tests.length === 0) await setups?.tearDownAll(run);
  return stopReason();
}

/** Under fail-fast, a test that waits for a lock in its first execution is taken not to have started. So is a repetition. */
function executeIn(
  run: RunContext,
  { setups }: SharedResources,
  slot: Slot,
  failFast: AbortSignal,
): TestRunContext['execute'] {
  let executions = 0;
  const execute: TestRunContext['execute'] = async (test, content, settings) => {
    const profile = await run.profileOf(test);
    const stopWaiting = executions++ === 0 || countsFailures(profile.options) ? failFast : undefined;
    await slot.moveTo(test.suite);
    const { inherited, instead } = (await setups?.start(run, test, slot)) ?? {};
    if (instead) return instead;
    const all = { ...settings, slot, stopWaiting, inherited };
    return executeTest(profile, run.workDirs, test, content, all);
  };
  return setups ? (...args) => setups.keepDuring(args[0], () => execute(...args)) : execute;
}

/** Under `update` the variants of a file take turns, because each may rewrite it. */
function batches(tests: readonly TestFile[], options: Options): TestFile[][] {
  if (!writesTests(options)) return tests.map((test) => [test]);
  const byFile = new Map<string, TestFile[]>();
  for (const test of tests) byFile.set(test.path, [...(byFile.get(test.path) ?? []), test]);
  return [...byFile.values()];
}
