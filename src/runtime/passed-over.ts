// Warns of a fake that is not executable, so that a search of PATH passes over it and finds the real program.
import fs from 'node:fs';
import path from 'node:path';
import { findProgram } from '../process/lookup.js';
import type { Diagnostic } from '../util/diagnostic.js';
import { statFile } from '../util/files.js';
import { WINDOWS } from '../util/platform.js';
import type { TestContext } from './context.js';

interface FakeFiles {
  /** Each file on PATH is looked at once. */
  seen: Set<string>;
  /** These get a warning at the end of the test, unless they are executable by then. */
  pending: Set<string>;
  /** Meant as they are, or already reported. */
  allowed: Set<string>;
}

const records = new WeakMap<TestContext, FakeFiles>();

function recordOf(test: TestContext): FakeFiles {
  const record = records.get(test) ?? { seen: new Set(), pending: new Set(), allowed: new Set() };
  records.set(test, record);
  return record;
}

export function unexecutableFake(file: string, consequence: string): Diagnostic {
  return {
    code: 'unused-input',
    message: `${file} is not executable, so ${consequence}: chmod 755 it, or chmod 644 it if that is meant`,
    fields: { program: path.basename(file) },
  };
}

/** The script has chosen the file's mode, so it is no mistake. */
export function allowUnexecutable(test: TestContext, file: string): void {
  recordOf(test).allowed.add(file);
}

/** Finds a program that the test starts itself. */
export function findOnPath(test: TestContext, name: string): string | undefined {
  const passedOver: string[] = [];
  const found = findProgram(name, test.searchPath, test.dir, (file) => passedOver.push(file));
  const fake = passedOver.find((file) => isInWork(test, file) || test.settings.programs.includes(name));
  if (found && fake && !recordOf(test).allowed.has(fake)) {
    allowUnexecutable(test, fake);
    test.warn(unexecutableFake(fake, `${found} runs in its place`));
  }
  return found;
}

/**
 * What a program starts in its turn cannot be seen. So this is only for a file that can have no other purpose: a
 * script on PATH, ahead of a program of its name, that no program is given as a file and that never becomes executable.
 */
export function watchFakes(test: TestContext, argv: string[], input?: Buffer): void {
  const { searchPath, line } = test;
  if (WINDOWS || !searchPath.includes(test.workDir)) return;
  const { seen, pending, allowed } = recordOf(test);
  for (const folder of searchPath.split(':').filter((entry) => isInWork(test, entry))) {
    for (const name of namesIn(folder)) {
      const file = path.resolve(folder, name);
      if (seen.has(file)) continue;
      seen.add(file);
      const passedOver: string[] = [];
      const found = findProgram(name, searchPath, test.dir, (other) => passedOver.push(other));
      if (!found || !passedOver.includes(file) || !isScript(file)) continue;
      pending.add(file);
      test.defer(() => {
        const mode = statFile(file)?.mode;
        if (pending.has(file) && !allowed.has(file) && mode !== undefined && !(mode & 0o111))
          test.warn(unexecutableFake(file, `a program that looks for ${name} on PATH gets ${found}`), line);
      });
    }
  }
  for (const file of pending) {
    const tail = file.split('/').slice(-2).join('/');
    if (input?.includes(tail) || argv.some((word) => word.includes(tail) || test.resolve(word) === file))
      pending.delete(file);
  }
}

function isInWork({ workDir }: TestContext, file: string): boolean {
  return `${file}/`.startsWith(`${workDir}/`);
}

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    return [];
  }
}

function isScript(file: string): boolean {
  let descriptor: number | undefined;
  try {
    const start = Buffer.alloc(2);
    fs.readSync((descriptor = fs.openSync(file, 'r')), start);
    return start.toString() === '#!';
  } catch {
    return false;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
