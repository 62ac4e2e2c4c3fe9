// Finds the files that `paths` names, and notes what it passes over on the way.
import fs from 'node:fs';
import path from 'node:path';
import { isConfigLookalike } from '../config/config-file.js';
import { gitIgnored, repositoryRoot } from '../config/repository.js';
import { folderTestScript, hasFolderScript, isInputOfFolderTest } from '../formats/cram/dune-project.js';
import { isScriptByName } from '../formats/detectors.js';
import { SetupError } from '../util/errors.js';
import { statFile } from '../util/files.js';
import { ancestors, slashed } from '../util/paths.js';
import { compileGlob, isExclusion, type PathTest } from './glob.js';
import { locator } from './locate.js';
import { compileExclusions } from './path-list.js';
import { type PresetTests, presetTests } from './preset-tests.js';
import { isNeverSearched, isWithin, NEVER_SEARCHED, type Tree, walk } from './walk.js';

const DEFAULT_RULE = '*.txtar, and *.txt under testdata/script or testdata/scripts';

export interface Known {
  /** Files that a folder's search takes besides those of the default rule. */
  files: ReadonlySet<string>;
  /** They are all the tests there are, when no path is given. */
  areDefault: boolean;
}

/** Something that a search did not take, by its absolute path. left-out.ts decides whether it is worth a warning. */
export type Sighting = { file: string } & (
  | { kind: 'empty-folder' | 'config' | 'alternative' | 'no-suite' | 'folder-test' }
  | { kind: 'letter-case'; rule: string }
  | { kind: 'link'; wouldTake: PathTest }
  | { kind: 'empty-suite'; suite: string }
);

export interface Discovery {
  /** Absolute paths, without repeats. */
  files: string[];
  sightings: Sighting[];
  /** The folders that were searched whole. */
  folders: string[];
  /** The folders that searches and globs started from. */
  starts: string[];
}

/** A path that yields nothing is an error: a mistake must not drop tests. What was passed over may explain it. */
export class NoTestsError extends SetupError {
  constructor(
    message: string,
    readonly sightings: Sighting[],
  ) {
    super(message);
  }
}

/** The searches of one selection, which share what Git has said. */
export class Finder {
  readonly #ignored = new Map<string, Set<string>>();
  readonly #locate = locator();

  async discover(
    paths: readonly string[],
    known: Known = { files: new Set(), areDefault: false },
    preset?: string,
  ): Promise<Discovery> {
    const included = paths.filter((given) => !isExclusion(given));
    // Without a path, a project's own sources would be taken for tests.
    const own = included.length > 0 ? presetTests(preset) : undefined;
    const parts: Discovery[] = [];
    if (included.length === 0 && known.areDefault) parts.push(justFiles([...known.files]));
    for (const given of included.length > 0 || known.areDefault ? included : ['.'])
      parts.push(await this.#find(given, known.files, own));
    const all = joined(parts);
    const isExcluded = await compileExclusions(paths);
    const files = [...new Set(all.files)].filter((file) => !isExcluded(file));
    if (files.length === 0) throw new SetupError('no tests found: paths excludes all that it names');
    return { ...all, files, sightings: all.sightings.filter(({ file }) => !isExcluded(file)) };
  }

  /** The scripts and configurations below a project's root, to compare with what its suites name. */
  async survey(root: string): Promise<Sighting[]> {
    const { files } = await this.#walkUnignored(root, Infinity);
    return files.flatMap((file): Sighting[] => {
      if (isScriptByName(file)) return [{ kind: 'no-suite', file }];
      return isConfigLookalike(file) ? [{ kind: 'config', file }] : [];
    });
  }

  async #find(given: string, known: ReadonlySet<string>, own?: PresetTests): Promise<Discovery> {
    const target = this.#locate(given);
    const stats = statFile(target);
    if (stats?.isFIFO() && /^\/(?:dev|proc)\//.test(target))
      throw new SetupError(`${given} is a pipe; want - to read a test from one`);
    if (!stats) return this.#expand(given, known, own);
    if (!stats.isDirectory()) return justFiles([target]);
    const found = await this.#search(target, known, own);
    if (found.files.length > 0) return found;
    const message = `no tests found in ${given === '.' ? target : given}: looked for ${own ? `${own.rule}, ` : ''}${DEFAULT_RULE}`;
    throw new NoTestsError(message, found.sightings);
  }

  async #search(folder: string, known: ReadonlySet<string>, own?: PresetTests): Promise<Discovery> {
    const script = folderTestScript(folder);
    if (script) return justFiles([script]);
    const tree = await this.#walkUnignored(folder);
    const files: string[] = [];
    // Where suites have files in the folder, they have said which of its sources are tests.
    const rule = own && ![...known].some((file) => isWithin(folder, file)) ? own : undefined;
    const isTest: PathTest = (file) =>
      isScriptByName(file) || Boolean(rule?.takes(file) && !rule.isSupport(file, folder));
    const sightings = unsearched(tree, () => true, isTest);
    for (const file of tree.files) {
      if (isTest(file) || known.has(file)) files.push(file);
      else if (isConfigLookalike(file)) sightings.push({ kind: 'config', file });
      else if (/\.txt$/i.test(file) && isScriptByName(file.toLowerCase()))
        sightings.push({
          kind: 'letter-case',
          file,
          rule: '*.txt under testdata/script or testdata/scripts',
        });
    }
    return { files, sightings, folders: [folder], starts: [folder] };
  }

  async #expand(given: string, known: ReadonlySet<string>, own?: PresetTests): Promise<Discovery> {
    const { reachesInto, unmatchedAlternatives } = await import('./alternatives.js');
    const glob = await compileGlob(given);
    const { base, depth, matches, matchesInAnyCase } = glob;
    if (depth === 0) throw new NoTestsError(`no tests found: ${given} does not exist`, emptyAbove(base));
    const skipped = NEVER_SEARCHED.filter((name) => !given.includes(name));
    const tree = walk(base, { skip: (entry) => skipped.includes(path.basename(entry)), depth });
    const candidates = slashed(given).endsWith('/') ? [] : tree.files.filter(matchesInAnyCase);
    const isInput: PathTest = (file) => isInputOfFolderTest(file, base);
    const parts = [
      justFiles(candidates.filter((file) => matches(file) && !isInput(file) && !own?.isSupport(file, base))),
    ];
    // A folder comes before those inside it, which its search covers.
    let searched: string | undefined;
    for (const folder of tree.folders.filter(matches)) {
      if ((searched && isWithin(searched, folder)) || isInput(folder)) continue;
      searched = folder;
      parts.push(await this.#search(folder, known, own));
    }
    const found = joined(parts);

    const wouldTake: PathTest = (file) =>
      matches(file) ||
      (isScriptByName(file) && ancestors(file).some((part) => isWithin(base, part) && matches(part)));
    const otherCase = [
      ...candidates.filter((file) => !matches(file)),
      ...tree.folders
        .filter((folder) => matchesInAnyCase(folder) && !matches(folder))
        .flatMap((folder) => walk(folder, { skip: isNeverSearched, atMost: Infinity }).files)
        .filter(isScriptByName),
    ];
    const sightings: Sighting[] = [
      ...found.sightings,
      ...tree.folders
        .filter((folder) => hasFolderScript(folder) && matches(folder) && !isInput(folder))
        .map((folder) => ({ kind: 'folder-test', file: path.join(folder, 'run.t') }) as const),
      ...otherCase.map((file) => ({ kind: 'letter-case', file, rule: given }) as const),
      ...unsearched(tree, (folder) => reachesInto(glob, folder), wouldTake),
      ...tree.files
        .filter(
          (file) => isConfigLookalike(file) && found.files.some((test) => isWithin(path.dirname(file), test)),
        )
        .map((file) => ({ kind: 'config', file }) as const),
    ];
    if (found.files.length === 0)
      throw new NoTestsError(`no tests found: no file matches ${given}`, [...sightings, ...emptyAbove(base)]);
    for (const pattern of unmatchedAlternatives(glob, found.files))
      sightings.push({ kind: 'alternative', file: path.join(base, pattern) });
    return { ...found, sightings, starts: [base] };
  }

  async #walkUnignored(folder: string, atMost?: number): Promise<Tree> {
    const ignored = await this.#ignoredBelow(folder);
    return walk(folder, { skip: (entry) => ignored.has(entry) || isNeverSearched(entry), atMost });
  }

  /** The answer for a folder above serves too, unless the way down is ignored or enters another repository. */
  async #ignoredBelow(folder: string): Promise<Set<string>> {
    for (const [above, ignored] of this.#ignored) {
      if (!isWithin(above, folder)) continue;
      const way = ancestors(folder).filter((part) => part !== above && isWithin(above, part));
      if (!way.some((part) => ignored.has(part) || startsAnotherTree(part))) return ignored;
    }
    const ignored = await gitIgnored(folder);
    this.#ignored.set(folder, ignored);
    return ignored;
  }
}

/** Git does not look through a link, nor into another repository. */
function startsAnotherTree(folder: string): boolean {
  return repositoryRoot(folder, folder) !== undefined || fs.lstatSync(folder).isSymbolicLink();
}

/** The empty folders and the links of a tree. A link may lead into a submodule that is not checked out. */
function unsearched(tree: Tree, isWanted: PathTest, wouldTake: PathTest): Sighting[] {
  const links = tree.links.filter(isWanted);
  return [
    ...tree.emptyFolders.filter(isWanted).map((file) => ({ kind: 'empty-folder', file }) as const),
    ...links.map((file) => ({ kind: 'link', file, wouldTake }) as const),
    ...[...links, ...tree.brokenLinks.filter(isWanted)].flatMap((link) =>
      emptyAbove(path.resolve(path.dirname(link), fs.readlinkSync(link))),
    ),
  ];
}

/** The folder at which a path stops existing, if it is empty. */
function emptyAbove(target: string): Sighting[] {
  const folder = ancestors(target).find((part) => statFile(part));
  const empty = folder ? walk(folder, { skip: () => true, atMost: 0 }).emptyFolders : [];
  return empty.map((file) => ({ kind: 'empty-folder', file }));
}

function justFiles(files: string[]): Discovery {
  return { files, sightings: [], folders: [], starts: [] };
}

function joined(parts: Discovery[]): Discovery {
  return {
    files: parts.flatMap(({ files }) => files),
    sightings: parts.flatMap(({ sightings }) => sightings),
    folders: parts.flatMap(({ folders }) => folders),
    starts: parts.flatMap(({ starts }) => starts),
  };
}
