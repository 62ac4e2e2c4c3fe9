// The programs of a Cargo package or workspace, by Cargo's rules. Cargo is not asked: it may be missing, and rustup
// would first download the project's toolchain.
import fs from 'node:fs';
import path from 'node:path';
import { parse as parseToml } from 'smol-toml';
import * as v from 'valibot';
import { repositoryRoot } from '../../config/repository.js';
import { compileGlob } from '../../select/glob.js';
import { isNeverSearched, isWithin, walk } from '../../select/walk.js';
import { statFile } from '../../util/files.js';
import { relativePath } from '../../util/paths.js';
import { messageOf } from '../../util/text.js';

const MANIFEST = 'Cargo.toml';

const text = v.optional(v.string());
const texts = v.optional(v.array(v.string()), []);
const dependency = v.union([v.string(), v.object({ path: text, workspace: v.optional(v.boolean()) })]);
const dependencies = v.optional(v.record(v.string(), dependency), {});
const dependencyTables = {
  dependencies,
  'dev-dependencies': dependencies,
  'build-dependencies': dependencies,
};
const SCHEMA = v.object({
  package: v.optional(
    v.object({
      name: text,
      workspace: text,
      edition: v.optional(v.unknown()),
      autobins: v.optional(v.boolean()),
      publish: v.optional(v.unknown()),
    }),
  ),
  bin: v.optional(v.array(v.object({ name: text, path: text, 'required-features': texts }))),
  features: v.optional(v.record(v.string(), texts), {}),
  workspace: v.optional(v.object({ members: texts, exclude: texts, 'default-members': texts, dependencies })),
  target: v.optional(v.record(v.string(), v.object(dependencyTables)), {}),
  ...dependencyTables,
});

/** A manifest, and the absolute path of its folder. */
type Crate = v.InferOutput<typeof SCHEMA> & { folder: string };

export interface CargoBuild {
  command: string;
  /** Where the programs are built, from the working directory. */
  folder: string;
  programs: string[];
  /** The workspace's other programs. */
  helpers: string[];
}

/** In a member that has programs, they are its own. Anywhere else they are those of the whole workspace. */
export async function cargoBuild(): Promise<CargoBuild> {
  const here = readCrate(process.cwd());
  const root = workspaceRoot(here);
  const folder = relativePath(here.folder, path.join(root.folder, 'target/debug'));
  const own = programsOf(here);
  if (root !== here && own.length > 0) return { command: 'cargo build', folder, programs: own, helpers: [] };

  const members = (await membersOf(root)).filter((member) => programsOf(member).length > 0);
  const programs = [...new Set(products(members, root).flatMap(programsOf))];
  const helpers = members.flatMap(programsOf).filter((name) => !programs.includes(name));
  // Without the flag Cargo builds the default members, or else the package in this folder if there is one.
  const isPartial = here.workspace?.['default-members'].length
    ? true
    : here.package !== undefined && programs.length > own.length;
  return { command: isPartial ? 'cargo build --workspace' : 'cargo build', folder, programs, helpers };
}

/**
 * Fuzzers, fixtures and build tools may ignore `--help` and set to work. They are not published, so such members count
 * only if no published one has a program. `xtask` is the usual name of a workspace's build tool.
 */
function products(members: Crate[], root: Crate): Crate[] {
  const candidates = members.filter((member) => member.package?.name !== 'xtask');
  const published = candidates.filter((member) => member.package?.publish !== false);
  if (published.length === 0) return candidates;
  return candidates.filter((member) => published.includes(member) || member.folder === root.folder);
}

function readCrate(folder: string): Crate {
  const file = path.join(folder, MANIFEST);
  try {
    return { ...v.parse(SCHEMA, parseToml(fs.readFileSync(file, 'utf8'))), folder };
  } catch (error) {
    if (folder === process.cwd()) throw error;
    throw new Error(`${relativePath('', file)}: ${messageOf(error)}`, { cause: error });
  }
}

function hasManifest(folder: string): boolean {
  return fs.existsSync(path.join(folder, MANIFEST));
}

/** A package that is in no workspace is its own root. */
function workspaceRoot(crate: Crate): Crate {
  if (crate.workspace) return crate;
  if (crate.package?.workspace) return readCrate(path.resolve(crate.folder, crate.package.workspace));
  const top = repositoryRoot(crate.folder) ?? path.parse(crate.folder).root;
  for (let folder = crate.folder; folder !== top;) {
    folder = path.dirname(folder);
    const above = hasManifest(folder) ? readCrate(folder) : undefined;
    if (above?.workspace && !isExcluded(above, crate.folder)) return above;
  }
  return crate;
}

/** A member that is named without a glob is never excluded. */
function isExcluded({ folder: root, workspace }: Crate, folder: string): boolean {
  const covers = (entry: string): boolean => isWithin(path.resolve(root, entry), folder);
  return workspace !== undefined && workspace.exclude.some(covers) && !workspace.members.some(covers);
}

/** The root itself, its `members`, and the packages inside it that those depend on by path. */
async function membersOf(root: Crate): Promise<Crate[]> {
  if (!root.workspace) return [root];
  const folders = new Set([root.folder]);
  const add = (folder: string): void => {
    if (hasManifest(folder) && !isExcluded(root, folder)) folders.add(folder);
  };
  for (const member of root.workspace.members) (await expand(root.folder, member)).forEach(add);
  const members: Crate[] = [];
  // The loop also visits the folders that it adds.
  for (const folder of folders) {
    const crate = readCrate(folder);
    members.push(crate);
    pathDependencies(crate, root)
      .filter((one) => isWithin(root.folder, one))
      .forEach(add);
  }
  return members;
}

async function expand(root: string, member: string): Promise<string[]> {
  // Relative, so that the names of the folders above are not read as a glob.
  const { base, rest, depth, matches } = await compileGlob(
    path.relative('', path.resolve(root, member)) || '.',
  );
  if (!rest) return [base];
  const skip = (entry: string): boolean => isNeverSearched(entry) || entry === path.join(root, 'target');
  const { folders, links } = walk(base, { skip, depth });
  return [...folders, ...links].filter(matches).sort();
}

function pathDependencies(crate: Crate, root: Crate): string[] {
  return [crate, ...Object.values(crate.target)]
    .flatMap((tables) => [tables.dependencies, tables['dev-dependencies'], tables['build-dependencies']])
    .flatMap((table) => Object.entries(table))
    .flatMap(([name, own]) => {
      const isInherited = typeof own === 'object' && own.workspace;
      const given = isInherited ? root.workspace?.dependencies[name] : own;
      if (typeof given !== 'object' || given.path === undefined) return [];
      return path.resolve((isInherited ? root : crate).folder, given.path);
    });
}

/** Those that a build with the default features makes. */
function programsOf(crate: Crate): string[] {
  if (!crate.package) return [];
  const { edition = '2015', autobins = edition !== '2015' || !crate.bin } = crate.package;
  const declared = crate.bin ?? [];
  const enabled = new Set(['default']);
  for (const feature of enabled) for (const next of crate.features[feature] ?? []) enabled.add(next);

  const inferred = (autobins ? inferredPrograms(crate) : []).filter(
    ({ name, file }) =>
      !declared.some((bin) => bin.name === name || path.resolve(crate.folder, bin.path ?? '') === file),
  );
  const built = declared.filter((bin) => bin['required-features'].every((feature) => enabled.has(feature)));
  return [...built, ...inferred].flatMap(({ name }) => name ?? []);
}

/** `src/main.rs`, `src/bin/NAME.rs` and `src/bin/NAME/main.rs`. */
function inferredPrograms({ folder, package: own }: Crate): { name?: string; file: string }[] {
  const bin = path.join(folder, 'src/bin');
  const entries = statFile(bin)?.isDirectory() ? fs.readdirSync(bin).sort() : [];
  return [
    { name: own?.name, file: path.join(folder, 'src/main.rs') },
    ...entries
      .filter((entry) => !entry.startsWith('.'))
      .map((entry) =>
        entry.endsWith('.rs')
          ? { name: entry.slice(0, -'.rs'.length), file: path.join(bin, entry) }
          : { name: entry, file: path.join(bin, entry, 'main.rs') },
      ),
  ].filter(({ file }) => fs.existsSync(file));
}
