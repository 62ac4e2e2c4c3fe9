// Spells paths the same way on every system.
import path from 'node:path';
import { WINDOWS } from './platform.js';

export function slashed(file: string): string {
  return WINDOWS ? file.replaceAll('\\', '/') : file;
}

/** The same on every system. */
export function relativePath(folder: string, file: string): string {
  return slashed(path.relative(folder, file));
}

/** A file's name that no program takes for a flag. */
export function asOperand(name: string): string {
  return name.startsWith('-') ? `./${name}` : name;
}

/** The path itself, and each folder above it but the root. */
export function ancestors(file: string): string[] {
  const parent = path.dirname(file);
  return parent === file ? [] : [file, ...ancestors(parent)];
}

/** A path that was given in `cwd`, as it must be spelled now: a plugin may have changed the working directory. */
export function stillAt(cwd: string, file: string): string {
  try {
    if (process.cwd() === cwd) return file;
  } catch {
    // It has even been removed.
  }
  return path.resolve(cwd, file);
}

/** Whether the text has that absolute path, and not only a longer name that starts or ends like it. */
export function namesFolder(text: Buffer, folder: string): boolean {
  if (path.dirname(folder) === folder) return false;
  const charAt = (at: number): string => text.toString('latin1', Math.max(0, at), at + 1);
  for (const spelling of new Set([folder, slashed(folder), folder.replaceAll('\\', '\\\\')])) {
    const name = Buffer.from(spelling);
    // A path of one name, such as /app, is also the end of many others.
    const mayFollow = path.dirname(path.dirname(folder)) === path.dirname(folder) ? /[^\w.~$}\]*-]|^$/ : /^/;
    for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1))
      if (mayFollow.test(charAt(at - 1)) && !/[\w-]/.test(charAt(at + name.length))) return true;
  }
  return false;
}
