// Paths in the checkout, and scratch folders.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '../..');
export const CLI = path.join(ROOT, 'dist/cli/index.js');
/** The tests start txtest thousands of times, and it starts sooner with the code that it keeps here. */
const COMPILE_CACHE = path.join(ROOT, 'node_modules/.cache/compiled');
export { nodeBinary, TOOLS } from '../../scripts/needs.js';

const scratchRoot = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'txtest-tests-')));
process.on('exit', () => fs.rmSync(scratchRoot, { recursive: true, force: true }));

/** These variables keep what txtest stores, such as its record of failures, out of the user's own cache. */
export const CACHES = { XDG_CACHE_HOME: scratchRoot, NODE_COMPILE_CACHE: COMPILE_CACHE };
Object.assign(process.env, CACHES);
// No test reaches the network, and Node 20 takes three times as long to start if it has to read these certificates.
delete process.env.NODE_EXTRA_CA_CERTS;

/** A new folder holding `files`, which maps relative paths to contents. */
export function scratch(files = {}) {
  return writeFiles(fs.mkdtempSync(path.join(scratchRoot, 'd')), files);
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export const read = (...parts) => fs.readFileSync(path.join(...parts), 'utf8');
export const readJson = (...parts) => JSON.parse(read(...parts));

/** The regular files below a folder, as absolute paths. */
export function filesIn(folder) {
  const entries = fs.readdirSync(folder, { recursive: true, withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).map((entry) => path.join(entry.parentPath, entry.name));
}
