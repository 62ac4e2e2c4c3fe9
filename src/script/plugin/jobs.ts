// The jobs that plugins start. One may be returned or stopped by later code, so they are judged when the test ends.
import type { TestContext } from '../../runtime/context.js';
import { type JobResult, type RunningJob, uncheckedFailure } from '../../runtime/job.js';
import { reworded } from '../../util/diagnostic.js';
import type * as api from './api.js';

/** Whose code is running. A setup hook may leave a server to run until the test ends. */
export interface JobStarter {
  name: string;
  mayLeaveJobs?: boolean;
}

interface PluginJob {
  starter: JobStarter;
  line: number;
  job?: RunningJob;
  result?: JobResult;
  fate?: 'returned' | 'stopped';
}

const handles = new WeakMap<object, PluginJob>();

export class PluginJobs {
  starter: JobStarter = { name: 'a plugin' };
  readonly #test: TestContext;
  readonly #started: PluginJob[] = [];

  /** It must be made before a plugin can defer anything, so that a deferred `stop` comes first. */
  constructor(test: TestContext) {
    this.#test = test;
    test.defer(() => this.#warnOfDropped());
  }

  async add(starting: RunningJob | PromiseLike<RunningJob>): Promise<api.Job> {
    const entry: PluginJob = { starter: this.starter, line: this.#test.line };
    this.#started.push(entry);
    let job: RunningJob;
    try {
      job = entry.job = await starting;
    } catch (error) {
      this.#started.splice(this.#started.indexOf(entry), 1);
      throw error;
    }
    void job.done.then((result) => {
      if (entry.fate !== 'returned') entry.result = result;
    });
    const handle = {
      stop() {
        entry.fate ??= 'stopped';
        job.stop();
      },
    };
    handles.set(handle, entry);
    return handle;
  }

  async #warnOfDropped(): Promise<void> {
    const test = this.#test;
    if (test.log.hasFailure || test.signal.aborted || test.isSkipped) return;
    for (const { starter, line, result, fate } of this.#started) {
      if (fate === 'returned') continue;
      if (fate === 'stopped' || starter.mayLeaveJobs) {
        const failure = result && (await uncheckedFailure(result));
        if (failure)
          test.warn(
            reworded(failure, (text) => `${starter.name}: ${text}`),
            line,
          );
      } else {
        const message = `${starter.name} started a job and neither returned nor stopped it, so nothing checks how it ends: return it, or use state.run`;
        test.warn({ code: 'plugin-error', message }, line);
      }
    }
  }
}

/** Undefined unless `value` is what `state.start` gave. The caller must see to the job. */
export function takeJob(value: unknown): RunningJob | undefined {
  const entry = handles.get(value as object);
  if (entry) entry.fate = 'returned';
  return entry?.job;
}
