// Reads the paths and globs of `paths`.
import fs from 'node:fs';
import path from 'node:path';
import { ancestors, relativePath, slashed } from '../util/paths.js';
import { WINDOWS } from '../util/platform.js';

export type PathTest = (file: string) => boolean;

export interface Glob {
  /** The folder that the pattern's plain beginning names. */
  base: string;
  /** The rest of the pattern. */
  rest: string;
  /** How many levels below `base` a match can be. */
  depth: number;
  matches: PathTest;
  matchesInAnyCase: PathTest;
  /** Compiles another pattern that starts at `base`. */
  matcherOf: (rest: string) => PathTest;
}

export async function compileGlob(pattern: string): Promise<Glob> {
  const { default: picomatch } = await import('picomatch');
  const scanned = picomatch.scan(slashed(pattern).replace(/(?<=.)\/+$/, ''), {
    unescape: true,
  });
  // Without its slash, `C:` is the current folder of that drive.
  const base = locate(WINDOWS ? scanned.base.replace(/^[a-z]:$/i, '$&/') : scanned.base);
  const matcherOf = (rest: string, nocase = false): PathTest => {
    if (!rest) return (file) => file === base;
    const isMatch = picomatch(rest, { dot: true, nocase });
    // Nearly every path is below the base, and `relativePath` is slow.
    const prefix = base + path.sep;
    return (file) =>
      isMatch(file.startsWith(prefix) ? slashed(file.slice(prefix.length)) : relativePath(base, file));
  };
  const rest = scanned.glob;
  const depth = !rest ? 0 : rest.includes('**') ? Infinity : rest.split('/').length;
  return { base, rest, depth, matches: matcherOf(rest), matchesInAnyCase: matcherOf(rest, true), matcherOf };
}

export function isExclusion(given: string): boolean {
  return given.startsWith('!');
}

/** Whether the `!` items of `paths` remove a file. To exclude a folder is to exclude what is in it. */
export async function compileExclusions(paths: readonly string[]): Promise<PathTest> {
  const tests: PathTest[] = [];
  for (const given of paths.filter(isExclusion)) {
    const { base, matches } = await compileGlob(given.slice(1));
    const literal = locate(given.slice(1));
    tests.push((part) => part === literal || (part.startsWith(base) && matches(part)));
  }
  return (file) => tests.some((test) => ancestors(file).some(test));
}

/** An absolute path. Windows takes a name in any case, but ids, suites and exclusions need one spelling of each file. */
export function locate(given: string): string {
  if (!WINDOWS) return path.resolve(given);
  // Not the real path, which would leave the project by way of a link or a substituted drive.
  const relative = path.relative('', given);
  const { root } = path.parse(relative);
  const start = root.replace(/^[a-z]:/, (drive) => drive.toUpperCase()) || process.cwd();
  return relative
    .slice(root.length)
    .split(path.sep)
    .reduce((folder, name) => path.join(folder, storedName(folder, name)), start);
}

function storedName(folder: string, name: string): string {
  try {
    const alike = fs.readdirSync(folder).filter((entry) => entry.toUpperCase() === name.toUpperCase());
    return alike.includes(name) ? name : (alike[0] ?? name);
  } catch {
    return name;
  }
}
