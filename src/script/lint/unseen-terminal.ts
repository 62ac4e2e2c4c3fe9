// Finds a test that starts a program on a terminal, or types at one, and ends without looking at what came of it.
import type { TestContext } from '../../runtime/context.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import type { ScriptCommand } from '../command.js';
import type { Statement } from '../syntax/statement.js';
import { builtInName, isPause } from './arguments.js';

/**
 * These learn nothing of a job that is still running. Any other command may, as by reading a file that the job wrote.
 * `defer` and `eventually` are judged by the lines that they run.
 */
const BLIND = new Set(
  'cd defer echo env eventually fake freeport kill lock mkdir send serve stderr stdout term ttyout'.split(
    ' ',
  ),
);

export class UnseenTerminal {
  #unseen?: Diagnostic & { line: number };
  #isCleaningUp = false;

  /** The warning is for a test that ends here. */
  get warning(): (Diagnostic & { line: number }) | undefined {
    return this.#unseen;
  }

  /** A test that failed, or did not run to its end, had no chance to look. */
  warnIfPassing(test: TestContext): void {
    const isPassing = !test.log.hasFailure && !test.isSkipped && !test.signal.aborted;
    if (this.#unseen && isPassing) test.warn(this.#unseen, this.#unseen.line);
  }

  /** The commands that follow are deferred ones. */
  startCleanUp(): void {
    this.#isCleaningUp = true;
  }

  /** Takes each command in its turn. One that sets up or cleans up has no `line`, and needs no check after it. */
  see({ jobName }: Statement, command: ScriptCommand, args: string[], line: number | undefined): void {
    const name = builtInName(command) ?? '';
    const isInBackground = jobName !== undefined;
    const isBlind = name === 'term' ? isInBackground : BLIND.has(name) || isPause(command, args);
    if (!isBlind) this.#unseen = undefined;
    if (!isBlind || line === undefined || this.#isCleaningUp || (name !== 'send' && name !== 'term')) return;
    const message =
      name === 'send'
        ? 'the test ends without seeing what the program makes of these keys: await its answer, or wait for it'
        : 'nothing reads this terminal, so the test passes whatever the program does: await its output, or wait for it';
    this.#unseen = { code: 'unchecked', message, line };
  }
}
