// Follows the names of a script's background jobs, without a run.
import type { KnownJobs, ScriptCommand } from '../command.js';
import { notOnTerminal, unknownJob } from '../jobs.js';
import type { Statement } from '../syntax/statement.js';
import { builtInName } from './arguments.js';

export class JobNames implements KnownJobs {
  /** Whether each may be on a terminal. Conditions may choose between several lines that start one name. */
  readonly #started = new Map<string, boolean>();
  /** A project's command may start jobs of any name. */
  #isComplete = true;

  /** Takes each line in its turn. */
  see({ jobName }: Statement, command: ScriptCommand): void {
    const builtIn = builtInName(command);
    if (!builtIn && command.role) this.#isComplete = false;
    if (jobName && !('run' in command) && !this.#started.get(jobName))
      this.#started.set(jobName, builtIn === 'term');
  }

  need(name: string, { onTerminal = false } = {}): void {
    if (!this.#isComplete) return;
    if (!this.#started.has(name)) throw unknownJob(name, [...this.#started.keys()]);
    if (onTerminal && !this.#started.get(name)) throw notOnTerminal(name);
  }
}
