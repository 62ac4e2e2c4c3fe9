// Asks Git whether it has left a file for the user to merge.
import path from 'node:path';
import { listFiles } from './repository.js';

const known = new Map<string, Promise<Set<string>>>();

/** Git is asked once for each folder. Without Git, no file is. */
export async function isUnmerged(file: string): Promise<boolean> {
  const folder = path.dirname(file);
  const names =
    known.get(folder) ??
    listFiles(folder, ['--unmerged']).then(
      (entries) => new Set(entries.map((entry) => entry.slice(entry.indexOf('\t') + 1))),
    );
  known.set(folder, names);
  return (await names).has(path.basename(file));
}
