// Waits for a script's jobs, in the foreground and the background, and gives their output to the script.
import type { TestContext } from '../runtime/context.js';
import type { EchoMatches } from '../runtime/interactive/echo-matches.js';
import type { JobReader } from '../runtime/interactive/reader.js';
import { type JobResult, type JobTerminal, type RunningJob, uncheckedFailure } from '../runtime/job.js';
import { logOutput } from '../runtime/output.js';
import { GRACE_MS } from '../util/cancel.js';
import { reworded } from '../util/diagnostic.js';
import { TestError } from '../util/errors.js';
import { judge } from './judge.js';
import { ON_TERMINAL, type Streams } from './streams.js';
import type { Expect } from './syntax/statement.js';

export interface StartedJob {
  job: RunningJob;
  expect: Expect;
  line: number;
  /** Empty for a plain `&`. */
  name: string;
  /** The place of its line, if that is not in the test's file. */
  origin?: string;
  reader?: JobReader;
  echoMatches?: EchoMatches;
  /** `await` has found these patterns in its output. */
  awaited?: Set<string>;
  /** The line that waited for it. */
  waitedAt?: number;
}

/** `names` are those that there are. */
export function unknownJob(name: string, names: string[], waitedAt?: number): TestError {
  const hint = waitedAt
    ? `line ${waitedAt} has already waited for it`
    : names.length > 0
      ? `the jobs with names are: ${names.join(', ')}`
      : `start it with &${name}&`;
  return new TestError('job', `no background job is called ${name}`, {
    fields: { job: name },
    hints: [hint],
  });
}

export function notOnTerminal(name: string): TestError {
  return new TestError('job', `the job ${name} has no terminal: start it with term`, {
    fields: { job: name },
  });
}

export class Jobs {
  readonly #test: TestContext;
  readonly #streams: Streams;
  #background: StartedJob[] = [];
  /** By name. Their screens outlast them. */
  readonly #onTerminals = new Map<string, StartedJob>();
  /** By name, the line that last waited for a job. */
  readonly #waitedAt = new Map<string, number>();
  /** What the last `wait` left in stdout, and the terminal if that is the text of one. */
  #lastWait?: { stdout: Buffer; terminal?: JobTerminal };

  constructor(test: TestContext, streams: Streams) {
    this.#test = test;
    this.#streams = streams;
  }

  /** Warns if `pattern` has matched the output of a job that was waited for only in the echo of its typing. */
  async warnIfEchoed(pattern: string, output: Buffer): Promise<void> {
    const { stdout, terminal } = this.#lastWait ?? {};
    if (!terminal || stdout !== output) return;
    const { partOfEchoWarning } = await import('../runtime/interactive/echo-matches.js');
    const warning = await partOfEchoWarning(pattern, terminal, this.#test.signal);
    if (warning) this.#test.warn(warning);
  }

  has(name: string): boolean {
    return name !== '' && this.#background.some((started) => started.name === name);
  }

  /** The background job of that name, or all of them. */
  select(name?: string): StartedJob[] {
    return name === undefined ? [...this.#background] : [this.named(name)];
  }

  named(name: string): StartedJob {
    const named = this.#background.filter((started) => started.name !== '');
    const found = named.find((started) => started.name === name);
    if (found) return found;
    const names = named.map((started) => started.name);
    throw unknownJob(name, names, this.#waitedAt.get(name));
  }

  /** The last job of that name, if it was on a terminal and has been waited for. */
  waitedOnTerminal(name: string): StartedJob | undefined {
    return name === '' || this.has(name) ? undefined : this.#onTerminals.get(name);
  }

  leave(started: StartedJob): void {
    const { terminal } = started.job;
    this.#onTerminals.delete(started.name);
    if (terminal) {
      this.#onTerminals.set(started.name, started);
      const isCurrent = (): boolean => [undefined, this.#test.line].includes(started.waitedAt);
      this.#test.showOnFailure(() => (isCurrent() ? terminal.boxes().slice(-1) : []));
    }
    this.#background.push(started);
    void this.#test.waitFor(started.job, { background: true });
    this.#streams.clear();
  }

  /** Waits for a job in the foreground. */
  async finish(job: RunningJob, expect: Expect): Promise<void> {
    const { line } = this.#test;
    const result = await this.#test.waitFor(job);
    this.#streams.record(result);
    this.#test.showOutput(result);
    await this.#check({ expect, line }, result);
  }

  /**
   * Leaves the joined output of the jobs in the streams, and throws for the first that went wrong. The others
   * then have a moment to end by themselves, because one of them may know why.
   */
  async wait(jobs: StartedJob[]): Promise<void> {
    // They are in the foreground now, so a time-out stops them before the deferred commands run.
    for (const { job } of jobs) void this.#test.waitFor(job);
    const results: JobResult[] = [];
    let failure: { error: unknown; line: number; timer: NodeJS.Timeout } | undefined;
    for (const started of jobs) {
      const result = await this.#collect(started);
      results.push(result);
      await this.#check(started, result).catch((error: unknown) => {
        failure ??= { error, line: started.line, timer: setTimeout(() => this.#stop(), GRACE_MS) };
      });
    }
    if (jobs.length > 0 && jobs.every(({ job }) => job.terminal)) this.#streams.expectAbsent(ON_TERMINAL);
    this.#streams.record({
      stdout: Buffer.concat(results.map((result) => result.stdout)),
      stderr: Buffer.concat(results.map((result) => result.stderr)),
      tty: results.some(({ tty }) => tty)
        ? Buffer.concat(results.flatMap(({ tty }) => tty ?? []))
        : undefined,
      exit: results.at(-1)?.exit,
    });
    const terminal = jobs.length === 1 ? jobs[0]?.job.terminal : undefined;
    this.#lastWait = { stdout: this.#streams.stdout, terminal };
    if (!failure) return this.#warnOfEchoes(jobs);
    const { error, line, timer } = failure;
    clearTimeout(timer);
    throw error instanceof TestError
      ? TestError.from(reworded(error.diagnostic, (message) => `the job of line ${line}: ${message}`))
      : error;
  }

  /** Ends the jobs that were never waited for. With `onFailure`, each must have ended as its prefix says. */
  async close(onFailure?: (line: number, error: unknown) => void): Promise<void> {
    const isPassing = !this.#test.log.hasFailure && !this.#test.isXfailed && !this.#test.signal.aborted;
    if (isPassing && !this.#test.isSkipped) await this.#test.guard(() => this.#warnOfEchoes(this.select()));
    this.#stop();
    for (const started of this.select()) {
      const result = await this.#collect(started);
      // Lost output is reported even where the status is ignored.
      if (!onFailure && result.fatal) this.#test.log.fail({ ...result.fatal, line: started.line });
      if (onFailure)
        await this.#check(started, result).catch((error: unknown) => onFailure(started.line, error));
      else if (isPassing && !result.fatal) await this.#warnIfFailed(started, result);
    }
  }

  async #warnIfFailed({ expect, line, origin }: StartedJob, result: JobResult): Promise<void> {
    const warning = await uncheckedFailure(result, { isExpected: expect !== 'success' });
    if (!warning) return;
    const { soundness } = this.#test.updates;
    soundness.noteExit(result, line);
    soundness.noteRead(result.screen ? result.stdout : result.stderr);
    this.#test.warn(origin ? reworded(warning, (text) => `${origin}: ${text}`) : warning, line);
  }

  async #warnOfEchoes(jobs: StartedJob[]): Promise<void> {
    for (const { echoMatches } of jobs)
      for (const warning of (await echoMatches?.takeWarnings()) ?? []) this.#test.warn(warning, warning.line);
  }

  #stop(): void {
    for (const { job } of this.#background) job.stop();
  }

  async #collect(started: StartedJob): Promise<JobResult> {
    const result = await started.job.done;
    started.waitedAt = this.#test.line;
    if (started.name) this.#waitedAt.set(started.name, started.waitedAt);
    this.#background = this.#background.filter((other) => other !== started);
    this.#test.log.job(started.line);
    logOutput(this.#test.log, result);
    return result;
  }

  async #check(
    { expect, line, awaited }: Pick<StartedJob, 'expect' | 'line' | 'awaited'>,
    result: JobResult,
  ): Promise<void> {
    this.#test.checkJob(result, line, { mayJoinStreams: true });
    if (awaited) await this.#test.updates.soundness.noteAwaited(result, awaited, this.#test.signal);
    await judge(this.#test, expect, result.check, line);
  }
}
