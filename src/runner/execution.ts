// One execution of a test: its format runs it once, in a new work directory and under the time limit.
import { setMaxListeners } from 'node:events';
import path from 'node:path';
import { type Options, type SetupArchive, writesTests } from '../config/project.js';
import { logOpening } from '../config/log-opening.js';
import { repositoryRoot } from '../config/repository.js';
import type { StoreEnvironment } from '../config/secrets/withheld.js';
import type { FormatSettings, Inheritance, Task } from '../formats/format.js';
import { FORMATS } from '../formats/index.js';
import { cleanSourceOf, formatOf } from '../formats/shared-source.js';
import type { FailureSnapshot } from '../results/events.js';
import { type ExecutionRecord, Log } from '../results/log.js';
import type { Redactor } from '../results/redact.js';
import type { Status } from '../results/types.js';
import type { Place, RuntimeSettings, TestEnd } from '../runtime/context-parts.js';
import { TestContext } from '../runtime/context.js';
import { type Companions, ProposedUpdates } from '../runtime/updates.js';
import type { TestFile } from '../select/test-file.js';
import type { Diagnostic } from '../util/diagnostic.js';
import { TestError } from '../util/errors.js';
import { messageOf } from '../util/text.js';
import type { Variable } from '../util/variables.js';
import { Locking, type LockSettings } from './locking.js';
import { conflictWarning } from './merge-conflicts.js';
import type { Observer } from './observer.js';
import { TimeLimit } from './time-limit.js';
import type { WorkDirs } from './work-dirs.js';

/** What the tests of one suite and variant run with. */
export interface Profile {
  options: Options;
  format: FormatSettings;
  runtime: RuntimeSettings;
  setupOnce: readonly SetupArchive[];
  env: (workDir: string) => Variable[];
  forBundle?: { options: FailureSnapshot['options']; storeEnvironment: StoreEnvironment };
  redactor: Redactor;
  interrupt: AbortSignal;
  /** Where tests' paths start. A plugin may change the process's own. */
  cwd: string;
  observer?: Observer;
}

/** A test's files as they are, or as an update would have them. */
export interface TestContent {
  source: Buffer;
  /** This is the file of which `source` is a changed copy. */
  original?: Buffer;
  /** Those that differ from what is on disk. */
  companions?: Companions;
}

export interface Execution extends ExecutionRecord, TestEnd {
  /** All that the execution leaves. It is `$WORK`, unless the format's layout has that in `innerDir`. */
  workDir?: string;
  innerDir?: string;
  durationMs: number;
  /** Why it was cancelled, if that is known. */
  cancelReason?: string;
  /** It ended early to avoid a deadlock. `executeTest` then starts another. */
  hasGivenWay?: boolean;
  updates?: Pick<ProposedUpdates, 'changes' | 'read' | 'soundness' | 'largest' | 'rest'>;
  format?: string;
  /** Under `--shell`, where the failing command began, if one shell ran it among others. */
  inSession?: Place;
}

export interface ExecutionSettings extends LockSettings {
  /** New output is collected in `updates` rather than failing the test. */
  accept?: boolean;
  /** New output up to this size is collected, whether it is accepted or not. */
  maxBytes?: number;
  inherited?: Inheritance;
  /**
   * For a setup-once whose script has passed. Its jobs and deferred actions wait for this. `standBy` releases its locks
   * and stops its clock.
   */
  afterScript?: (test: TestContext, standBy: (until: Promise<unknown>) => Promise<void>) => Promise<void>;
}

/** Never rejects. */
export async function executeTest(
  profile: Profile,
  workDirs: WorkDirs,
  test: Pick<TestFile, 'id' | 'file' | 'path' | 'caseIndex'>,
  content: TestContent,
  settings: ExecutionSettings = {},
): Promise<Execution> {
  for (const locks = new Set<string>(); ;) {
    const execution = await executeOnce(profile, workDirs, test, content, settings, locks);
    if (!execution.hasGivenWay) return execution;
    await workDirs.discard(execution.workDir);
  }
}

async function executeOnce(
  profile: Profile,
  workDirs: WorkDirs,
  test: Pick<TestFile, 'id' | 'file' | 'path' | 'caseIndex'>,
  { source: bytes, original, companions = new Map() }: TestContent,
  settings: ExecutionSettings,
  locks: Set<string>,
): Promise<Execution> {
  const { accept = false, maxBytes = 0, inherited, afterScript } = settings;
  const { options, redactor, interrupt } = profile;
  const controller = new AbortController();
  const { signal } = controller;
  setMaxListeners(0, signal);
  const limit = new TimeLimit(options.timeout.ms, () => {
    const hints = ['if the test is only slow, raise the timeout option'];
    controller.abort(new TestError('timeout', `timed out after ${options.timeout.text}`, { hints }));
  });
  const locking = new Locking(settings, locks, limit, controller);
  const cancel = (): void => controller.abort(interrupt.reason);
  interrupt.addEventListener('abort', cancel);
  if (interrupt.aborted) cancel();

  const live = profile.observer?.liveLog?.(test);
  const log = new Log({ redactor, verbose: options.verbose, strict: options.strict, live });
  const started = performance.now();
  let workDir: string | undefined;
  try {
    const task: Task = {
      source: cleanSourceOf(bytes),
      path: path.resolve(profile.cwd, test.path),
      caseIndex: test.caseIndex,
      original: original && cleanSourceOf(original),
    };
    const formatName = formatOf(task.path, task.source, options);
    const format = await FORMATS[formatName]();
    const own = inherited
      ? { ...profile.format, setup: { ...profile.format.setup, inherited } }
      : profile.format;
    const layout = format.layout?.(task, own);
    workDir = layout ? workDirs.createFor(layout) : workDirs.create(test.file);
    const innerDir = layout?.work && path.join(workDir, layout.work);
    const updates = new ProposedUpdates({
      accept,
      maxBytes,
      isRequested: writesTests(options),
      companions,
      source: task.source,
      redactor,
      workDir,
      checkout: checkoutOf(profile),
    });
    const context: TestContext = new TestContext({
      name: test.id,
      file: test.path,
      workDir: innerDir ?? workDir,
      outerDir: workDir,
      tempDir: layout && path.join(workDir, layout.temp),
      env: profile.env(innerDir ?? workDir),
      log,
      updates,
      signal,
      interrupt,
      settings: profile.runtime,
      redactor,
      lock: (names) => locking.take(context, names),
    });
    log.openWith(logOpening(options, context, redactor));
    const standBy = async (until: Promise<unknown>): Promise<void> => {
      locking.close();
      log.discount(await limit.pauseUntil(until, { afresh: true }));
    };
    if (afterScript) task.onPass = () => afterScript(context, standBy);
    let inSession: Place | undefined;
    if (profile.observer?.onFailure)
      task.noteSession = (placeAt) => (inSession = placeAt(log.firstFailedLine ?? 0));
    const conflict = await conflictWarning(formatName, task);
    if (conflict) context.warn(conflict, conflict.line);
    const end = await context.run(() => format.run(context, task, own));
    const record = log.finish(end.cancelled);
    const reasons = record.failures.length > 0 && (await import('../formats/reasons.js'));
    return {
      ...record,
      failures: reasons ? reasons.withFormatHint(record.failures, formatName, task, options) : [],
      ...end,
      workDir,
      innerDir,
      inSession,
      format: formatName,
      updates,
      durationMs: Math.round(performance.now() - started - limit.pausedMs),
      cancelReason: typeof signal.reason === 'string' ? signal.reason : undefined,
      hasGivenWay: locking.hasGivenWay,
    };
  } catch (error) {
    return { ...failedExecution(error), workDir };
  } finally {
    limit.end();
    locking.close();
    interrupt.removeEventListener('abort', cancel);
  }
}

const checkouts = new WeakMap<Profile, string>();

function checkoutOf(profile: Profile): string {
  const folder = profile.options.project?.root ?? profile.cwd;
  const checkout = checkouts.get(profile) ?? repositoryRoot(folder) ?? folder;
  checkouts.set(profile, checkout);
  return checkout;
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

/** It passed, or failed as its `xfail` said that it would. */
export function isAsExpected(execution: Execution): boolean {
  const status = executionStatus(execution);
  return status === 'passed' || (status === 'skipped' && execution.xfailed === true);
}
