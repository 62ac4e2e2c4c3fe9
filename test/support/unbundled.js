// Lets the modules in build/ run without bundling. Import it before any that starts a program or a worker.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { readJson, ROOT, scratch, writeFiles } from './files.js';

// It stands for dist/, where the modules look for the worker and the native module.
const folder = scratch({ 'package.json': '{ "type": "module" }' });
const globals = {
  TXTEST_BUNDLE_FOLDER: path.join(folder, 'cli'),
  TXTEST_VERSION: readJson(ROOT, 'package.json').version,
};
const entry = (module) => `
  Object.assign(globalThis, ${JSON.stringify(globals)});
  await import(${JSON.stringify(pathToFileURL(path.join(ROOT, 'build', module)))});
`;

Object.assign(globalThis, globals);
writeFiles(folder, { 'cli/index.js': entry('cli/main.js'), 'worker/index.js': entry('match/worker.js') });
fs.symlinkSync(path.join(ROOT, 'dist/native'), path.join(folder, 'native'), 'junction');

/** Give it to Node to run the CLI from build/. */
export const UNBUNDLED_CLI = path.join(folder, 'cli/index.js');
