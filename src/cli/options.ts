// The options that only the CLI has.
import { optional, textForm, toggle, type Values } from '../config/option-types.js';
import { OPTIONS } from '../config/options.js';
import type { Configured } from '../config/project.js';

const { config, paths, filter, bin, programs, env, dialect, strict, verbose } = OPTIONS;

export const RUN_OPTIONS = {
  ...OPTIONS,
  failed: toggle('Take only the tests that failed, or did not run, when they were last tried.'),
  watch: toggle('Run again whenever a test, a program or another file of the project changes.'),
};

export const CHECK_OPTIONS = { config, paths, filter, bin, programs, dialect, strict };

export const REPLAY_OPTIONS = {
  config,
  paths,
  shell: toggle("Open a shell in the failing command's directory, with its variables."),
  run: toggle('Run the script again from the start.'),
  into: optional('The new folder to restore into.', textForm('FOLDER'), 'a temporary one'),
  bin,
  env,
  verbose,
};

export const FILES_ONLY = { paths };

export type CliOptions = Values<typeof RUN_OPTIONS> & Configured;
export type CheckOptions = Values<typeof CHECK_OPTIONS> & Configured;
export type ReplayOptions = Values<typeof REPLAY_OPTIONS> & Configured;
