// What Git says about where a file is, and whether it is ignored.
import fs from 'node:fs';
import path from 'node:path';
import { findProgram } from '../process/lookup.js';
import { ancestors, relativePath } from '../util/paths.js';
import { WINDOWS } from '../util/platform.js';

/** In a container the checkout belongs to another user. The monitor is the one program it could have Git start. */
export const GIT_SETTINGS = ['-c', 'safe.directory=*', '-c', 'core.fsmonitor=false'];

/** A whole path, because on Windows Node would try the current directory first, and so run the checkout's git.exe. */
export function findGit(): string | undefined {
  return findProgram(WINDOWS ? 'git.exe' : 'git', process.env.PATH ?? '', '');
}

/** The nearest folder with a `.git`, from `folder` up to `ceiling` or the top. */
export function repositoryRoot(folder: string, ceiling?: string): string | undefined {
  if (fs.existsSync(path.join(folder, '.git'))) return folder;
  const parent = path.dirname(folder);
  return folder === ceiling || parent === folder ? undefined : repositoryRoot(parent, ceiling);
}

export function projectRoot(): string {
  return repositoryRoot(process.cwd()) ?? process.cwd();
}

/**
 * The ignored files and folders below `folder`, as absolute paths. Git is asked because a tracked file is
 * never ignored, whatever the patterns say. Without Git nothing is, so more tests run rather than fewer.
 */
export async function gitIgnored(folder: string): Promise<Set<string>> {
  const entries = await listFiles(folder, ['--others', '--ignored', '--exclude-standard', '--directory']);
  const ignored = new Set(entries.map((entry) => path.resolve(folder, entry)));
  // An ignored folder that was asked for by name is searched whole.
  return ignored.has(folder) ? new Set() : ignored;
}

/** Git is asked only about folders that no `.gitmodules` lists, and once for each repository. */
export async function submodulesAmong(folders: readonly string[]): Promise<Set<string>> {
  const submodules = new Set(folders.filter(isInGitmodules));
  const unlisted = folders.filter((folder) => !submodules.has(folder));
  for (const root of new Set(unlisted.flatMap((folder) => repositoryRoot(folder) ?? []))) {
    for (const entry of await listFiles(root, ['--stage']))
      if (entry.startsWith('160000 '))
        submodules.add(path.resolve(root, entry.slice(entry.indexOf('\t') + 1)));
  }
  return submodules;
}

/** This works without Git too, as when a checkout was downloaded as an archive. */
function isInGitmodules(folder: string): boolean {
  return ancestors(path.dirname(folder)).some((root) => {
    try {
      const lines = fs
        .readFileSync(path.join(root, '.gitmodules'), 'utf8')
        .matchAll(/^\s*path\s*=\s*(.*?)\s*$/gm);
      return [...lines].some(([, listed]) => listed === relativePath(root, folder));
    } catch {
      return false;
    }
  });
}

/** `git ls-files`. Outside a repository, or without Git, it lists nothing. */
export async function listFiles(folder: string, flags: string[]): Promise<string[]> {
  const program = repositoryRoot(folder) && findGit();
  if (!program) return [];
  const { spawnSync } = await import('node:child_process');
  const git = spawnSync(program, [...GIT_SETTINGS, 'ls-files', '-z', ...flags], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return git.status === 0 ? git.stdout.split('\0').filter(Boolean) : [];
}
