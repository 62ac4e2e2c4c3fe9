// Decides what becomes of a script after its `xfail` line.
import type { TestContext } from '../runtime/context.js';
import type { Code } from '../util/codes.js';
import { deferredMessage, reworded } from '../util/diagnostic.js';
import { CheckFailure, FileError, TestError } from '../util/errors.js';

/** What `wait` passes on from a job that failed. */
const JOB_FAILURES: ReadonlySet<Code> = new Set(['exit-status', 'crash', 'unexpected-success']);

export class ExpectedFailure {
  readonly #test: TestContext;
  readonly #reason: string;
  readonly #line: number;
  readonly #resumeUpdates: () => void;

  constructor(test: TestContext, reason: string) {
    this.#test = test;
    this.#reason = reason;
    this.#line = test.line;
    // What follows expects the right output, and the program is known to give the wrong one.
    this.#resumeUpdates = test.updates.pause();
  }

  /** If `error` is the expected failure, the test ends as skipped. */
  accept(error: unknown): boolean {
    const test = this.#test;
    if (test.signal.aborted || !isAboutTheProgram(error)) return false;
    test.log.note(
      deferredMessage(reworded(error.diagnostic, (text) => `as expected: ${test.abbreviate(text)}`)),
    );
    test.markXfailed(`expected failure on line ${test.line}${this.#reason && `: ${this.#reason}`}`);
    return true;
  }

  get hint(): string {
    return `the xfail on line ${this.#line} accepts only a check that fails, or a program that runs and fails`;
  }

  /** Call it when the script has ended. `lines` are the script's. */
  end(lines: readonly string[]): void {
    const test = this.#test;
    this.#resumeUpdates();
    if (test.isSkipped || test.log.hasFailure || test.signal.aborted) return;
    test.moveTo(this.#line, lines[this.#line - 1]?.trim());
    const message = 'the rest of the script passed, but xfail says that it must fail';
    test.fail(new TestError('unexpected-success', message, { hints: ['if it is fixed, remove the xfail'] }));
  }
}

/** As for `?`, but a program that never started has shown nothing. */
function isAboutTheProgram(error: unknown): error is TestError {
  if (error instanceof CheckFailure) return (error.vacuous ?? error.diagnostic).code !== 'cannot-start';
  return (
    error instanceof FileError || (error instanceof TestError && JOB_FAILURES.has(error.diagnostic.code))
  );
}
