// Gives each option its value: from a flag or an input, else from the configuration file, else its default.
import fs from 'node:fs';
import path from 'node:path';
import { DEFAULT_CONFIG } from './option-table.js';
import type { Given } from './option-types.js';
import { type OptionSet, readOptions } from './options.js';
import type { Options } from './project.js';
import { repositoryRoot } from './repository.js';

export async function configure(taken: OptionSet, given: Given): Promise<Options> {
  // A bad flag is reported as such, whatever the file contains.
  const flags = readOptions(taken, given);
  const file = taken.has('config') && (flags.config ?? findConfig(process.cwd()));
  if (!file) return { ...flags, given };
  const { readConfig } = await import('./read.js');
  const { layered, project } = readConfig(file, given);
  return { ...readOptions(taken, layered), project, given };
}

/** In this folder or, within a repository, in one above. */
export function findConfig(start: string): string | undefined {
  const top = repositoryRoot(start) ?? start;
  for (let folder = start; ; folder = path.dirname(folder)) {
    const file = path.join(folder, DEFAULT_CONFIG);
    if (fs.existsSync(file)) return path.relative(start, file);
    if (folder === top) return undefined;
  }
}
