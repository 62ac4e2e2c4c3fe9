// Finds the programs that the tests need and npm does not have, and installs them where it may.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const MAC_BROWSERS = ['Chromium', 'Google Chrome'].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
);

export function findProgram(name) {
  const folders = name.includes(path.sep) ? [''] : (process.env.PATH ?? '').split(path.delimiter);
  return folders.map((folder) => path.resolve(folder, name)).find(isProgram);
}

function isProgram(file) {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

export function findChromium() {
  const names = process.env.CHROMIUM
    ? [process.env.CHROMIUM]
    : ['chromium', 'chromium-browser', 'google-chrome', ...MAC_BROWSERS];
  return names.map(findProgram).find(Boolean);
}

/** A container may have `unshare` and forbid its use. The mount ends with the probe, and no other process sees it. */
export function canMountPrivately() {
  return spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'tmpfs', os.tmpdir()]).status === 0;
}

/** Does nothing unless this is root, with apt-get. */
export function installPackages(names) {
  if (names.length === 0 || process.getuid?.() !== 0 || !findProgram('apt-get')) return;
  console.error(`Installing ${names.join(', ')} for the tests.`);
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  spawnSync('apt-get', ['update', '-qq'], options);
  spawnSync('apt-get', ['install', '-qq', '--yes', '--no-install-recommends', ...names], options);
}
