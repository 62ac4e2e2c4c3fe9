// Tells what a program has added to the work directory, outside the temporary folder.
import fs from 'node:fs';
import path from 'node:path';
import type { TestContext } from '../../runtime/context.js';
import { withCause } from '../../util/files.js';

export interface NewFiles {
  /** The absolute paths of the plain files, sorted. */
  list(): string[];
  /** Folders and links go too. */
  remove(): void;
}

export function watchFiles({ workDir, tempDir }: TestContext): NewFiles {
  const walk = (folder: string): { file: string; isPlain: boolean }[] =>
    fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (file === tempDir) return [];
      return [{ file, isPlain: entry.isFile() }, ...(entry.isDirectory() ? walk(file) : [])];
    });
  const all = (): ReturnType<typeof walk> => withCause('cannot list the work directory', () => walk(workDir));
  const before = new Set(all().map(({ file }) => file));
  const added = (): ReturnType<typeof walk> => all().filter(({ file }) => !before.has(file));
  return {
    list: () =>
      added()
        .flatMap(({ file, isPlain }) => (isPlain ? file : []))
        .sort(),
    remove() {
      for (const { file } of added())
        withCause(`cannot remove ${file}`, () => fs.rmSync(file, { recursive: true, force: true }));
    },
  };
}
