// Hints for a program that is missing, wants a home, or cannot open its own streams.
import { fallbackCause, hasSocketStreams } from '../process/fallback.js';
import { listSome } from '../util/text.js';
import type { Log } from '../results/log.js';
import type { Variables } from '../util/variables.js';

/** Every test's `HOME`, as in Go. It is not meant to exist. */
export const NO_HOME = '/no-home';

const STREAM_FILES = ['/dev/std', '/dev/fd/', '/proc/self/fd/'];

/** For a program that wanted what a user keeps in the home folder. rustup does not name the path that it tried. */
export function homeHints(env: Variables, stderr: Buffer | string): string[] {
  if (env.get('HOME') !== NO_HOME) return [];
  if (stderr.includes('rustup could not choose'))
    return [`a test's HOME is ${NO_HOME}, so rustup has no toolchain: pass RUSTUP_HOME or HOME with env`];
  if (!stderr.includes(NO_HOME)) return [];
  return [`a test's HOME is ${NO_HOME}; for a program that needs one, start the script with: env HOME=$WORK`];
}

/** A shell goes on after a redirection fails, so it may be a later line that fails for it. */
export function watchSocketStreams(log: Log, ...outputs: Buffer[]): void {
  if (!hasSocketStreams()) return;
  const isRefusal = (output: Buffer): boolean =>
    output.includes('o such device or address') && STREAM_FILES.some((file) => output.includes(file));
  if (!outputs.some(isRefusal)) return;
  log.hintOnFirstFailure(() => [
    `a program cannot open /dev/stdout, /dev/stderr or /dev/stdin with the child_process back end, which is in use because ${fallbackCause()}`,
  ]);
}

export function missingProgramHint(name: string, programs: readonly string[]): string {
  if (programs.includes(name)) return `install ${name}, or add its folder with the bin option`;
  if (programs.length === 0) return 'if it is your program, add its folder with the bin option';
  // A build leaves other files beside its programs, such as Cargo's `app.d`.
  const shown = programs.filter(
    (program) => !program.startsWith('.') && !/\.(?:d|rlib|pdb|o|a|so)$/.test(program),
  );
  return `bin and programs give only ${listSome(shown) || 'files that are no programs'}; build it, or define it under commands in txtest.yaml`;
}
