// Spells paths and words for messages, stored files and commands.
import path from 'node:path';

export function withSlashes(file: string): string {
  return file.replaceAll(path.sep, '/');
}

/** The same on every system. */
export function relativePath(folder: string, file: string): string {
  return withSlashes(path.relative(folder, file));
}

/** A file's name that no program takes for a flag. */
export function asOperand(name: string): string {
  return name.startsWith('-') ? `./${name}` : name;
}

/** One word of a POSIX shell. */
export function shellWord(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}
