// What Git says about where a file is, and whether it is ignored.
import fs from 'node:fs';
import path from 'node:path';
import { findProgram } from '../process/lookup.js';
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
  const program = repositoryRoot(folder) && findGit();
  if (!program) return new Set();
  const { spawnSync } = await import('node:child_process');
  const query = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  const git = spawnSync(program, [...GIT_SETTINGS, ...query], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const entries = git.status === 0 ? git.stdout.split('\0').filter(Boolean) : [];
  const ignored = new Set(entries.map((entry) => path.resolve(folder, entry)));
  // An ignored folder that was asked for by name is searched whole.
  return ignored.has(folder) ? new Set() : ignored;
}
