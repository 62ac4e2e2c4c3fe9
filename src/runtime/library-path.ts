// A hint for a program that needs the host's search path for shared libraries, which tests do not get.
import { hostVariable, type Variables } from '../util/variables.js';
import type { CapturedOutput } from './job.js';

const SEARCH_PATHS = [
  'LD_LIBRARY_PATH',
  'DYLD_LIBRARY_PATH',
  'DYLD_FALLBACK_LIBRARY_PATH',
  'DYLD_FRAMEWORK_PATH',
  'DYLD_FALLBACK_FRAMEWORK_PATH',
];

/** What the loaders of glibc, musl, FreeBSD and macOS print for a library that is missing, or is the wrong one. */
const LOADER_ERRORS = [
  'error while loading shared libraries: ',
  'cannot open shared object file',
  'symbol lookup error: ',
  "' not found (required by ",
  'Error loading shared library ',
  '" not found, required by "',
  'Library not loaded: ',
];

/** Both streams are searched, because many tests join them. */
export function libraryPathHint(env: Variables, { stdout, stderr }: CapturedOutput): string | undefined {
  const withheld = SEARCH_PATHS.filter((name) => {
    const value = hostVariable(name);
    return value && !env.get(name)?.includes(value);
  }).join(' and ');
  if (!withheld || !LOADER_ERRORS.some((text) => stderr.includes(text) || stdout.includes(text)))
    return undefined;
  return `a shared library could not be loaded, and tests do not get the host's ${withheld}: add ${withheld} to the env option`;
}
