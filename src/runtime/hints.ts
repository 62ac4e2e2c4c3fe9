// Hints for a program that is missing, or that wants a home.
import { listSome } from '../util/text.js';
import type { TestContext } from './context.js';

/** Every test's `HOME`, as in Go. It is not meant to exist. */
export const NO_HOME = '/no-home';

/** For a program that wanted what a user keeps in the home folder. rustup does not name the path that it tried. */
export function homeHints(test: TestContext, stderr: Buffer): string[] {
  if (test.env.get('HOME') !== NO_HOME) return [];
  if (stderr.includes('rustup could not choose'))
    return [`a test's HOME is ${NO_HOME}, so rustup has no toolchain: pass RUSTUP_HOME or HOME with env`];
  if (!stderr.includes(NO_HOME)) return [];
  return [`a test's HOME is ${NO_HOME}; for a program that needs one, start the script with: env HOME=$WORK`];
}

export function missingProgramHint(name: string, programs: readonly string[]): string {
  if (programs.includes(name)) return `install ${name}, or add its folder with the bin option`;
  if (programs.length === 0) return 'if it is your program, add its folder with the bin option';
  return `bin and programs give only ${listSome(programs.filter((program) => !program.startsWith('.'))) || 'hidden files'}; build it, or define it under commands in txtest.yaml`;
}
