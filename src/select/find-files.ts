// Joins the paths that were given with those of the configuration's suites.
import path from 'node:path';
import type { Options, Project, Suite } from '../config/project.js';
import type { LeftOut } from '../results/types.js';
import { SetupError } from '../util/errors.js';
import { listSome } from '../util/text.js';
import { type Discovery, Finder, NoTestsError, type Sighting } from './discover.js';
import { isExclusion } from './glob.js';
import { configsAround, judgeSightings } from './left-out.js';
import { linkResolver, locate } from './locate.js';
import { compileExclusions } from './path-list.js';
import { isWithin } from './walk.js';

export interface FoundFiles {
  files: string[];
  suitesOf?: Map<unknown, Suite[]>;
  leftOut: LeftOut[];
}

export async function findFiles(paths: string[], options: Options): Promise<FoundFiles> {
  const { project } = options;
  const finder = new Finder();
  const discover: Finder['discover'] = (...args) =>
    finder.discover(...args).catch(async (error: unknown) => {
      if (!(error instanceof NoTestsError)) throw error;
      const causes = await judgeSightings(error.sightings, { project, taken: [], isExcluded: () => false });
      const named = listSome(
        causes.map((cause) => `${cause.path} (${cause.reason})`),
        3,
      );
      const root = project && paths.length === 0 && path.relative('', project.root);
      const above = root ? `; to run the whole project's tests, name its folder: ${root}` : '';
      throw new SetupError(error.message + (named && `; left out: ${named}`) + above);
    });
  const { files, sightings, starts, suitesOf } = project
    ? await findInProject(paths, project, discover, (root) => finder.survey(root), options.preset)
    : { ...(await discover(paths, undefined, options.preset)), suitesOf: undefined };

  const isSilenced = await compileExclusions([...paths, ...pathsOfSuites(project)]);
  const configs = configsAround(starts, options).filter(({ file }) => !isSilenced(file));
  const taken = [...files, ...setupFiles(project)];
  const leftOut = await judgeSightings([...configs, ...sightings], {
    project,
    taken,
    isExcluded: isSilenced,
  });
  return { files, suitesOf, leftOut };
}

/** `paths` choose among the suites' files, and may name others too. A set-up archive is no test. */
async function findInProject(
  paths: string[],
  project: Project,
  discover: Finder['discover'],
  survey: Finder['survey'],
  preset: string | undefined,
): Promise<Discovery & Pick<FoundFiles, 'suitesOf'>> {
  const listing = project.suites.filter((suite) => suite.options.paths.length > 0);
  const runsAll = listing.length > 0 && paths.every(isExclusion);
  const root = locate(project.root);
  const setup = new Set(setupFiles(project));
  // It comes first, so that Git's answer for the root serves each suite.
  const surveyed = runsAll && listing.some(({ name }) => name) ? await survey(root) : [];

  const suitesOf = new Map<string, Suite[]>();
  let ofSuites: Sighting[] = [];
  const starts: string[] = [];
  for (const suite of listing) {
    const { name, options } = suite;
    const own = await discover(options.paths, undefined, options.preset).catch((error: unknown) => {
      throw error instanceof SetupError && name
        ? new SetupError(`the suite ${name}: ${error.message}`)
        : error;
    });
    for (const file of own.files) suitesOf.set(file, [...(suitesOf.get(file) ?? []), suite]);
    ofSuites = ofSuites.concat(own.sightings);
    starts.push(...own.starts);
    if (name && own.files.every((file) => setup.has(file))) {
      const file = locate(options.paths.find((given) => !isExclusion(given)) ?? '.');
      ofSuites.push({ kind: 'empty-suite', file, suite: name });
    }
  }
  const known = { files: new Set(suitesOf.keys()), areDefault: listing.length > 0 };
  const found = await discover(paths, known, preset);
  const isExcluded = await compileExclusions(paths);
  const files = asSuitesSpell(found.files, known.files).filter(
    (file) => !setup.has(file) && !isExcluded(file),
  );
  if (files.length === 0) {
    const isSetup = found.files.some((file) => setup.has(file));
    throw new SetupError(
      `no tests found: ${isSetup ? 'the only archives are those of the set-up' : 'paths excludes all that it names'}`,
    );
  }

  // One suite often excludes what another takes, so its `!` does not silence what the other passed over.
  const isExcludedBySuite = await compileExclusions(pathsOfSuites(project));
  const otherProjects = surveyed
    .filter(({ kind, file }) => kind === 'config' && path.dirname(file) !== root)
    .map(({ file }) => path.dirname(file));
  const strays = surveyed.filter(
    ({ kind, file }) =>
      kind === 'config' || !(suitesOf.has(file) || otherProjects.some((folder) => isWithin(folder, file))),
  );
  const sightings = [
    ...ofSuites.filter(({ file }) => runsAll || found.folders.some((folder) => isWithin(folder, file))),
    ...[...found.sightings, ...strays].filter(({ file }) => !isExcludedBySuite(file)),
  ].filter(({ file }) => !isExcluded(file));
  return { ...found, files, sightings, starts: runsAll ? [root, ...starts] : found.starts, suitesOf };
}

/** A suite's file that was named through a link is still that suite's test, under the same id. */
function asSuitesSpell(files: string[], ofSuites: ReadonlySet<string>): string[] {
  if (ofSuites.size === 0 || files.every((file) => ofSuites.has(file))) return files;
  const resolved = linkResolver();
  const byRealPath = new Map([...ofSuites].map((file) => [resolved(file), file]));
  return [
    ...new Set(files.map((file) => (ofSuites.has(file) ? file : (byRealPath.get(resolved(file)) ?? file)))),
  ];
}

function pathsOfSuites(project: Project | undefined): string[] {
  return project?.suites.flatMap((suite) => suite.options.paths) ?? [];
}

function setupFiles(project: Project | undefined): string[] {
  const suites = project ? [project.base, ...project.suites] : [];
  return suites.flatMap((suite) => [...suite.setup, ...suite.setupOnce].map(({ file }) => locate(file)));
}
