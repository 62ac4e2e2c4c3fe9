// What a test format is: something that runs one file in a test's context.
import type { Rule } from '../match/normalize.js';
import type { Place } from '../runtime/context-parts.js';
import type { TestContext } from '../runtime/context.js';
import type { ScriptSettings, ScriptState } from '../script/command.js';
import type { Fragment } from '../script/fragment.js';
import type { Finding } from '../script/lint/check.js';
import type { ParsedSection } from '../txtar/archive.js';
import type { Diagnostic } from '../util/diagnostic.js';

export interface Format {
  /** What it throws fails the test's current line. */
  run(test: TestContext, task: Task, settings: FormatSettings): Promise<void>;
  /** What is wrong with the file, found without running anything. A format that takes any text has none. */
  check?(task: Task, settings: FormatSettings): Promise<Finding[]>;
  /** For a format with many cases in a file, each a test of its own: the line of each. May throw, as `run` then will. */
  cases?(source: Buffer): number[];
  /** For a format whose tests match on the folders that its own runner makes. */
  layout?(task: Task, settings: FormatSettings): Layout;
}

/** A folder of the test's own, directly in the system's temporary one. It is bundled, kept and removed as a whole. */
export interface Layout {
  /** Its name, before the random part. */
  prefix: string;
  /** The folder in it that is `$WORK`, if it is not that itself. */
  work?: string;
  /** The folder in it that is `TMPDIR`. */
  temp: string;
}

export interface Task {
  /** UTF-8 with LF line endings. */
  source: Buffer;
  /** The absolute path of the test's file. For a test without one, where it would be. */
  path: string;
  /** The index, among `Format.cases`, of the case to run. */
  caseIndex?: number;
  /** While an update is tried: the file of which `source` is a changed copy. */
  original?: Buffer;
  /** For a txtar script: called if it passes, before its jobs are ended. */
  onPass?: () => Promise<void>;
  /** Under `--shell`, for one shell that runs many commands: called with what tells where the command of a line began. */
  noteSession?: (placeAt: (line: number) => Place | undefined) => void;
}

export interface FormatSettings {
  script: ScriptSettings;
  setup: Setup;
  /** The folder of the configuration, or else the working directory. */
  root: string;
  options: FormatOptions;
  run: RunServices;
}

/** For work that is done once for all the tests of a suite and variant, which share this object. */
export interface RunServices {
  /** The absolute paths of those that were selected. */
  files(): string[];
  /** Runs `action` as a test of its own, without the set-up. Resolves to why that failed, if it did. */
  runSeparately(action: (state: ScriptState) => Promise<void>): Promise<Diagnostic | undefined>;
  /** A warning of the run, shown once. It belongs to no test, so `strict` does not make it a failure. */
  warn(message: string): void;
}

/** The files and variables of a setup-once. */
export interface Inheritance {
  giveTo(test: TestContext): Promise<void>;
}

/** What comes before each test. */
export interface Setup {
  inherited?: Inheritance;
  /** Below `$WORK`: where files are unpacked and scripts start. */
  directory?: string;
  /** These come before the test's files, and the hooks after them. */
  archives: { script: Fragment; sections: ParsedSection[] }[];
  hooks: ((state: ScriptState) => Promise<unknown>)[];
}

export const PRESETS = ['rustc', 'clippy', 'tsc'] as const;

/** The options of those names. */
export interface FormatOptions {
  paths?: readonly string[];
  /** The paths of the flags or inputs, which a suite's own `paths` do not include. */
  given?: (name: 'paths') => readonly string[];
  preset?: (typeof PRESETS)[number];
  command?: string;
  reference?: string;
  expected?: string;
  compare?: 'text' | 'json';
  diagnostics?: string;
  codes?: { least: number; most: number };
  normalize: Rule[];
  env: readonly { name: string }[];
  features: string[];
  substitutions: { name: string; value: string }[];
}
