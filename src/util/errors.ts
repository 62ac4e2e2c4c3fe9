// The ways in which a line goes wrong, other than a check that does not hold.
import { getSystemErrorMap } from 'node:util';
import type { Explanation } from '../results/types.js';
import { messageOf } from './text.js';

/** Fails its line whatever `!` or `?` say, unless it is an `Unmet` or a `FileError`. */
export class TestError extends Error {
  private isPlaced = false;

  constructor(
    message: string,
    readonly details: Omit<Explanation, 'message'> = {},
  ) {
    super(message);
  }

  /** Starts the message with the innermost place outside the test at which it happened. */
  placeAt(place: string): this {
    if (!this.isPlaced) this.message = `${place}: ${this.message}`;
    this.isPlaced = true;
    return this;
  }

  explain(): Explanation {
    return { ...this.details, message: this.message };
  }
}

/** A check or a program did not do what its line expected. A `!` before the command that holds the line accepts that. */
export class CheckFailure extends TestError {
  /** See `Verdict.vacuous`. */
  vacuous?: string;
}

/** Leaves a plugin's code after it has ended the test. */
export class Ended extends Error {}

/** Wrong arguments. The engine adds the command's usage. */
export class UsageError extends TestError {}

/** A file command could not do its work. `?` accepts that, and so does `!` in the `script` dialect. */
export class FileError extends TestError {}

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
  return hint ? new TestError(message, { hints: [hint] }) : new FileError(message);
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
  /** `where` is the line of the configuration file that is at fault, and starts the message. */
  constructor(
    message: string,
    readonly where?: { file: string; line: number },
  ) {
    super(where ? `${where.file}:${where.line}: ${message}` : message);
  }
}
