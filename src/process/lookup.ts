// Finds a program as Go's os/exec does: on the given PATH, never in the current directory.
import fs from 'node:fs';
import path from 'node:path';
import { WINDOWS } from '../util/platform.js';

export function hasFolder(name: string): boolean {
  return name.includes('/') || (WINDOWS && /[\\:]/.test(name));
}

/** The program that `name` stands for. A name with a folder is taken relative to `cwd`. */
export function findProgram(
  name: string,
  searchPath: string,
  cwd: string,
  onUnexecutable?: (file: string) => void,
): string | undefined {
  // On Windows a file without an extension is no program: npm puts a script for sh beside each `.cmd`.
  const extensions = WINDOWS && !path.extname(name) ? programExtensions() : ['', ...programExtensions()];
  return search(name, searchPath, cwd, extensions, (stats, file) => {
    if (WINDOWS || (stats.mode & 0o111) !== 0) return true;
    onUnexecutable?.(file);
    return false;
  });
}

/** Like `findProgram`, but takes any regular file. */
export function findFile(name: string, searchPath: string, cwd: string): string | undefined {
  return search(name, searchPath, cwd, ['', ...programExtensions()], () => true);
}

/** What a file may be called as a command: on Windows, with or without its PATHEXT extension. */
export function commandNames(file: string): string[] {
  const extension = path.extname(file).toLowerCase();
  if (!programExtensions().includes(extension)) return [file];
  const stem = file.slice(0, -extension.length);
  return [stem, stem + extension, file];
}

function search(
  name: string,
  searchPath: string,
  cwd: string,
  extensions: string[],
  accept: (stats: fs.Stats, file: string) => boolean,
): string | undefined {
  for (const folder of hasFolder(name) ? [cwd] : foldersOf(searchPath)) {
    if (!path.isAbsolute(folder)) continue;
    for (const extension of extensions) {
      const file = path.resolve(folder, name + extension);
      const stats = statIfPresent(file);
      if (stats?.isFile() && accept(stats, file)) return file;
    }
  }
  return undefined;
}

/** On Windows, quotes let a folder's name hold a semicolon. */
function foldersOf(searchPath: string): string[] {
  if (!WINDOWS) return searchPath.split(':');
  return (searchPath.match(/(?:"[^"]*"?|[^";])+/g) ?? []).map((entry) => entry.replaceAll('"', ''));
}

function programExtensions(): string[] {
  if (!WINDOWS) return [];
  const listed = (process.env.PATHEXT ?? '').toLowerCase().split(';').filter(Boolean);
  if (listed.length === 0) return ['.com', '.exe', '.bat', '.cmd'];
  return listed.map((extension) => (extension.startsWith('.') ? extension : `.${extension}`));
}

function statIfPresent(file: string): fs.Stats | undefined {
  try {
    // Most folders on a PATH do not contain the program, and this is the cheapest way to learn that.
    return fs.existsSync(file) ? fs.statSync(file) : undefined;
  } catch {
    return undefined;
  }
}
