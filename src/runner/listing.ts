// What a failed test left in its work directory, for reports that travel without the bundle.
import fs from 'node:fs';
import path from 'node:path';
import type { ListedFile } from '../results/types.js';

const MAX_FILES = 300;

/** The shallowest entries, sorted by path. */
export function listWorkDir(workDir: string): { files: ListedFile[]; more: boolean } {
  const files: ListedFile[] = [];
  const folders = [''];
  let more = false;
  for (const folder of folders) {
    for (const name of orNothing(() => fs.readdirSync(path.join(workDir, folder))) ?? []) {
      if ((more = files.length === MAX_FILES)) break;
      const file = path.join(workDir, folder, name);
      const stats = orNothing(() => fs.lstatSync(file));
      if (!stats) continue;
      const kind = stats.isDirectory()
        ? 'directory'
        : stats.isSymbolicLink()
          ? 'link'
          : stats.isFile()
            ? 'file'
            : 'special';
      const target = kind === 'link' ? orNothing(() => fs.readlinkSync(file)) : undefined;
      files.push({
        path: folder + name,
        kind,
        size: kind === 'file' ? stats.size : 0,
        mode: stats.mode & 0o777,
        target,
      });
      if (kind === 'directory') folders.push(`${folder}${name}/`);
    }
    if (more) break;
  }
  const key = ({ path: name }: ListedFile): string => name.replaceAll('/', '\0');
  return { files: files.sort((a, b) => (key(a) < key(b) ? -1 : 1)), more };
}

/** The test may have locked or removed any part. */
function orNothing<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}
