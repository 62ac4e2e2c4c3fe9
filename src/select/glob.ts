// Reads the paths and globs of `paths`.
import path from 'node:path';
import { relativePath, slashed } from '../util/paths.js';
import { WINDOWS } from '../util/platform.js';
import { locate } from './locate.js';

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

/** A plain path has no character that could make it a glob. */
export function isPlainPath(given: string): boolean {
  return !/[\\*?[\]{}()|!]/.test(slashed(given));
}
