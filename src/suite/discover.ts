// Finds the files that `paths` names.
import fs from 'node:fs';
import path from 'node:path';
import { WINDOWS } from '../process/lookup.js';
import { messageOf } from '../results/text.js';
import { fromSystem } from '../script/errors.js';
import { statFile } from '../script/files.js';
import { SetupError } from './option-types.js';
import { gitIgnored, slashed } from './repository.js';

const NEVER_SEARCHED = ['.git', 'node_modules'];
const DEFAULT_RULE = '*.txtar, and *.txt under testdata/script or testdata/scripts';

/** Absolute paths, without repeats. A path that yields nothing is an error: a slip must not drop tests. */
export async function discover(paths: readonly string[]): Promise<string[]> {
  const included = paths.filter((given) => !given.startsWith('!'));
  const files = new Set<string>();
  for (const given of included.length > 0 ? included : ['.']) {
    for (const file of await find(given)) files.add(file);
  }
  for (const given of paths.filter((other) => other.startsWith('!'))) {
    const { base, matches } = await compileGlob(given.slice(1));
    const literal = path.resolve(given.slice(1));
    for (const file of files) {
      // To exclude a folder is to exclude what is in it.
      const excluded = ancestors(file).some(
        (part) => part === literal || (part.startsWith(base) && matches(part)),
      );
      if (excluded) files.delete(file);
    }
  }
  if (files.size === 0) throw new SetupError('no tests found: paths excludes all that it names');
  return [...files];
}

async function find(given: string): Promise<string[]> {
  const target = path.resolve(given);
  const stats = statFile(target);
  if (stats?.isDirectory()) {
    const ignored = await gitIgnored(target);
    const skip = (entry: string): boolean =>
      ignored.has(entry) || NEVER_SEARCHED.includes(path.basename(entry));
    const files = walk(target, skip, Infinity).filter(isTestByDefault);
    if (files.length > 0) return files;
    throw new SetupError(`no tests found in ${given === '.' ? target : given}: looked for ${DEFAULT_RULE}`);
  }
  if (stats) return [target];

  const { base, depth, matches } = await compileGlob(given);
  if (depth === 0) throw new SetupError(`no tests found: ${given} does not exist`);
  const skipped = NEVER_SEARCHED.filter((name) => !given.includes(name));
  const skip = (entry: string): boolean => skipped.includes(path.basename(entry));
  const files = statFile(base)?.isDirectory() ? walk(base, skip, depth).filter(matches) : [];
  if (files.length === 0) throw new SetupError(`no tests found: no file matches ${given}`);
  return files;
}

function isTestByDefault(file: string): boolean {
  return /\.txtar$/i.test(file) || /[\\/]testdata[\\/]scripts?[\\/].*\.txt$/s.test(file);
}

interface Glob {
  /** The folder that the pattern's plain beginning names. */
  base: string;
  /** How many levels below `base` a match can be. */
  depth: number;
  matches: (file: string) => boolean;
}

async function compileGlob(pattern: string): Promise<Glob> {
  const { default: picomatch } = await import('picomatch');
  const scanned = picomatch.scan((WINDOWS ? slashed(pattern) : pattern).replace(/(?<=.)\/+$/, ''), {
    unescape: true,
  });
  const base = path.resolve(scanned.base);
  if (!scanned.glob) return { base, depth: 0, matches: (file) => file === base };
  const isMatch = picomatch(scanned.glob, { dot: true });
  const depth = scanned.glob.includes('**') ? Infinity : scanned.glob.split('/').length;
  return { base, depth, matches: (file) => isMatch(slashed(path.relative(base, file))) };
}

/** Links to folders are not followed. A folder that cannot be read is an error, because it may hold tests. */
function walk(
  folder: string,
  skip: (entry: string) => boolean,
  depth: number,
  files: string[] = [],
): string[] {
  let entries: fs.Dirent[];
  try {
    entries = fs.readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw new SetupError(messageOf(fromSystem(error, `cannot search ${folder}`)));
  }
  for (const entry of entries) {
    const file = path.join(folder, entry.name);
    if (skip(file)) continue;
    if (entry.isDirectory()) {
      if (depth > 1) walk(file, skip, depth - 1, files);
    } else if (!entry.isSymbolicLink() || !statFile(file)?.isDirectory()) {
      files.push(file);
    }
  }
  return files;
}

function ancestors(file: string): string[] {
  const parent = path.dirname(file);
  return parent === file ? [] : [file, ...ancestors(parent)];
}
