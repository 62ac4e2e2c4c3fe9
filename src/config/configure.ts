// Gives each option its value: from a flag or an input, else from the configuration file, else its default.
import { findConfig } from './config-file.js';
import type { Given } from './option-types.js';
import { type OptionSet, readOptions } from './options.js';
import type { Options } from './project.js';

export async function configure(taken: OptionSet, given: Given): Promise<Options> {
  // A bad flag is reported as such, whatever the file contains.
  const flags = readOptions(taken, given);
  const file = taken.has('config') && (flags.config ?? findConfig(process.cwd()));
  if (!file) return { ...flags, given };
  const { readConfig } = await import('./read.js');
  const { layered, project } = readConfig(file, given);
  return { ...readOptions(taken, layered), project, given };
}
