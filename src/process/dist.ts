// Finds the files that ship beside the bundles: native modules and the worker.
import path from 'node:path';

/** Set by scripts/bundle.js in each bundle's first lines. The bundler would rewrite `__dirname`. */
declare const TXTEST_BUNDLE_FOLDER: string;

export function distFolder(): string {
  return path.dirname(TXTEST_BUNDLE_FOLDER);
}
