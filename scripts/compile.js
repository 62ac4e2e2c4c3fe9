// Brings build/ up to date with src/, doing only the work that the changes call for. Arguments go to tsc.
import fs from 'node:fs';
import path from 'node:path';
import { runNode } from './run-node.js';
import { unlessCurrent } from './stamp.js';

const PAGE_STATE = 'build/page.tsbuildinfo';
const ASSETS = path.normalize('build/report/html/assets.js');

const tsc = (...args) =>
  runNode(['node_modules/typescript-native/bin/tsc', ...args, ...process.argv.slice(2)]);

/** tsc leaves the output of a source that is gone, which a test could still import and ncc could bundle. */
function removeOrphans() {
  for (const name of fs.readdirSync('build', { recursive: true })) {
    const [file, source] = [path.join('build', name), name.replace(/\.(?:js|d\.ts)$/, '.ts')];
    if (source !== name && file !== ASSETS && !fs.existsSync(path.join('src', source))) fs.rmSync(file);
  }
}

/** With what the page imported from other folders when tsc last compiled it. */
function pageInputs() {
  const { fileNames = [] } = fs.existsSync(PAGE_STATE) ? JSON.parse(fs.readFileSync(PAGE_STATE, 'utf8')) : {};
  const imported = fileNames
    .filter((name) => name.startsWith('../src/'))
    .map((name) => path.join('build', name));
  return ['src/report/html', ...imported, 'scripts/page.js', 'tsconfig.json', 'package-lock.json'];
}

tsc();
removeOrphans();
await unlessCurrent('build/page.stamp', { inputs: pageInputs(), outputs: [ASSETS] }, async () => {
  tsc('--project', 'src/report/html/page', '--tsBuildInfoFile', PAGE_STATE);
  await (await import('./page.js')).writePageAssets();
});
