// Gives each file one spelling, which ids, suites and exclusions need.
import fs from 'node:fs';
import path from 'node:path';
import { projectRoot } from '../config/repository.js';
import { ancestors } from '../util/paths.js';
import { WINDOWS } from '../util/platform.js';
import { isWithin } from './walk.js';

/** This gives the absolute path of `given`, as a search of the project would spell it. */
export function locate(given: string): string {
  return locator()(given);
}

/** The returned function is `locate` for many paths. It looks at each folder once, so it must not be kept. */
export function locator(): (given: string) => string {
  const namesIn = remembered(storedNames);
  const realFolder = remembered(realFolderOf);
  let root: string | undefined;
  return (given) => {
    const file = WINDOWS ? inStoredCase(given, namesIn) : path.resolve(given);
    if (isWithin(process.cwd(), file)) return file;
    root ??= projectRoot();
    const realRoot = isWithin(root, file) ? undefined : realFolder(root);
    if (!realRoot) return file;
    // Only the link that leads into the project is resolved. One inside it is part of a test's name.
    for (const folder of ancestors(file).reverse()) {
      const real = realFolder(folder);
      if (!real) break;
      if (isWithin(realRoot, real))
        return path.join(root, path.relative(realRoot, real), path.relative(folder, file));
    }
    return file;
  };
}

/** The returned function gives a file's path with the links among its folders resolved. */
export function linkResolver(): (file: string) => string {
  const realFolder = remembered(realFolderOf);
  return (file) => path.join(realFolder(path.dirname(file)) ?? path.dirname(file), path.basename(file));
}

function remembered<T>(derive: (folder: string) => T): (folder: string) => T {
  const known = new Map<string, T>();
  return (folder) => {
    if (!known.has(folder)) known.set(folder, derive(folder));
    return known.get(folder) as T;
  };
}

function realFolderOf(folder: string): string | undefined {
  try {
    return fs.statSync(folder).isDirectory() ? fs.realpathSync.native(folder) : undefined;
  } catch {
    return undefined;
  }
}

/** Windows takes a name in any case. */
function inStoredCase(given: string, namesIn: typeof storedNames): string {
  // Not the real path, which would leave the project by way of a link or a substituted drive.
  const relative = path.relative('', given);
  const { root } = path.parse(relative);
  const start = root.replace(/^[a-z]:/, (drive) => drive.toUpperCase()) || process.cwd();
  return relative
    .slice(root.length)
    .split(path.sep)
    .reduce((folder, name) => {
      const alike = namesIn(folder).get(name.toUpperCase()) ?? [];
      return path.join(folder, alike.includes(name) ? name : (alike[0] ?? name));
    }, start);
}

/** The names in a folder, by their spelling in upper case. */
function storedNames(folder: string): Map<string, string[]> {
  const names = new Map<string, string[]>();
  try {
    for (const name of fs.readdirSync(folder))
      names.set(name.toUpperCase(), [...(names.get(name.toUpperCase()) ?? []), name]);
  } catch {
    // Whoever opens the path will say why it cannot be read.
  }
  return names;
}
