// Lists what is below a folder.
import fs from 'node:fs';
import path from 'node:path';
import { causeOf, SetupError } from '../util/errors.js';
import { statFile } from '../util/files.js';

export const NEVER_SEARCHED = ['.git', 'node_modules'];

export interface Tree {
  files: string[];
  folders: string[];
  /** Links to folders, which are not followed. */
  links: string[];
  /** They are among `files` too. */
  brokenLinks: string[];
  emptyFolders: string[];
}

interface WalkLimits {
  skip: (entry: string) => boolean;
  depth?: number;
  /** For a search that only informs a warning: it stops after this many folders, and passes over unreadable ones. */
  atMost?: number;
}

/** A folder that cannot be read is an error, because it may contain tests. */
export function walk(start: string, { skip, depth = Infinity, atMost }: WalkLimits): Tree {
  const tree: Tree = { files: [], folders: [], links: [], brokenLinks: [], emptyFolders: [] };
  const visit = (folder: string, levels: number): void => {
    if (tree.folders.length > (atMost ?? Infinity)) return;
    let entries: fs.Dirent[];
    try {
      entries = fs.readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      if (atMost !== undefined) return;
      throw new SetupError(causeOf(error, `cannot search ${folder}`));
    }
    if (entries.length === 0) tree.emptyFolders.push(folder);
    // `path.join` would take most of the time.
    const prefix = path.join(folder, path.sep);
    for (const entry of entries) {
      const file = prefix + entry.name;
      if (skip(file)) continue;
      if (entry.isDirectory()) {
        tree.folders.push(file);
        if (levels > 1) visit(file, levels - 1);
      } else if (entry.isSymbolicLink() && statFile(file)?.isDirectory()) {
        tree.links.push(file);
      } else {
        tree.files.push(file);
        if (entry.isSymbolicLink() && !statFile(file)) tree.brokenLinks.push(file);
      }
    }
  };
  if (statFile(start)?.isDirectory()) visit(start, depth);
  return tree;
}

export function isNeverSearched(entry: string): boolean {
  return NEVER_SEARCHED.includes(path.basename(entry));
}

/** A folder is within itself. Both paths are absolute. */
export function isWithin(folder: string, file: string): boolean {
  return file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}
