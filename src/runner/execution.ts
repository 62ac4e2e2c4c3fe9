// One execution of a test: its format runs it once, in a new work directory and under the time limit.
import { setMaxListeners } from 'node:events';
import path from 'node:path';
import type { Options } from '../config/project.js';
import type { StoreEnvironment } from '../config/withheld.js';
import { detectFormat } from '../formats/detect.js';
import type { FormatSettings } from '../formats/format.js';
import { FORMATS } from '../formats/index.js';
import type { FailureSnapshot } from '../results/events.js';
import { type ExecutionRecord, Log } from '../results/log.js';
import type { Redactor } from '../results/redact.js';
import type { Status } from '../results/types.js';
import { type RuntimeSettings, TestContext, type TestEnd } from '../runtime/context.js';
import { type Companions, ProposedUpdates } from '../runtime/updates.js';
import type { TestFile } from '../select/test-file.js';
import { decode } from '../txtar/encoding.js';
import type { Diagnostic } from '../util/diagnostic.js';
import { TestError } from '../util/errors.js';
import { messageOf } from '../util/text.js';
import type { Variable } from '../util/variables.js';
import type { WorkDirs } from './work-dirs.js';

/** What the tests of one suite and variant run with. */
export interface Profile {
  options: Options;
  format: FormatSettings;
  runtime: RuntimeSettings;
  env: (workDir: string) => Variable[];
  forBundle?: { options: FailureSnapshot['options']; storeEnvironment: StoreEnvironment };
  redactor: Redactor;
  interrupt: AbortSignal;
  /** Where tests' paths start. A plugin may change the process's own. */
  cwd: string;
}

/** A test's files as they are, or as an update would have them. */
export interface TestContent {
  source: Buffer;
  /** Those that differ from what is on disk. */
  companions?: Companions;
}

export interface Execution extends ExecutionRecord, TestEnd {
  /** All that the execution leaves. It is `$WORK`, unless the format's layout has that in `innerDir`. */
  workDir?: string;
  innerDir?: string;
  durationMs: number;
  updates?: Pick<ProposedUpdates, 'accepted' | 'read' | 'unsound' | 'largest'>;
}

/** Never rejects. With `accept`, new output is collected in `updates` rather than failing the test. */
export async function executeTest(
  profile: Profile,
  workDirs: WorkDirs,
  test: Pick<TestFile, 'id' | 'file' | 'path' | 'caseIndex'>,
  { source: bytes, companions = new Map() }: TestContent,
  { accept = false, maxBytes = Infinity } = {},
): Promise<Execution> {
  const { options, redactor, interrupt } = profile;
  const controller = new AbortController();
  const { signal } = controller;
  setMaxListeners(0, signal);
  const cancelTimer = startTimer(options.timeout.ms, () => {
    const hints = ['if the test is only slow, raise the timeout option'];
    controller.abort(new TestError('timeout', `timed out after ${options.timeout.text}`, { hints }));
  });
  const cancel = (): void => controller.abort(interrupt.reason);
  interrupt.addEventListener('abort', cancel);
  if (interrupt.aborted) cancel();

  const log = new Log({ redactor, verbose: options.verbose, strict: options.strict });
  const started = performance.now();
  let workDir: string | undefined;
  try {
    const task = {
      source: decode(bytes).clean,
      path: path.resolve(profile.cwd, test.path),
      caseIndex: test.caseIndex,
    };
    const format = await FORMATS[options.format ?? detectFormat(task.path, task.source, options)]();
    const layout = format.layout?.(task, profile.format);
    workDir = layout ? workDirs.createFor(layout) : workDirs.create(test.file);
    const innerDir = layout?.work && path.join(workDir, layout.work);
    const updates = new ProposedUpdates({
      accept,
      maxBytes,
      isRequested: options.update,
      companions,
      redactor,
      workDir,
    });
    const context = new TestContext({
      name: test.id,
      file: test.path,
      workDir: innerDir ?? workDir,
      outerDir: workDir,
      tempDir: layout && path.join(workDir, layout.temp),
      env: profile.env(innerDir ?? workDir),
      log,
      updates,
      signal,
      settings: profile.runtime,
      redactor,
    });
    const end = await context.run(() => format.run(context, task, profile.format));
    return {
      ...log.finish(end.cancelled),
      ...end,
      workDir,
      innerDir,
      updates,
      durationMs: Math.round(performance.now() - started),
    };
  } catch (error) {
    return { ...failedExecution(error), workDir };
  } finally {
    cancelTimer();
    interrupt.removeEventListener('abort', cancel);
  }
}

/** For what goes wrong outside any line. */
export function failedExecution(error: unknown): Execution {
  const why: Diagnostic =
    error instanceof TestError ? error.diagnostic : { code: 'error', message: messageOf(error) };
  return { phases: [], failures: [{ ...why, line: 1 }], warnings: [], cancelled: false, durationMs: 0 };
}

export function executionStatus({ failures, cancelled, skipped }: Execution): Status {
  if (failures.length > 0) return 'failed';
  if (cancelled) return 'not-run';
  return skipped === undefined ? 'passed' : 'skipped';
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
