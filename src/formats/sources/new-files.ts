// Tells which files a program has added to the work directory.
import fs from 'node:fs';
import path from 'node:path';
import { attempt } from '../../script/files.js';
import type { State } from '../../script/state.js';

export interface NewFiles {
  /** Absolute paths, sorted. Links and what is in the temporary folder are left out. */
  list(): string[];
  remove(): void;
}

export function watchFiles({ workDir, dialect }: State): NewFiles {
  const temp = path.join(workDir, dialect.tempFolder);
  const walk = (folder: string): string[] =>
    fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory()) return file === temp ? [] : walk(file);
      return entry.isFile() ? [file] : [];
    });
  const all = (): string[] => attempt('cannot list the work directory', () => walk(workDir));
  const before = new Set(all());
  const list = (): string[] =>
    all()
      .filter((file) => !before.has(file))
      .sort();
  return {
    list,
    remove() {
      for (const file of list()) attempt(`cannot remove ${file}`, () => fs.rmSync(file));
    },
  };
}
