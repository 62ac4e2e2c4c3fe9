// `repeat` with `continue`: runs every repetition of a test, several at a time, and counts the ways in which they fail.
import type { Options } from '../config/project.js';
import type { Repetitions } from '../results/types.js';
import type { TestFile } from '../select/test-file.js';
import { yieldIfDue } from '../util/event-loop.js';
import { type Execution, executionStatus, failedExecution } from './execution.js';
import type { Tries } from './retry.js';
import type { TestRunContext } from './run-context.js';
import { Tally } from './tally.js';
import { proposeChange } from './update/index.js';

interface RepeatedTest {
  /** This is the file's bytes, and `text` the same without its encoding, if it is text. */
  source: Buffer;
  text?: Buffer;
  execute: (lane: TestRunContext) => Promise<Execution>;
}

export interface RatedRun extends Tries {
  rate: { repeated: Repetitions; durationMs: number };
  /** If it is set, the output of `last` must not be accepted. */
  refusal?: string;
}

/** The first repetition to fail is the result's `last`, and keeps its work directory. */
export async function runForRate(
  run: TestRunContext,
  options: Options,
  test: TestFile,
  { source, text, execute }: RepeatedTest,
): Promise<RatedRun> {
  const { source: file } = test;
  const changeOf = (failed: Execution): string | undefined => {
    if (typeof file !== 'string' || !failed.failures.some(({ updatable }) => updatable)) return undefined;
    const proposed = proposeChange(run, { test, file, source, failed, earlier: [], repetitions: 1 });
    return proposed.kind === 'proposed' ? proposed.fields.change?.id : undefined;
  };
  const { redactor } = run;
  const tally = new Tally({
    planned: options.repeat,
    redactor,
    text,
    keepsWork: options['keep-work'],
    changeOf,
  });
  await runEveryRepetition(run, test, tally, execute);
  const { last, repeated } = tally.result(run.stopReason());
  return { last, earlier: [], rate: { repeated, durationMs: tally.durationMs }, refusal: tally.refusal };
}

/** This resolves once all the repetitions have ended, or the run has stopped and those that had started have. */
async function runEveryRepetition(
  run: TestRunContext,
  test: TestFile,
  tally: Tally,
  execute: (lane: TestRunContext) => Promise<Execution>,
): Promise<void> {
  let started = 0;
  const hasMore = (): boolean => started < tally.planned && !tally.isCancelled && !run.stopReason();
  const lanes: Promise<void>[] = [];

  // Each lane asks for one more, which may get its slot only after all the work is done.
  const work = async (lane: TestRunContext, laneCount: number): Promise<void> => {
    if (started + 1 < tally.planned && laneCount < run.jobs)
      void run.inAnotherSlot(async (other) => {
        if (!hasMore()) return;
        const working = work(other, laneCount + 1);
        lanes.push(working);
        await Promise.allSettled([working]);
      });
    do {
      const nth = ++started;
      const execution = await execute(lane).catch(failedExecution);
      if (executionStatus(execution) === 'failed' && !test.quarantined) run.noteFailure(test.id);
      const unwanted = tally.add(execution, nth);
      run.emit({ type: 'repeated', id: test.id, ...tally.progress });
      await run.workDirs.discard(unwanted?.workDir);
      await yieldIfDue();
    } while (hasMore());
  };
  await work(run, 1);
  // Another lane may be waiting for a lock, and then needs a slot to go on in.
  if (lanes.length > 0) await run.slot.freeUntil(Promise.all(lanes), true);
}
