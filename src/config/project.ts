// What a configuration file adds to the options.
import type { Fragment } from '../script/fragment.js';
import type { Plugin } from '../script/plugin/api.js';
import type { Given } from './option-types.js';
import type { OptionValues, SuiteValues } from './options.js';

/** The keys that are not options, with what the schema says of each. */
export const EXTRA_KEYS = {
  directory: 'The folder below `$WORK` in which files are unpacked and the script starts.',
  setup: 'Archives whose files and script come before each test.',
  'setup-once':
    'Archives that run once for each suite and variant. Each test gets a copy of their files, and their variables.',
  commands: 'Commands, each a name and its lines of script. `$1`… and `$@` are the arguments.',
  conditions: 'Conditions, each a name and `true`, `false`, or a command that is asked once.',
  variants: 'Named sets of variables. Each test runs once with each.',
  plugins: 'JavaScript modules that export `commands`, `conditions` and a `setup` hook.',
};

/** A file that the configuration names, and where it does. */
export interface Named {
  /** Absolute. */
  file: string;
  where: { file: string; line: number };
}

/** A setup-once archive, as it was when the run began. */
export interface SetupArchive {
  /** Absolute. */
  file: string;
  source: Buffer;
}

export interface Suite {
  /** Absent for the top level of the file. */
  name?: string;
  /** With the flags applied. `paths` are the file's alone, which flags narrow, and `jobs` is a named suite's own. */
  options: SuiteValues;
  directory?: string;
  setup: Named[];
  setupOnce: Named[];
  commands: Map<string, Fragment>;
  conditions: Map<string, boolean | Fragment>;
  variants: Map<string, OptionValues['env']>;
  plugins: Named[];
}

export interface Project {
  /** Absolute. */
  file: string;
  /** The `config` option named it. */
  isChosen: boolean;
  /** The folder of the file. */
  root: string;
  /** For the tests that no suite has. */
  base: Suite;
  suites: Suite[];
}

/** The value of every option, and what came with them. */
export interface Options extends OptionValues {
  project?: Project;
  /** The flags or inputs, before the configuration was added. */
  given?: Given;
  /** The library's. A complete one has every built-in word that is to remain. */
  plugin?: Plugin & { isComplete?: boolean };
}

/** A run writes new expected text if it is to take all of it, or the changes with certain ids. */
export function writesTests({ update, accept }: Pick<Options, 'update' | 'accept'>): boolean {
  return update || accept.length > 0;
}
