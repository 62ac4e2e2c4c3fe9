// Finds the files that `paths` names.
import fs from 'node:fs';
import path from 'node:path';
import { gitIgnored } from '../config/repository.js';
import { isScriptByName } from '../formats/detectors.js';
import { causeOf, SetupError } from '../util/errors.js';
import { statFile } from '../util/files.js';
import { ancestors, slashed } from '../util/paths.js';
import { WINDOWS } from '../util/platform.js';

export const NEVER_SEARCHED = ['.git', 'node_modules'];
const DEFAULT_RULE = '*.txtar, and *.txt under testdata/script or testdata/scripts';

export interface Known {
  /** Files that a folder's search takes besides those of the default rule. */
  files: ReadonlySet<string>;
  /** They are all the tests there are, when no path is given. */
  areDefault: boolean;
}

/** Absolute paths, without repeats. A path that yields nothing is an error: a mistake must not drop tests. */
export async function discover(
  paths: readonly string[],
  known: Known = { files: new Set(), areDefault: false },
): Promise<string[]> {
  const included = paths.filter((given) => !given.startsWith('!'));
  const files = new Set(included.length === 0 && known.areDefault ? known.files : []);
  for (const given of included.length > 0 || known.areDefault ? included : ['.']) {
    for (const file of await find(given, known.files)) files.add(file);
  }
  for (const given of paths.filter((other) => other.startsWith('!'))) {
    const { base, matches } = await compileGlob(given.slice(1));
    const literal = locate(given.slice(1));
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

async function find(given: string, known: ReadonlySet<string>): Promise<string[]> {
  const target = locate(given);
  const stats = statFile(target);
  if (stats?.isDirectory()) {
    const files = await searchFolder(target, known);
    if (files.length > 0) return files;
    throw new SetupError(`no tests found in ${given === '.' ? target : given}: looked for ${DEFAULT_RULE}`);
  }
  if (stats?.isFIFO() && /^\/(?:dev|proc)\//.test(target))
    throw new SetupError(`${given} is a pipe; want - to read a test from one`);
  if (stats) return [target];

  const { base, depth, matches } = await compileGlob(given);
  if (depth === 0) throw new SetupError(`no tests found: ${given} does not exist`);
  const skipped = NEVER_SEARCHED.filter((name) => !given.includes(name));
  const skip = (entry: string): boolean => skipped.includes(path.basename(entry));
  const found = statFile(base)?.isDirectory() ? walk(base, skip, depth) : { files: [], folders: [] };
  let files = slashed(given).endsWith('/') ? [] : found.files.filter(matches);
  // A folder comes before those inside it, which its search covers.
  let searched: string | undefined;
  for (const folder of found.folders.filter(matches)) {
    if (searched && folder.startsWith(searched + path.sep)) continue;
    searched = folder;
    files = files.concat(await searchFolder(folder, known));
  }
  if (files.length === 0) throw new SetupError(`no tests found: no file matches ${given}`);
  return files;
}

/** An absolute path. Windows takes a name in any case, but ids, suites and exclusions need one spelling of each file. */
function locate(given: string): string {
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

async function searchFolder(folder: string, known: ReadonlySet<string>): Promise<string[]> {
  const ignored = await gitIgnored(folder);
  const skip = (entry: string): boolean =>
    ignored.has(entry) || NEVER_SEARCHED.includes(path.basename(entry));
  return walk(folder, skip, Infinity).files.filter((file) => isScriptByName(file) || known.has(file));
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
  const scanned = picomatch.scan(slashed(pattern).replace(/(?<=.)\/+$/, ''), {
    unescape: true,
  });
  // Without its slash, `C:` is the current folder of that drive.
  const base = locate(WINDOWS ? scanned.base.replace(/^[a-z]:$/i, '$&/') : scanned.base);
  if (!scanned.glob) return { base, depth: 0, matches: (file) => file === base };
  const isMatch = picomatch(scanned.glob, { dot: true });
  const depth = scanned.glob.includes('**') ? Infinity : scanned.glob.split('/').length;
  return { base, depth, matches: (file) => isMatch(slashed(path.relative(base, file))) };
}

interface Tree {
  files: string[];
  folders: string[];
}

/** Links to folders are not followed. A folder that cannot be read is an error, because it may contain tests. */
function walk(
  folder: string,
  skip: (entry: string) => boolean,
  depth: number,
  tree: Tree = { files: [], folders: [] },
): Tree {
  let entries: fs.Dirent[];
  try {
    entries = fs.readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw new SetupError(causeOf(error, `cannot search ${folder}`));
  }
  for (const entry of entries) {
    const file = path.join(folder, entry.name);
    if (skip(file)) continue;
    if (entry.isDirectory()) {
      tree.folders.push(file);
      if (depth > 1) walk(file, skip, depth - 1, tree);
    } else if (!entry.isSymbolicLink() || !statFile(file)?.isDirectory()) {
      tree.files.push(file);
    }
  }
  return tree;
}
