// One running test, as every format sees it: its directory and variables, its programs, its log and its failures.
import fs from 'node:fs';
import path from 'node:path';
import type { Launch } from '../process/backend.js';
import type { Program } from '../process/program.js';
import { ProcessScope } from '../process/scope.js';
import type { RawFailure } from '../results/events.js';
import type { Log } from '../results/log.js';
import type { Redactor } from '../results/redact.js';
import { untilAborted } from '../util/cancel.js';
import { type Diagnostic, type Evidence, reworded } from '../util/diagnostic.js';
import { FileError, Skipped, TestError } from '../util/errors.js';
import { statFile, withCause } from '../util/files.js';
import { WINDOWS } from '../util/platform.js';
import { messageOf } from '../util/text.js';
import { type Variable, Variables } from '../util/variables.js';
import { CleanUpClock } from './clean-up.js';
import type { ContextParts, RuntimeSettings, TestEnd } from './context-parts.js';
import { homeHints } from './hints.js';
import type { CapturedOutput, JobResult, RunningJob } from './job.js';
import { libraryPathHint } from './library-path.js';
import { liveOutputOf } from './live-output.js';
import { logOutput, outputBoxes } from './output.js';
import { shellLine } from './shell.js';
import type { ProposedUpdates } from './updates.js';

const TEMP_VARIABLES = WINDOWS ? ['TMPDIR', 'TMP', 'TEMP'] : ['TMPDIR'];

export class TestContext {
  readonly name: string;
  readonly file: string;
  readonly workDir: string;
  readonly tempDir: string;
  readonly env: Variables;
  readonly log: Log;
  readonly updates: ProposedUpdates;
  readonly settings: RuntimeSettings;
  readonly lock: ContextParts['lock'];
  readonly #redactor: Redactor;
  readonly #processes: ProcessScope;
  readonly #interrupt: AbortSignal;
  /** With whether each is in the background. */
  readonly #jobs = new Map<RunningJob, boolean>();
  readonly #deferred: { action: () => unknown; line: number; isCommand: boolean }[] = [];
  readonly #evidenceSources: (() => Evidence[])[] = [];
  readonly #end: TestEnd = { cancelled: false };
  #signal: AbortSignal;
  #clock?: CleanUpClock;
  #dir: string;
  #line = 1;
  #source = '';
  /** What the current step has printed, which is the evidence if it times out. */
  #stepOutput?: CapturedOutput;
  #hasLibraryHint = false;

  constructor({
    name,
    file,
    workDir,
    env,
    log,
    updates,
    signal,
    interrupt,
    settings,
    redactor,
    lock,
    ...layout
  }: ContextParts) {
    this.name = name;
    this.file = file;
    this.workDir = this.#dir = workDir;
    this.tempDir = layout.tempDir ?? path.join(workDir, settings.tempFolder);
    withCause('cannot make the temporary directory', () => fs.mkdirSync(this.tempDir));
    this.env = new Variables([...TEMP_VARIABLES.map((key): Variable => [key, this.tempDir]), ...env]);
    this.env.set('PWD', workDir);
    this.log = log;
    this.updates = updates;
    this.#signal = signal;
    this.#interrupt = interrupt;
    this.settings = settings;
    this.lock = lock;
    this.#redactor = redactor;
    this.#processes = new ProcessScope(layout.outerDir ?? workDir);
    signal.addEventListener('abort', this.#stopJobs);
  }

  /** Aborts on a time-out or a cancellation. While a deferred command runs, it is that command's own. */
  get signal(): AbortSignal {
    return this.#signal;
  }

  /** Runs the whole test, then what it deferred, and leaves no process behind. */
  async run(test: () => Promise<void>): Promise<TestEnd> {
    try {
      await this.guard(test);
      await this.runDeferredCommands();
      for (let deferred; (deferred = this.#deferred.pop());) {
        const { action, line } = deferred;
        await untilAborted(this.signal, action, true).catch((error: unknown) => {
          this.log.fail({
            line,
            code: 'plugin-error',
            message: `a deferred action failed: ${messageOf(error)}`,
          });
        });
      }
      if (!this.log.hasFailure && !this.isSkipped && !this.#end.cancelled)
        for (const warning of this.updates.soundness.warnings()) this.log.warn(warning);
      if (this.log.hasFailure) this.#noteFailurePlace();
      return this.#end;
    } finally {
      this.#clock?.close();
      this.#processes.destroy();
    }
  }

  /** Runs what was deferred as a command. Call it before the background jobs are ended. */
  async runDeferredCommands(): Promise<void> {
    const [outer, lastLine] = [this.#signal, this.#line];
    for (let at; (at = this.#deferred.findLastIndex(({ isCommand }) => isCommand)) >= 0;) {
      const [deferred] = this.#deferred.splice(at, 1);
      await this.#clock?.limit(async (signal) => {
        this.#signal = signal;
        signal.addEventListener('abort', this.#stopJobs);
        try {
          await deferred?.action();
        } catch (error) {
          // What a cancelled test cleans up may not be there yet, and a cancelled test has not failed.
          const isCancelled = outer.aborted && !(outer.reason instanceof TestError);
          if (isCancelled) this.log.note(signal.aborted ? 'cancelled' : this.abbreviate(messageOf(error)));
          if (isCancelled) this.#end.cancelled = true;
          else if (!(error instanceof Skipped)) this.fail(error);
        }
        this.#signal = outer;
      });
    }
    this.#line = lastLine;
  }

  /** Records what `part` throws on the current line. */
  guard(part: () => Promise<void>): Promise<void> {
    return part().catch((error: unknown) => {
      if (!(error instanceof Skipped)) this.fail(error);
    });
  }

  get dir(): string {
    return this.#dir;
  }

  get searchPath(): string {
    return this.env.get('PATH') ?? '';
  }

  /** One spelling for each place, without a final slash that would lead through a link. */
  resolve(name: string): string {
    return path.resolve(this.#dir, name);
  }

  /** A format's own layout is not `logged`, since the user wrote no command for it. */
  chdir(name: string, { logged = true } = {}): void {
    const dir = this.resolve(name);
    const stats = statFile(dir);
    if (!stats?.isDirectory())
      throw new FileError(`cannot enter ${name}: ${stats ? 'it is not a directory' : 'it does not exist'}`);
    if (logged && dir !== this.#dir) this.log.shell(shellLine(this.workDir, ['cd', dir]), true);
    this.#dir = dir;
    this.env.set('PWD', dir);
  }

  /** Writes the work directory as `$WORK`, so that messages are short and the same on every run. */
  readonly abbreviate = (text: string): string => text.replaceAll(this.workDir, '$WORK');

  /** For a format that parses output in order to explain it. Everything else leaves redaction to the event stream. */
  redact(output: Buffer): Buffer {
    return this.#redactor.bytes(output);
  }

  get line(): number {
    return this.#line;
  }

  /** The current step, as the log shows it. */
  get source(): string {
    return this.#source;
  }

  /** Makes a line of the test's file the current one. With `source`, it also starts an entry in the log. */
  moveTo(line: number, source?: string): void {
    this.#line = line;
    this.#stepOutput = undefined;
    if (source !== undefined) this.log.step(line, (this.#source = source));
  }

  showOutput(output: CapturedOutput): void {
    this.#stepOutput = output;
    logOutput(this.log, output);
    const hint = !this.#hasLibraryHint && libraryPathHint(this.env, output);
    if (!hint) return;
    this.#hasLibraryHint = true;
    this.log.hintOnFirstFailure(() => [hint]);
  }

  /** Every later failure also shows what `source` then gives. */
  showOnFailure(source: () => Evidence[]): void {
    this.#evidenceSources.push(source);
  }

  startProcess(launch: Launch): Promise<Program> {
    return this.#processes.start(launch);
  }

  /** Stops the job if the test times out or is cancelled before the job has ended. */
  async waitFor(job: RunningJob, { background = false } = {}): Promise<JobResult> {
    this.#jobs.set(job, background);
    this.#stopJobs();
    const { live } = this.log;
    const endFollowing = live && !background ? liveOutputOf(live).follow(job) : undefined;
    const result = await job.done;
    endFollowing?.(result);
    this.#jobs.delete(job);
    return result;
  }

  /** Throws for what fails a job's line whatever the test expects of the job. */
  checkJob(result: JobResult, line = this.#line, { mayJoinStreams = false } = {}): void {
    this.signal.throwIfAborted();
    this.updates.soundness.noteExit(result, line, { mayJoinStreams });
    if (result.fatal) throw TestError.from(result.fatal);
    if (result.warning) this.warn(result.warning, line);
  }

  /**
   * Runs `action` when the test ends, however it ends. The last deferred runs first, but commands come before all
   * else: they may still use the test's jobs and start programs, and what they throw fails their current line.
   */
  defer(action: () => unknown, { isCommand = false } = {}): void {
    this.#deferred.push({ action, line: this.#line, isCommand });
    if (isCommand) this.keepBackgroundJobs();
  }

  /** A time-out or a cancellation will leave them running until the test's end, since a clean-up may need them. */
  keepBackgroundJobs(): void {
    this.#clock ??= new CleanUpClock(this.#signal, this.#interrupt, () => this.#processes.destroy());
  }

  get isSkipped(): boolean {
    return this.#end.skipped !== undefined;
  }

  markSkipped(reason: string): void {
    this.#end.skipped = this.#redactor.byName(reason, this.#source);
  }

  get isXfailed(): boolean {
    return this.#end.xfailed ?? false;
  }

  markXfailed(reason: string): void {
    this.markSkipped(reason);
    this.#end.xfailed = true;
  }

  skip(reason = ''): never {
    this.markSkipped(reason);
    throw new Skipped('the test was skipped');
  }

  warn(warning: Diagnostic, line = this.#line): void {
    this.updates.soundness.noteWarning(warning, line);
    this.log.warn({ ...reworded(warning, this.abbreviate), line });
  }

  /** Records a failure, and goes on. After a time-out the time-out is the cause, and a cancelled test has not failed. */
  fail(
    error: unknown,
    {
      line = this.#line,
      hints = [],
      ...call
    }: Partial<Pick<RawFailure, 'line' | 'hints' | 'command' | 'args'>> = {},
  ): void {
    const { aborted } = this.signal;
    const cause: unknown = aborted ? this.signal.reason : error;
    this.#end.cancelled ||= aborted;
    if (aborted && !(cause instanceof TestError)) return;

    const why = reworded(diagnosticOf(cause), this.abbreviate);
    const removed = statFile(this.workDir) ? [] : ['the work directory has been removed'];
    const output = why.code === 'timeout' && line === this.#line && this.#stepOutput;
    const own = output ? outputBoxes(output) : why.evidence;
    const more = this.#evidenceSources.flatMap((source) => source());
    const home = why.code === 'file-error' ? homeHints(this.env, why.message) : [];
    this.#noteFailurePlace();
    this.log.fail({
      ...why,
      ...call,
      line,
      evidence: more.length > 0 ? [...new Set([...(own ?? []), ...more])] : own,
      hints: [...removed, ...(why.hints ?? []), ...home, ...hints].map(this.abbreviate),
    });
  }

  /** Deferred commands may need the background jobs, so the script ends those after them. */
  readonly #stopJobs = (): void => {
    if (!this.#signal.aborted) return;
    for (const [job, background] of this.#jobs) if (!(background && this.#clock)) job.stop();
  };

  #noteFailurePlace(): void {
    this.#end.atFailure ??= { dir: this.#dir, env: this.env.entries() };
  }
}

/** An error that is not a `TestError` most often comes from a plugin, whose author needs its place. */
function diagnosticOf(error: unknown): Diagnostic {
  if (error instanceof TestError) return error.diagnostic;
  const frame = error instanceof Error ? /^ +(at (?!.*\bnode:).*)$/m.exec(error.stack ?? '')?.[1] : undefined;
  return { code: 'error', message: messageOf(error), hints: frame ? [`thrown ${frame}`] : [] };
}
