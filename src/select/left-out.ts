// Decides which of the things that discovery passed over a user would have expected it to take, and says why not.
import fs from 'node:fs';
import path from 'node:path';
import { configFolders, isConfigLookalike } from '../config/config-file.js';
import { CONFIG_NAMES } from '../config/option-table.js';
import type { Options, Project } from '../config/project.js';
import { submodulesAmong } from '../config/repository.js';
import { distinctLeftOut, type LeftOut } from '../results/types.js';
import { statFile } from '../util/files.js';
import { ancestors, relativePath } from '../util/paths.js';
import type { Sighting } from './discover.js';
import type { PathTest } from './glob.js';
import { isNeverSearched, isWithin, walk } from './walk.js';

/** A link may lead to a tree of any size. */
const MAX_LINKED_FOLDERS = 1000;

interface Searched {
  project?: Project;
  /** The tests and set-up archives. */
  taken: readonly string[];
  isExcluded: PathTest;
}

export async function judgeSightings(
  sightings: readonly Sighting[],
  { project, taken, isExcluded }: Searched,
): Promise<LeftOut[]> {
  if (sightings.length === 0) return [];
  const submodules = await submodulesAmong(
    sightings.filter(({ kind }) => kind === 'empty-folder').map(({ file }) => file),
  );
  const takenFiles = new Set(taken);
  let realFiles: Set<string> | undefined;
  const isMissed: PathTest = (file) => {
    const real = realPath(file);
    realFiles ??= new Set(taken.map(realPath));
    return !realFiles.has(real) && !isExcluded(file) && !isExcluded(real);
  };

  const judge = (sighting: Sighting): Omit<LeftOut, 'path'> | false => {
    const { file } = sighting;
    switch (sighting.kind) {
      case 'empty-folder':
        return (
          submodules.has(file) && {
            kind: 'empty-submodule',
            reason: 'it is a submodule that is not checked out, so any tests in it are missing',
          }
        );
      case 'config': {
        const reason = whyUnread(file, project);
        return reason !== undefined && { kind: 'unread-config', reason };
      }
      case 'alternative':
        return { kind: 'unmatched-glob', reason: 'this alternative of a glob yields no test' };
      case 'empty-suite':
        return {
          kind: 'empty-suite',
          reason: `the suite ${sighting.suite} has only set-up archives, and no test`,
        };
      case 'letter-case':
        return (
          !takenFiles.has(file) && {
            kind: 'letter-case',
            reason: `only its letter case keeps it from matching ${sighting.rule}`,
          }
        );
      case 'link':
        return (
          linkedFiles(file).some((linked) => sighting.wouldTake(linked) && isMissed(linked)) && {
            kind: 'linked-folder',
            reason: 'it is a link to a folder with tests, and links are followed only where paths names them',
          }
        );
      case 'folder-test':
        return (
          !takenFiles.has(file) && {
            kind: 'folder-test',
            reason: "its folder is a test only in dune's dialect, which needs a dune-project above it",
          }
        );
      case 'no-suite':
        return !takenFiles.has(file) && { kind: 'no-suite', reason: 'no suite has it among its paths' };
    }
  };
  // One reason is enough for each file, and the first is the most specific.
  const leftOut = new Map<string, LeftOut>();
  for (const sighting of sightings) {
    const verdict = !leftOut.has(sighting.file) && judge(sighting);
    const name = relativePath('', sighting.file) || '.';
    if (verdict) leftOut.set(sighting.file, { kind: verdict.kind, path: name, reason: verdict.reason });
  }
  return distinctLeftOut([...leftOut.values()]);
}

/** Configurations that no search sees: on the way down to where one started, and where txtest looked for its own. */
export function configsAround(starts: readonly string[], { config, project }: Options): Sighting[] {
  // Only files were named.
  if (starts.length === 0) return [];
  const cwd = process.cwd();
  const below = starts.flatMap(ancestors).filter((folder) => folder !== cwd && isWithin(cwd, folder));
  const above = config ? [] : configFolders(cwd, project?.root);
  return [...new Set([...above, ...below])]
    .flatMap(
      (folder) => walk(folder, { skip: (entry) => !isConfigLookalike(entry), depth: 1, atMost: 0 }).files,
    )
    .map((file) => ({ kind: 'config', file }));
}

function whyUnread(file: string, project: Project | undefined): string | undefined {
  const folder = path.dirname(file);
  if (project && realPath(file) === realPath(project.file)) return undefined;
  // The config option has chosen another file in its place.
  if (project?.isChosen && (isWithin(folder, process.cwd()) || isWithin(folder, project.root)))
    return undefined;
  if (!CONFIG_NAMES.includes(path.basename(file)))
    return `it is not read, because a configuration is named exactly ${CONFIG_NAMES.join(' or ')}`;
  if (folder === project?.root) return `it is not read, because ${path.basename(project.file)} beside it is`;
  return 'it is not read, so its paths and options do not apply; run txtest in its folder, or name it with the config option';
}

/** Nothing for a link back to a folder that it is in. */
function linkedFiles(link: string): string[] {
  if (isWithin(realPath(link), realPath(path.dirname(link)))) return [];
  return walk(link, { skip: isNeverSearched, atMost: MAX_LINKED_FOLDERS }).files;
}

/** The native call also gives the stored letter case, where the file system takes any. */
function realPath(file: string): string {
  return statFile(file) ? fs.realpathSync.native(file) : file;
}
