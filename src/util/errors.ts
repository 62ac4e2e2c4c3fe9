// The errors that fail a test or keep a run from starting.
import { getSystemErrorMap } from 'node:util';
import type { Code } from './codes.js';
import { type Diagnostic, type DiagnosticDetails, reworded } from './diagnostic.js';
import { messageOf } from './text.js';

/** Fails its line whatever `!` or `?` say, unless it is a `CheckFailure` or a `FileError`. */
export class TestError extends Error {
  #diagnostic: Diagnostic;
  #isPlaced = false;

  constructor(code: Code, message: string, details: DiagnosticDetails = {}) {
    super(message);
    this.#diagnostic = { ...details, code, message };
  }

  static from(diagnostic: Diagnostic): TestError {
    return new TestError(diagnostic.code, diagnostic.message, diagnostic);
  }

  /** Starts the message with the innermost place outside the test at which it happened. */
  placeAt(place: string): this {
    if (!this.#isPlaced) this.#diagnostic = reworded(this.#diagnostic, (message) => `${place}: ${message}`);
    this.#isPlaced = true;
    this.message = this.#diagnostic.message;
    return this;
  }

  get diagnostic(): Diagnostic {
    return this.#diagnostic;
  }
}

/** A check or a program did not do what its line expected. A `!` before an enclosing command accepts that. */
export class CheckFailure extends TestError {
  /** For `vacuous`, see `CheckResult`. */
  constructor(
    diagnostic: Diagnostic,
    readonly vacuous?: Diagnostic,
  ) {
    super(diagnostic.code, diagnostic.message, diagnostic);
  }
}

/** Leaves a plugin's or a format's code after it has skipped the test. */
export class Skipped extends Error {}

/** Wrong arguments. The interpreter adds the command's usage. */
export class UsageError extends TestError {
  constructor(message = '', argument?: string, ...hints: string[]) {
    super('usage', message, { fields: argument === undefined ? undefined : { argument }, hints });
  }
}

/** A file command could not do its work. `?` accepts that, and so does `!` in the `script` dialect. */
export class FileError extends TestError {
  constructor(message: string, details?: DiagnosticDetails) {
    super('file-error', message, details);
  }
}

const TOO_MANY_FILES = 'lower jobs, or raise the limit on open files (ulimit -n)';
const DISK_FULL = 'free some space, or point TMPDIR at a larger disk';

/** These say something about the machine and nothing about the program under test, so no prefix excuses them. */
const MACHINE_ERRORS: Record<string, string> = {
  EMFILE: TOO_MANY_FILES,
  ENFILE: TOO_MANY_FILES,
  ENOSPC: DISK_FULL,
  EDQUOT: DISK_FULL,
  ENOMEM: 'the machine is out of memory; lower jobs',
  EAGAIN: 'the machine cannot start more processes; lower jobs, or raise the limit (ulimit -u)',
  EIO: 'the disk reported an error',
};

/** Words a system error as `doing: cause`. Any other error is returned as it is. */
export function fromSystem(error: unknown, doing: string): unknown {
  const code = errnoName(error);
  if (code === undefined) return error;
  const known = [...getSystemErrorMap().values()].find(([name]) => name === code);
  const message = `${doing}: ${known?.[1] ?? code}`;
  const hint = MACHINE_ERRORS[code];
  return hint ? new TestError('system-error', message, { hints: [hint] }) : new FileError(message);
}

/** The message of any error, with a system error worded as by `fromSystem`. */
export function causeOf(error: unknown, doing: string): string {
  return messageOf(fromSystem(error, doing));
}

export function errnoName(error: unknown): string | undefined {
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  return typeof code === 'string' && /^E[A-Z0-9]+$/.test(code) ? code : undefined;
}

/** Wrong usage, or nothing to run. Its message is all that the user needs: no stack trace follows. */
export class SetupError extends Error {
  /** `where` is the line of the configuration file that is wrong, and starts the message. */
  constructor(
    message: string,
    readonly where?: { file: string; line: number },
  ) {
    super(where ? `${where.file}:${where.line}: ${message}` : message);
  }
}
