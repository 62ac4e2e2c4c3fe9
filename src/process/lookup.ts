// Finds a program as Go's os/exec does: on the given PATH, never in the current directory.
import fs from 'node:fs';
import path from 'node:path';

export const WINDOWS = process.platform === 'win32';

export function hasFolder(name: string): boolean {
  return name.includes('/') || (WINDOWS && /[\\:]/.test(name));
}

/** The program that `name` stands for. A name with a folder is taken relative to `cwd`. */
export function findProgram(name: string, searchPath: string, cwd: string): string | undefined {
  return findFile(name, searchPath, cwd, (stats) => WINDOWS || (stats.mode & 0o111) !== 0);
}

/** Like `findProgram`, but takes any regular file that `accept` does. */
export function findFile(
  name: string,
  searchPath: string,
  cwd: string,
  accept: (stats: fs.Stats) => boolean = () => true,
): string | undefined {
  const folders = hasFolder(name) ? [cwd] : searchPath.split(path.delimiter);
  const endings = endingsFor(name);
  for (const entry of folders) {
    const folder = WINDOWS ? entry.replaceAll('"', '') : entry;
    if (!path.isAbsolute(folder)) continue;
    for (const ending of endings) {
      const file = path.resolve(folder, name + ending);
      const stats = statIfPresent(file);
      if (stats?.isFile() && accept(stats)) return file;
    }
  }
  return undefined;
}

/** What a file is called as a command: on Windows, without its PATHEXT ending. */
export function commandName(file: string): string {
  const ending = path.extname(file);
  return programEndings().includes(ending.toLowerCase()) ? file.slice(0, -ending.length) : file;
}

function programEndings(): string[] {
  return WINDOWS
    ? (process.env.PATHEXT ?? '.com;.exe;.bat;.cmd').toLowerCase().split(';').filter(Boolean)
    : [];
}

function endingsFor(name: string): string[] {
  if (!WINDOWS) return [''];
  return path.extname(name) ? ['', ...programEndings()] : programEndings();
}

function statIfPresent(file: string): fs.Stats | undefined {
  try {
    // Most folders on a PATH do not hold the program, and this is the cheapest way to learn that.
    return fs.existsSync(file) ? fs.statSync(file) : undefined;
  } catch {
    return undefined;
  }
}
