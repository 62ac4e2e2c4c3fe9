// What a command and a condition are: api.ts, with the parts that only built-in ones use. `help`, usage errors
// and the reference page derive from these values.
import type { Exit } from '../process/backend.js';
import type { Explanation } from '../results/types.js';
import type { Awaitable } from '../util/awaitable.js';
import type { Lookup } from '../util/expand.js';
import type { Dialect } from './dialects.js';
import type { ScriptState } from './state.js';
import type { Word } from './syntax/words.js';

interface Described {
  /** The arguments, as in `[-q] file1 file2`. */
  usage: string;
  summary: string;
  /** Sentences, with `code` in backquotes. */
  detail?: string[];
}

interface CommandBase extends Described {
  /** The least and the most arguments. */
  arity: [number, number];
  /** The index of the argument that is a pattern, among `count`. */
  patternAt?: (count: number) => number;
  /** For `check`: whether its job is to test something, or it may fill stdout as every job does. */
  role?: 'checks' | 'prints';
  /** For `check`: throws what running would throw for these arguments, and touches nothing. */
  vet?: (args: string[], context: VetContext) => unknown;
}

export interface VetContext {
  expect: Expect;
  dialect: Dialect;
  warn: (message: string) => void;
}

/** Does its work at once. Returning nothing means that it held. */
export interface PlainCommand extends CommandBase {
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- most commands have nothing to return
  run(state: ScriptState, args: string[], expect: Expect): Awaitable<CheckResult | void>;
}

/** Starts work that the engine waits for, or leaves in the background after `&`. */
export interface JobCommand extends CommandBase {
  start(state: ScriptState, args: string[], background: boolean): Awaitable<RunningJob>;
}

/** Runs other lines. What they throw is its own outcome. */
export interface CompoundCommand extends CommandBase {
  /** For `check`: the index of the argument at which a line of its own begins. */
  wraps?: (args: string[]) => number;
  compose(state: ScriptState, call: Composition): Promise<void>;
}

export interface Composition {
  args: string[];
  /** The arguments before expansion, and what expands them. */
  words: Word[];
  lookup: Lookup;
  expect: Expect;
  /** Set after `&`, and then it is for the command to apply `expect`. */
  jobName?: string;
}

export type ScriptCommand = PlainCommand | JobCommand | CompoundCommand;

/** From the prefix: none, `!` or `?`. */
export type Expect = 'success' | 'failure' | 'either';

export interface CheckResult {
  passed: boolean;
  /** Says what happened. Called only when that was not expected, so it may be costly. */
  explain(): Awaitable<Explanation>;
  /** A warning to give if a prefix accepts this failure, because it proves nothing. */
  vacuous?: string;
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
}

export interface JobResult {
  stdout: Buffer;
  stderr: Buffer;
  tty?: Buffer;
  exit?: Exit;
  /** For the log, as in `exit 0`. */
  exitText?: string;
  verdict: CheckResult;
  /** Fails the line whatever its prefix. */
  fatal?: Explanation;
  warning?: string;
}

export interface ScriptCondition {
  summary: string;
  /** What stands after the colon, for a condition that needs it, as in `[exec:program]`. */
  suffix?: string;
  /** Throws or warns for a suffix that is wrong. */
  vet?: (suffix: string, warn: (message: string) => void) => void;
  isTrue(state: ScriptState, suffix: string): Awaitable<boolean>;
}

/** One entry of the reference for many names, such as every operating system. */
export interface ConditionFamily {
  title: string;
  summary: string;
  names: RegExp;
  isTrue(state: ScriptState, name: string): Awaitable<boolean>;
}

export interface Vocabulary {
  commands: ReadonlyMap<string, ScriptCommand>;
  conditions: ReadonlyMap<string, ScriptCondition>;
  families: readonly ConditionFamily[];
  /** The programs that the options name. */
  programs: readonly string[];
}

export interface Language {
  vocabulary: Vocabulary;
  dialect: Dialect;
}
