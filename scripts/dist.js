// Builds dist/ and the generated files from src/, from nothing.
// --if-changed reuses what it can. --check writes only build/, and fails if anything else is stale.
import fs from 'node:fs';
import { runNode } from './run-node.js';
import { unlessCurrent } from './stamp.js';

const FILES = {
  inputs: ['src', 'scripts', 'package.json', 'package-lock.json', 'tsconfig.json'],
  outputs: [
    'build',
    'dist',
    'action.yml',
    'txtest.schema.json',
    ...['codes', 'commands', 'options'].map((page) => `docs/reference/${page}.md`),
  ],
};
const STAMP = 'node_modules/.cache/dist.stamp';
const flags = process.argv.slice(2);

if (!flags.includes('--if-changed')) fs.rmSync('build', { recursive: true, force: true });
await unlessCurrent(STAMP, FILES, () => {
  runNode(['scripts/compile.js']);
  runNode(['scripts/reference.js', ...flags]);
  runNode(['scripts/bundle.js', ...flags]);
});
