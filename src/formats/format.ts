// What a test format is: something that runs one file in a work directory and writes to a log.
import type { FailureSnapshot } from '../results/types.js';
import type { ScriptSettings, Surroundings } from '../script/state.js';
import type { Preparation } from './kit/setup.js';

export interface Format {
  /** Failures go to the log. `source` is UTF-8 with LF line ends. */
  run(source: Buffer, task: Task, settings: FormatSettings): Promise<FormatResult>;
  /** For a format with many cases in a file, each a test of its own: the line of each. May throw, as `run` then will. */
  cases?(source: Buffer): number[];
}

/** Files beside a test that hold what it expects, by absolute path. Undefined stands for no file. */
export type Companions = ReadonlyMap<string, Buffer | undefined>;

export interface Task extends Surroundings {
  /** The absolute path of the test's file. For a test without one, where it would be. */
  path: string;
  /** The index, among `Format.cases`, of the case to run. */
  caseIndex?: number;
  /** These are to be read in place of what is on disk. */
  companions: Companions;
}

export interface FormatSettings {
  script: ScriptSettings;
  preparation: Preparation;
  /** The folder of the configuration, or else the working directory. */
  root: string;
  options: FormatOptions;
}

/** The options of those names. */
export interface FormatOptions {
  command?: string;
  reference?: string;
  expected?: string;
  compare?: 'text' | 'json';
  diagnostics?: string;
  codes?: { least: number; most: number };
  normalize: { pattern: string; replacement: string }[];
  features: string[];
  substitutions: { name: string; value: string }[];
}

export interface FormatResult {
  /** The reason, perhaps empty, if the test skipped itself. */
  skipped?: string;
  /** The signal kept the test from its end. */
  cancelled?: boolean;
  /** Under `update`, the source with the new expected text, if any differed. */
  revised?: Buffer;
  /** Likewise, the companions that differed. */
  revisedCompanions?: Companions;
  atFailure?: Pick<FailureSnapshot, 'dir' | 'env'>;
}
