// What a command and a condition are, and what they may do with a running script. `help`, usage errors and the
// reference page derive from these values. plugin/api.ts is the public form of all this.
import type { Rule } from '../match/normalize.js';
import type { TestContext } from '../runtime/context.js';
import type { CheckResult, RunningJob } from '../runtime/job.js';
import type { Awaitable } from '../util/awaitable.js';
import type { Diagnostic } from '../util/diagnostic.js';
import type { Lookup } from '../util/expand.js';
import type { Dialect } from './dialects.js';
import type { Jobs } from './jobs.js';
import type { SectionFiles } from './sections.js';
import type { Streams } from './streams.js';
import type { Expect } from './syntax/statement.js';
import type { Word } from './syntax/words.js';

interface Described {
  /** The arguments, as in `[-q] file1 file2`. */
  usage: string;
  /** An imperative phrase of one line, with `code` in backquotes. */
  summary: string;
  /** The sentences of a plugin's command. Those of a built-in one are in manual/, with its example. */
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
  warn: (warning: Diagnostic) => void;
  /** Missing where other lines than the script's may have started jobs. */
  jobs?: KnownJobs;
}

export interface KnownJobs {
  /** Throws if no line so far can have started such a job. */
  need(name: string, options?: { onTerminal: boolean }): void;
}

/** Does its work at once. Returning nothing means that it passed. */
export interface PlainCommand extends CommandBase {
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- most commands have nothing to return
  run(state: ScriptState, args: string[], expect: Expect): Awaitable<CheckResult | void>;
}

/** Starts work that the interpreter waits for, or leaves in the background after `&`. */
export interface JobCommand extends CommandBase {
  start(state: ScriptState, args: string[], background: boolean): Awaitable<RunningJob>;
}

/** Runs other lines. What they throw is its own outcome. */
export interface CompoundCommand extends CommandBase {
  /** For `check`: the index of the argument at which a line of its own begins. */
  wraps?: (args: string[]) => number;
  /** The lines of a command of the configuration. */
  body?: Fragment;
  compose(state: ScriptState, call: Composition): Promise<void>;
}

/** A fragment is lines of script that live outside the test. */
export interface Fragment {
  /** As messages call it. */
  file: string;
  lines: { line: number; source: string }[];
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

export interface ScriptCondition {
  summary: string;
  /** What stands after the colon, for a condition that needs it, as in `[exec:program]`. */
  suffix?: string;
  /** Throws or warns for a suffix that is wrong. */
  vet?: (suffix: string, warn: (warning: Diagnostic) => void) => void;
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
  /** The variables that the options set, in any variant. */
  givenVariables?: readonly string[];
}

export interface ScriptSettings extends Language {
  short: boolean;
  verbose: boolean;
  normalize: readonly Rule[];
  isSetupOnce?: boolean;
}

/** One running script. interpreter.ts implements it. */
export interface ScriptState {
  readonly test: TestContext;
  readonly settings: ScriptSettings;
  readonly dialect: Dialect;
  readonly streams: Streams;
  readonly jobs: Jobs;
  readonly sections: SectionFiles;
  readonly watch: { inTemplate(text: Buffer): Diagnostic | undefined };
  /** `stop` or `skip` has run. */
  readonly hasEnded: boolean;
  /** An operand as an absolute path, by the dialect's rule. */
  path(name: string): string;
  /** Replaces stdout and stderr, for the checks that follow. */
  print(stdout: Buffer, stderr?: Buffer): void;
  stop(): void;
  /** For `xfail`. Throws unless the test's own script is running. */
  expectFailure(reason: string): void;
  /** The lines of the test's own script after the current one. */
  readonly linesToCome: readonly string[];
  /** Throws unless the line passes. */
  runLine(words: Word[], lookup?: Lookup): Promise<void>;
  /** Has `action`, which runs lines, run on the current line when the test ends, even after `stop` or `skip`. */
  defer(action: () => Promise<void>): void;
  /** While `action` runs, warnings name `origin`: the place of a line that is not in the test's file. */
  withOrigin(origin: string, action: () => Promise<void>): Promise<void>;
  /** The warnings so far about shell syntax. */
  readonly shellMistakes: readonly Diagnostic[];
  /** While `action` runs, `name` stands for `command`. */
  withCommand(name: string, command: ScriptCommand | undefined, action: () => Promise<void>): Promise<void>;
}
