// A program, or other work, that a test has started, and how it turned out.
import type { Echoer, Display, Exit } from '../process/backend.js';
import type { Program } from '../process/program.js';
import type { Awaitable } from '../util/awaitable.js';
import type { Box } from '../util/box.js';
import type { Deferred } from '../util/deferred.js';
import { type Diagnostic, reworded } from '../util/diagnostic.js';

export interface CheckResult {
  passed: boolean;
  /** Says what happened. Called only when that was not expected, so it may be costly. */
  explain(): Awaitable<Diagnostic>;
  /** A warning to give if the test accepts this failure, because it proves nothing. */
  vacuous?: Diagnostic;
}

export interface RunningJob {
  /** Never rejects. */
  done: Promise<JobResult>;
  /** False if the job had already ended. */
  signal(signal: NodeJS.Signals): boolean;
  /** Interrupts the job, and makes sure that it ends. */
  stop(): void;
  /** It never began, so there is nothing to leave in the background. */
  failedToStart?: boolean;
  /** What a program has printed from an offset on, until it is `done`. */
  printed?(stream: 'stdout' | 'stderr', from: number): Buffer;
  terminal?: JobTerminal;
}

/** Keys that were typed at a terminal in one go. */
export interface Typing {
  keys: Buffer;
  line: number;
  /** The length of the terminal's text at that time. */
  offset: number;
  /** A program that reads single keys turns the terminal's echo off, and draws what it likes. */
  echoer: Echoer;
}

/** A terminal that has all three streams of a program. interactive/terminal.ts implements it. */
export interface JobTerminal extends Display {
  /** The output so far, without escape sequences. */
  readonly text: { readonly bytes: Buffer; readonly overflowed: boolean };
  /** The screen, and the length of `text`, when keys were last typed. */
  readonly lastKeys: { screen: Buffer; offset: number };
  readonly typings: readonly Typing[];
  /** The terminal's own limit, if the program was killed for passing that. */
  readonly passedLimit?: string;
  attach(program: Program): void;
  /** False if the program has ended. */
  type(keys: Buffer): boolean;
  /** Waits briefly until the program has nothing left to do, and its output has been drawn. */
  settle(): Promise<void>;
  screen(): Buffer;
  /** What has scrolled off, if anything, and the screen. They stay the same objects until the screen changes. */
  boxes(): Deferred<Box>[];
  /** Ends the program as closing its window does, since pagers, editors and shells outlive an interrupt. */
  hangUp(): void;
}

export interface CapturedOutput {
  stdout: Buffer;
  stderr: Buffer;
  tty?: Buffer;
  /** For a program on a terminal: what is shown in place of the streams. */
  screen?: Deferred<Box>[];
  /** For the log, as in `exit 0`. */
  exitText?: string;
}

export interface JobResult extends CapturedOutput {
  exit?: Exit;
  /** txtest signalled or stopped it before it ended. */
  signalled?: boolean;
  check: CheckResult;
  /** Fails the line whatever the test expects. */
  fatal?: Diagnostic;
  warning?: Diagnostic;
}

/** The result of work that succeeded. */
export function succeeded(name: string): CheckResult {
  return {
    passed: true,
    explain: () => ({
      code: 'unexpected-success',
      message: `${name} succeeded, but ! says that it must fail`,
    }),
  };
}

export function interrupted(name: string): CheckResult {
  return { passed: false, explain: () => ({ code: 'job', message: `${name} was interrupted` }) };
}

/** These ask a program to end, so another program of the test is likely to have sent them. */
const REQUESTS_TO_END = new Set(['SIGHUP', 'SIGINT', 'SIGTERM']);

/** The warning for a job that nothing waited for, if it went wrong by itself. A crash is never expected. */
export async function uncheckedFailure(
  { check, exit, signalled }: JobResult,
  { isExpected = false } = {},
): Promise<Diagnostic | undefined> {
  if (check.passed || signalled) return undefined;
  if (exit?.signal ? REQUESTS_TO_END.has(exit.signal) : isExpected) return undefined;
  const why = reworded(
    await check.explain(),
    (text) => `a background job failed, and nothing waited for it: ${text}`,
  );
  return { ...why, code: 'unchecked' };
}
