// Decides what becomes of a script after its `xfail` line.
import type { TestContext } from '../runtime/context.js';
import { crashReportsIn } from '../runtime/crash-reports.js';
import type { Code } from '../util/codes.js';
import { deferredMessage, reworded } from '../util/diagnostic.js';
import { CheckFailure, FileError, TestError } from '../util/errors.js';

/** What `wait` passes on from a job that failed. */
const JOB_FAILURES: ReadonlySet<Code> = new Set(['exit-status', 'crash', 'unexpected-success']);

type XfailVerdict = { kind: 'accepted' } | { kind: 'refused'; hint: string };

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

  /** If `error` is the expected failure, the test ends as skipped. `misnamedFile` looks for a mistake in the line. */
  judge(error: unknown, stderr: Buffer, misnamedFile: () => string | undefined): XfailVerdict {
    const test = this.#test;
    const subject = `the xfail on line ${this.#line}`;
    if (test.signal.aborted || !isAboutTheProgram(error) || lacksLibrary(error, stderr))
      return {
        kind: 'refused',
        hint: `${subject} accepts only a check that fails, or a program that runs and fails`,
      };
    const isMiswritten = error instanceof CheckFailure && error.vacuous?.fields?.cause === 'syntax';
    const mistake = isMiswritten ? 'the pattern misses because of its own syntax' : misnamedFile();
    if (mistake) return { kind: 'refused', hint: `${subject} accepts no mistake in the script: ${mistake}` };
    test.log.note(
      deferredMessage(reworded(error.diagnostic, (text) => `as expected: ${test.abbreviate(text)}`)),
    );
    test.markXfailed(`expected failure on line ${test.line}${this.#reason && `: ${this.#reason}`}`);
    return { kind: 'accepted' };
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

function lacksLibrary({ diagnostic }: TestError, stderr: Buffer): boolean {
  return JOB_FAILURES.has(diagnostic.code) && crashReportsIn(stderr).some(({ by }) => by === 'loader');
}

/** As for `?`, but a program that never started has shown nothing. */
function isAboutTheProgram(error: unknown): error is TestError {
  if (error instanceof CheckFailure) return (error.vacuous ?? error.diagnostic).code !== 'cannot-start';
  return (
    error instanceof FileError || (error instanceof TestError && JOB_FAILURES.has(error.diagnostic.code))
  );
}
