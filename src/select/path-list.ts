// Tells which entries of a list of paths and globs name a file. A file is tried only against those that could name it.
import path from 'node:path';
import { ancestors } from '../util/paths.js';
import { compileGlob, isExclusion, isPlainPath, type PathTest } from './glob.js';
import { locator } from './locate.js';

interface PathEntry {
  given: string;
  matches: PathTest;
}

/** The last part of a glob, if every match has that very name. */
const FIXED_NAME = /^[\w*?./-]*\/([\w-][\w.-]*)$/;

/** The returned function gives the entries that name a file, or a folder that it is in. */
export async function compilePathList(entries: readonly string[]): Promise<(file: string) => string[]> {
  // By the path itself, by the name that a glob ends in, and by the folder that any other glob starts from.
  const byPath = new Map<string, PathEntry[]>();
  const byName = new Map<string, PathEntry[]>();
  const byBase = new Map<string, PathEntry[]>();
  const add = (index: Map<string, PathEntry[]>, key: string, entry: PathEntry): void => {
    if (!index.get(key)?.push(entry)) index.set(key, [entry]);
  };
  const locate = locator();
  for (const given of new Set(entries)) {
    // A file's own name may look like a glob.
    add(byPath, locate(given), { given, matches: () => true });
    if (isPlainPath(given)) continue;
    const { base, rest, matches } = await compileGlob(given);
    const name = FIXED_NAME.exec(rest)?.[1];
    const entry = { given, matches: (part: string) => part.startsWith(base) && matches(part) };
    if (!rest) add(byPath, base, entry);
    else add(name ? byName : byBase, name ?? base, entry);
  }
  if (byPath.size === 0) return () => [];

  return (file) => {
    const found: string[] = [];
    let globs = byBase.get(path.parse(file).root) ?? [];
    for (const part of ancestors(file).reverse()) {
      for (const candidates of [byPath.get(part), byName.get(path.basename(part)), globs])
        for (const { given, matches } of candidates ?? []) if (matches(part)) found.push(given);
      globs = globs.concat(byBase.get(part) ?? []);
    }
    return found;
  };
}

/** The test tells whether the `!` items of `paths` remove a file. To exclude a folder is to exclude what is in it. */
export async function compileExclusions(paths: readonly string[]): Promise<PathTest> {
  const entriesNaming = await compilePathList(paths.filter(isExclusion).map((given) => given.slice(1)));
  return (file) => entriesNaming(file).length > 0;
}
