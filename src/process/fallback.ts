// Says why Linux has the `child_process` back end, whose programs get sockets for their streams.
import { BACKEND_VARIABLE } from './koffi.js';
import { loadError, nativeLibc } from './libc.js';

/** Those for which there is a native module. */
const ARCHITECTURES = ['x64', 'arm64'];

let hasWarned = false;

export function hasSocketStreams(): boolean {
  return process.platform === 'linux' && !nativeLibc();
}

/** Completes "because …", for when `hasSocketStreams` is true. */
export function fallbackCause(): string {
  const error = loadError();
  if (error === undefined) return `${BACKEND_VARIABLE} asks for it`;
  const remedy = /libstdc\+\+|libgcc/.test(error)
    ? '; install libstdc++, on Alpine with: apk add libstdc++'
    : '';
  return `the native module cannot load (${error})${remedy}`;
}

/** Undefined unless `posix_spawn` was to be expected here, and was lost. The library makes many runs, so it is given once. */
export function fallbackWarning(): string | undefined {
  const isLost = hasSocketStreams() && loadError() !== undefined && ARCHITECTURES.includes(process.arch);
  if (!isLost || hasWarned) return undefined;
  hasWarned = true;
  return (
    `programs cannot open /dev/stdout or have a terminal, because ${fallbackCause()}. ` +
    `To accept that, set ${BACKEND_VARIABLE}=child_process`
  );
}
