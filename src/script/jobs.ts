// Waits for jobs, in the foreground and the background, and gives their output to the script.
import { logOutput } from '../runtime/output.js';
import { EMPTY } from '../util/bytes.js';
import { GRACE_MS } from '../util/cancel.js';
import { TestError } from '../util/errors.js';
import type { Expect, JobResult, RunningJob } from './command.js';
import { judge } from './judge.js';
import type { ScriptState } from './state.js';

export interface StartedJob {
  job: RunningJob;
  expect: Expect;
  line: number;
  /** Empty for a plain `&`. */
  name: string;
}

export class Jobs {
  private background: StartedJob[] = [];
  private foreground?: RunningJob;

  constructor(private readonly state: ScriptState) {}

  has(name: string): boolean {
    return name !== '' && this.background.some((started) => started.name === name);
  }

  /** The background job of that name, or all of them. */
  select(name?: string): StartedJob[] {
    if (name === undefined) return [...this.background];
    if (this.has(name)) return this.background.filter((started) => started.name === name);
    const names = this.background.map((started) => started.name).filter(Boolean);
    const hint =
      names.length > 0 ? `the jobs with names are: ${names.join(', ')}` : `start it with &${name}&`;
    throw new TestError(`no background job is called ${name}`, { hints: [hint] });
  }

  leave(started: StartedJob): void {
    this.background.push(started);
    this.state.stdout = this.state.stderr = EMPTY;
    this.state.exit = undefined;
  }

  async finish(started: StartedJob): Promise<void> {
    this.foreground = started.job;
    if (this.state.signal.aborted) started.job.stop();
    const result = await started.job.done;
    this.foreground = undefined;
    this.state.stdout = result.stdout;
    this.state.stderr = result.stderr;
    this.state.exit = result.exit;
    if (result.tty) this.state.ttyout = result.tty;
    logOutput(this.state, result);
    await this.check(started, result);
  }

  /**
   * Leaves the joined output of the jobs in the buffers, and throws for the first that went wrong. The others
   * then have a moment to end by themselves, because one of them may know why.
   */
  async wait(jobs: StartedJob[]): Promise<void> {
    const results: JobResult[] = [];
    let failure: { error: unknown; line: number; timer: NodeJS.Timeout } | undefined;
    for (const started of jobs) {
      const result = await this.collect(started);
      results.push(result);
      await this.check(started, result).catch((error: unknown) => {
        failure ??= { error, line: started.line, timer: setTimeout(this.stop, GRACE_MS) };
      });
    }
    this.state.stdout = Buffer.concat(results.map((result) => result.stdout));
    this.state.stderr = Buffer.concat(results.map((result) => result.stderr));
    this.state.exit = results.at(-1)?.exit;
    if (!failure) return;
    const { error, line, timer } = failure;
    clearTimeout(timer);
    throw error instanceof TestError
      ? new TestError(`the job of line ${line}: ${error.message}`, error.details)
      : error;
  }

  /** Stops every job. A later `wait` or `close` collects them. */
  readonly stop = (): void => {
    this.foreground?.stop();
    for (const { job } of this.background) job.stop();
  };

  /** Ends the jobs that were never waited for. With `onFailure`, each must have met its expectation. */
  async close(onFailure?: (line: number, error: unknown) => void): Promise<void> {
    this.stop();
    for (const started of this.select()) {
      const result = await this.collect(started);
      // Lost output is reported even where the status is ignored.
      if (!onFailure && result.fatal) this.state.log.fail(started.line, result.fatal);
      if (!onFailure) continue;
      await this.check(started, result).catch((error: unknown) => {
        onFailure(started.line, error);
      });
    }
  }

  private async collect(started: StartedJob): Promise<JobResult> {
    const result = await started.job.done;
    this.background = this.background.filter((other) => other !== started);
    this.state.log.note(`the background job of line ${started.line}:`);
    logOutput(this.state, result);
    return result;
  }

  private async check({ expect, line }: StartedJob, result: JobResult): Promise<void> {
    this.state.signal.throwIfAborted();
    if (result.fatal) throw new TestError(result.fatal.message, result.fatal);
    if (result.warning) this.state.warn(result.warning, line);
    await judge(this.state, expect, result.verdict, line);
  }
}
