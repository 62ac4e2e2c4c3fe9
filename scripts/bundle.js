// Builds dist/ from the compiled source in build/. With --check, fails if dist/ differs from that instead.
import ncc from '@vercel/ncc';
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { declarationFiles } from './declarations.js';
import { licenseText } from './licenses.js';
import { nativeFiles } from './native.js';
import { syncFiles } from './sync-files.js';

const ENTRIES = {
  cli: 'cli/main.js',
  action: 'action/main.js',
  worker: 'match/worker.js',
  library: 'library/index.js',
  txtar: 'library/txtar.js',
};
const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8'));

const files = new Map([...nativeFiles(), ...declarationFiles([ENTRIES.library, ENTRIES.txtar])]);
for (const [name, entry] of Object.entries(ENTRIES)) {
  // CommonJS starts sooner, but the artifact client only bundles as an ES module, and a library is expected to be one.
  const esm = name !== 'cli' && name !== 'worker';
  // Less text to parse shortens the CLI's start.
  const options = {
    esm,
    minify: name === 'cli',
    cache: false,
    quiet: true,
    // Otherwise ncc takes a path that the code computes for that of a file here, if their last names are the same.
    filterAssetBase: path.resolve('build/no-assets'),
    target: 'es2022',
  };
  const { code, assets, stats } = await ncc(path.resolve('build', entry), options);
  const stray = Object.keys(assets).find((asset) => !/^(?:\d+\.index\.js|package\.json)$/.test(asset));
  if (stray)
    throw new Error(`ncc has put ${stray} into the ${name} bundle, and changed the code that names it`);
  const head = [
    ...(name === 'cli' ? ['#!/usr/bin/env node', "'use strict';"] : []),
    `globalThis.TXTEST_BUNDLE_FOLDER = ${esm ? 'import.meta.dirname' : '__dirname'};`,
    `globalThis.TXTEST_VERSION = ${JSON.stringify(version)};`,
  ];
  if (name === 'cli') files.set('cli/main.js', code);
  const start = name === 'cli' ? launcher() : code;
  files.set(`${name}/index.js`, [...(name === 'txtar' ? [] : head), start].join('\n'));
  for (const [asset, { source }] of Object.entries(assets)) files.set(`${name}/${asset}`, source);
  const licenses = licenseText(stats);
  if (licenses) files.set(`${name}/licenses.txt`, licenses);
  files.set(`${name}/package.json`, `{ "type": "${esm ? 'module' : 'commonjs'}" }\n`);
}

const wanted = new Map([...files].map(([name, content]) => [path.join('dist', name), content]));
const present = fs.existsSync('dist') ? fs.readdirSync('dist', { recursive: true }) : [];
for (const file of present.map((name) => path.join('dist', name))) {
  if (!wanted.has(file) && fs.statSync(file).isFile()) wanted.set(file, undefined);
}
syncFiles(wanted, 'npm run dist');
if (!process.argv.includes('--check')) fs.chmodSync('dist/cli/index.js', 0o755);

/** It is not bundled, because it needs Node's own `require`. */
function launcher() {
  const compilerOptions = { module: 'commonjs', target: 'es2022', removeComments: true };
  return ts.transpileModule(fs.readFileSync('src/cli/launch.ts', 'utf8'), { compilerOptions }).outputText;
}
