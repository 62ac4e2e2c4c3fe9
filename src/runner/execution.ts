// One run of a test's source, in a new work directory and under the time limit.
import { setMaxListeners } from 'node:events';
import path from 'node:path';
import type { Options } from '../config/project.js';
import { detectFormat } from '../formats/detect.js';
import type { FormatResult, FormatSettings } from '../formats/format.js';
import { FORMATS } from '../formats/index.js';
import { Log, type LogSettings } from '../results/log.js';
import type { TestFile } from '../select/select.js';
import { decode } from '../txtar/encoding.js';
import { TestError } from '../util/errors.js';
import { messageOf } from '../util/text.js';
import type { Variable } from '../util/variables.js';
import type { PendingUpdate } from './update/pending.js';
import type { WorkDirs } from './work-dirs.js';

/** What all the tests of a run share. */
export interface Context {
  options: Options;
  settings: FormatSettings;
  env: (workDir: string) => Variable[];
  logSettings: LogSettings;
  workDirs: WorkDirs;
  /** The context of another test. */
  of: (test: TestFile) => Context;
  /** When the run began, by `performance.now`. */
  started: number;
  /** Aborts, with the reason as a string, when txtest is told to stop. */
  interrupt: AbortSignal;
}

export interface Execution extends FormatResult {
  log: Log;
  workDir?: string;
  durationMs: number;
}

export async function executeTest(
  context: Context,
  test: Pick<TestFile, 'id' | 'file' | 'path' | 'caseIndex'>,
  { bytes, companions }: PendingUpdate,
  update: boolean,
): Promise<Execution> {
  const { options, interrupt } = context;
  const log = new Log(context.logSettings);
  const controller = new AbortController();
  const { signal } = controller;
  setMaxListeners(0, signal);
  const cancelTimer = startTimer(options.timeout.ms, () => {
    const hints = ['if the test is only slow, raise the timeout option'];
    controller.abort(new TestError(`timed out after ${options.timeout.text}`, { timedOut: true, hints }));
  });
  const cancel = (): void => controller.abort(interrupt.reason);
  interrupt.addEventListener('abort', cancel);
  if (interrupt.aborted) cancel();

  const started = performance.now();
  let workDir: string | undefined;
  try {
    const source = decode(bytes).clean;
    const file = path.resolve(test.path);
    const format = await FORMATS[options.format ?? detectFormat(file, source, options)]();
    workDir = context.workDirs.create(test.file);
    const env = context.env(workDir);
    const task = { name: test.id, file: test.path, path: file, caseIndex: test.caseIndex, companions };
    const outcome = await format.run(
      source,
      { ...task, workDir, env, log, signal, update },
      context.settings,
    );
    return { ...outcome, log, workDir, durationMs: Math.round(performance.now() - started) };
  } catch (error) {
    return { ...failedExecution(log, error), workDir };
  } finally {
    cancelTimer();
    interrupt.removeEventListener('abort', cancel);
  }
}

const SUSPENDED_MS = 1000;

/** A timer that fires very late means that txtest was suspended, so the test gets its time once more. */
function startTimer(ms: number, expire: () => void): () => void {
  const due = performance.now() + ms;
  let timer = setTimeout(() => {
    if (performance.now() - due > SUSPENDED_MS) timer = setTimeout(expire, ms);
    else expire();
  }, ms);
  return () => clearTimeout(timer);
}

/** For what goes wrong outside any line. */
export function failedExecution(log: Log, error: unknown): Execution {
  log.fail(1, error instanceof TestError ? error.explain() : { message: messageOf(error) });
  return { log, durationMs: 0 };
}
