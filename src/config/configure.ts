// Gives each option its value: from a flag or an input, else from the configuration file, else its default.
import fs from 'node:fs';
import path from 'node:path';
import { type Given, type Option, readOptions, type Values } from './option-types.js';
import { DEFAULT_CONFIG } from './options.js';
import type { Configured } from './project.js';
import { repositoryRoot } from './repository.js';

export async function configure<Table extends Record<string, Option<unknown>>>(
  table: Table,
  given: Given,
): Promise<Values<Table> & Configured> {
  // A bad flag is reported as such, whatever the file holds.
  const flags = readOptions(table, given);
  const file = given('config').at(-1) ?? findConfig(process.cwd());
  if (!file) return { ...flags, given };
  const { readConfig } = await import('./read.js');
  const { layered, project } = readConfig(file, given);
  return { ...readOptions(table, layered), project, given };
}

/** In this folder or, within a repository, in one above. */
function findConfig(start: string): string | undefined {
  const top = repositoryRoot(start) ?? start;
  for (let folder = start; ; folder = path.dirname(folder)) {
    const file = path.join(folder, DEFAULT_CONFIG);
    if (fs.existsSync(file)) return path.relative(start, file);
    if (folder === top) return undefined;
  }
}
