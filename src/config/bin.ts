// What the `bin` and `programs` options give a test.
import fs from 'node:fs';
import path from 'node:path';
import { commandNames } from '../process/lookup.js';
import { COMMANDS } from '../script/vocabulary.js';
import { causeOf, SetupError } from '../util/errors.js';
import { linkPackage, PACKAGE_FILE } from './package-bin.js';
import type { Options } from './project.js';

const linked = new Map<string, string>();

/** What goes on `PATH` for an item of `bin`. */
export function binFolder(given: string): string {
  const absolute = path.resolve(given);
  if (path.basename(absolute) !== PACKAGE_FILE) return absolute;
  try {
    const folder = linked.get(absolute) ?? linkPackage(absolute);
    linked.set(absolute, folder);
    return folder;
  } catch (error) {
    throw new SetupError(`bin: ${given} cannot be used: ${causeOf(error, 'it cannot be read')}`);
  }
}

/** The programs that may be called without `exec`. */
export function callablePrograms(options: Pick<Options, 'bin' | 'programs'>): string[] {
  const shadowed = options.programs.find((name) => Object.hasOwn(COMMANDS, name));
  if (shadowed) {
    throw new SetupError(
      `programs: "${shadowed}" is a built-in command; call the program with: exec ${shadowed}`,
    );
  }
  return [...options.programs, ...options.bin.flatMap(programsIn)];
}

/** Files that are not executable count too: starting one explains itself better than "unknown command". */
function programsIn(given: string): string[] {
  const folder = binFolder(given);
  if (folder.includes(path.delimiter)) {
    throw new SetupError(`bin: "${given}" cannot go on PATH, because its path contains "${path.delimiter}"`);
  }
  try {
    const entries = fs.readdirSync(folder, { withFileTypes: true });
    return entries.filter((entry) => !entry.isDirectory()).flatMap((entry) => commandNames(entry.name));
  } catch (error) {
    throw new SetupError(
      `${causeOf(error, `bin: cannot read "${given}"`)}; want a folder of programs, so build them first`,
    );
  }
}
