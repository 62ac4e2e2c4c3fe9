// Where the configuration file is looked for, and by what names.
import fs from 'node:fs';
import path from 'node:path';
import { CONFIG_NAMES } from './option-table.js';
import { repositoryRoot } from './repository.js';

/** In this folder or, within a repository, in one above. */
export function findConfig(start: string): string | undefined {
  const file = configFolders(start)
    .flatMap((folder) => CONFIG_NAMES.map((name) => path.join(folder, name)))
    .find((candidate) => isConfigLookalike(candidate) && fs.existsSync(candidate));
  return file && path.relative(start, file);
}

/** The nearest first. */
export function configFolders(start: string, top = repositoryRoot(start) ?? start): string[] {
  return start === top ? [start] : [start, ...configFolders(path.dirname(start), top)];
}

/** Whether its author would take it for a configuration. A workflow often has the same name, as `init`'s does. */
export function isConfigLookalike(file: string): boolean {
  return /[\\/]\.?txtest\.ya?ml$/i.test(file) && !/[\\/]\.\w+[\\/]workflows[\\/][^\\/]+$/.test(file);
}
