// Loads the native module through which txtest calls the system.
import type Koffi from 'koffi';
import path from 'node:path';
import { distFolder } from './dist.js';

/** Insists on one way of starting programs. With `child_process` the native module is never loaded. */
export const BACKEND_VARIABLE = 'TXTEST_SPAWN';
export const BACKENDS = ['posix_spawn', 'child_process'];

/** koffi's JavaScript only looks for this file in `node_modules`, which an action does not have. */
export function loadKoffi(system: 'linux' | 'musl' | 'win32'): typeof Koffi {
  const native = { exports: {} };
  process.dlopen(native, path.join(distFolder(), 'native', `koffi_${system}_${process.arch}.node`));
  return native.exports as typeof Koffi;
}
