// What a script's last program printed, and what its next one will read.
import type { Exit } from '../process/backend.js';
import type { JobResult } from '../runtime/job.js';
import type { ProgramInput } from '../runtime/program.js';
import { EMPTY } from '../util/bytes.js';

export type StreamName = 'stdout' | 'stderr' | 'ttyout';

export function isStreamName(name: string): name is StreamName {
  return name === 'stdout' || name === 'stderr' || name === 'ttyout';
}

/** These streams are empty whatever a program does, for the reason given. */
export interface AbsentStreams {
  names: readonly StreamName[];
  why: string;
}

export const ON_TERMINAL: AbsentStreams = {
  names: ['stderr'],
  why: 'all that it prints on a terminal is in stdout',
};
const NO_TERMINAL: AbsentStreams = {
  names: ['ttyout'],
  why: 'it is filled only when a program with a terminal has ended, or been waited for',
};

export class Streams {
  #stdout = EMPTY;
  #stderr = EMPTY;
  #ttyout?: Buffer;
  #absent?: AbsentStreams;
  #absentNext?: AbsentStreams;
  #exit?: Exit;
  #input: ProgramInput = {};
  #unreadLine?: number;
  #isCleared = true;

  get stdout(): Buffer {
    return this.#stdout;
  }

  get stderr(): Buffer {
    return this.#stderr;
  }

  get ttyout(): Buffer {
    return this.#ttyout ?? EMPTY;
  }

  get absent(): AbsentStreams[] {
    return [...(this.#absent ? [this.#absent] : []), ...(this.#ttyout ? [] : [NO_TERMINAL])];
  }

  /** Says which streams the current command will leave empty, if it replaces them. */
  expectAbsent(absent: AbsentStreams | undefined): void {
    this.#absentNext = absent;
  }

  /** Undefined if no program has run to its end. */
  get exit(): Exit | undefined {
    return this.#exit;
  }

  /** The buffer that `name` stands for where a command takes one in place of a file. */
  named(name: string): Buffer | undefined {
    return isStreamName(name) ? this[name] : undefined;
  }

  /** For a command that is no program, and so leaves the exit status as it is. */
  print(stdout: Buffer, stderr: Buffer): void {
    this.#isCleared = false;
    this.#absent = this.#absentNext;
    this.#absentNext = undefined;
    this.#stdout = stdout;
    this.#stderr = stderr;
  }

  record({ stdout, stderr, tty, exit }: Pick<JobResult, 'stdout' | 'stderr' | 'tty' | 'exit'>): void {
    this.print(stdout, stderr);
    this.#ttyout = tty ?? this.#ttyout;
    this.#exit = exit;
  }

  clear(): void {
    this.record({ stdout: EMPTY, stderr: EMPTY });
    this.#isCleared = true;
    this.#absent = undefined;
  }

  /** No line has had the chance to fill stdout or stderr since they were cleared. */
  get isCleared(): boolean {
    return this.#isCleared;
  }

  /** After a line that could not have printed anything. */
  keepCleared(): void {
    this.#absent = undefined;
    this.#isCleared = true;
  }

  get input(): Readonly<ProgramInput> {
    return this.#input;
  }

  /** The line of a `stdin` that no program has read. */
  get unreadLine(): number | undefined {
    return this.#unreadLine;
  }

  addInput(input: ProgramInput, line: number): void {
    this.#input = { ...this.#input, ...input };
    if (input.stdin) this.#unreadLine = line;
  }

  /** A false condition has hidden the program that the input was for, and whose output later lines may check. */
  noteHiddenProgram(): void {
    this.#isCleared = false;
    this.#absent = undefined;
    this.#ttyout ??= EMPTY;
    this.#unreadLine = undefined;
  }

  takeInput(): ProgramInput {
    const input = this.#input;
    this.#input = {};
    this.#unreadLine = undefined;
    return input;
  }

  /** Returns a function that puts the input back as it is now. */
  saveInput(): () => void {
    const [input, line] = [this.#input, this.#unreadLine];
    return () => {
      this.#input = input;
      this.#unreadLine = line;
    };
  }
}
