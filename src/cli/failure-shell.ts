// `txtest --shell`: once the run has been reported, a shell where its first failure happened.
import { killStrays } from '../process/strays.js';
import { onceAtEnd, type Reporter } from '../results/reporter.js';
import type { Results } from '../results/types.js';
import type { FailurePlace } from '../runner/observer.js';
import type { TestFile } from '../select/test-file.js';
import { causeOf } from '../util/errors.js';
import { statFile } from '../util/files.js';
import { oneLine } from '../util/text.js';
import { runShell } from './shell.js';
import { complain, warn } from './terminal.js';

export class FailureShell {
  /** It must be the last, because it ends only when the shell does. */
  readonly reporter: Reporter = onceAtEnd(({ results, redactor }) =>
    this.#open(results, (text) => redactor.text(text)).catch((error: unknown) =>
      complain(`shell: ${redactor.text(causeOf(error, 'cannot start it'))}`),
    ),
  );
  readonly #quarantined: Set<string>;
  readonly #interrupt: AbortSignal;
  #first?: { id: string; place?: FailurePlace };

  constructor(tests: readonly TestFile[], interrupt: AbortSignal) {
    this.#quarantined = new Set(tests.filter(({ quarantined }) => quarantined).map(({ id }) => id));
    this.#interrupt = interrupt;
  }

  /** A quarantined test does not stop the run, so it gets the shell only if no other test fails. */
  readonly onFailure = (id: string, place: FailurePlace | undefined): boolean => {
    const isFirst = !this.#first || (this.#quarantined.has(this.#first.id) && !this.#quarantined.has(id));
    if (isFirst) this.#first = { id, place };
    return isFirst;
  };

  async #open({ tests }: Results, redact: (text: string) => string): Promise<void> {
    const refuse = (why: string): Error => new Error(`none is opened, because ${why}`);
    if (this.#interrupt.aborted) throw refuse(`the run was ${redact(String(this.#interrupt.reason))}`);
    if (!this.#first) throw refuse('no test failed');
    const { id, place } = this.#first;
    if (!place) throw refuse(`${id} failed before it had a work directory`);
    const { workDir, dir, env } = place;
    if (!isFolder(workDir)) throw refuse(`${id} removed its work directory`);
    if (!isFolder(dir)) warn(redact(`the command ran in ${dir}, which is gone`));

    const line = tests.find((test) => test.id === id)?.failures[0]?.line ?? 1;
    process.stdout.write(`# the shell has the variables of ${oneLine(id)} at line ${line}\n`);
    const pid = await runShell(isFolder(dir) ? dir : workDir, env, this.#interrupt);
    if (pid !== undefined) killStrays(workDir, new Set([pid]));
  }
}

function isFolder(name: string): boolean {
  return statFile(name)?.isDirectory() ?? false;
}
