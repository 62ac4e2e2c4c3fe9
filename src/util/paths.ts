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
