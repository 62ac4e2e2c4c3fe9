// The browser in which the HTML report is tested.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

function findProgram(name) {
  const folders = name.includes(path.sep) ? [''] : (process.env.PATH ?? '').split(path.delimiter);
  return folders
    .map((folder) => path.resolve(folder, name))
    .find((file) => {
      const stats = fs.statSync(file, { throwIfNoEntry: false });
      return stats?.isFile() && stats.mode & 0o111;
    });
}

export function findChromium() {
  const names = process.env.CHROMIUM ? [process.env.CHROMIUM] : ['chromium', 'chromium-browser'];
  return names.map(findProgram).find(Boolean);
}

/** Installs Chromium if it is missing and that can be done, and otherwise ends the process. */
export function ensureChromium() {
  if (findChromium()) return;
  if (process.env.CHROMIUM) stop(`CHROMIUM is "${process.env.CHROMIUM}", which is not a program.`);
  if (process.getuid?.() === 0 && findProgram('apt-get')) {
    console.error('Installing Chromium, in which the HTML report is tested.');
    const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
    spawnSync('apt-get', ['update', '-qq'], options);
    spawnSync('apt-get', ['install', '-qq', '--yes', '--no-install-recommends', 'chromium'], options);
  }
  if (!findChromium())
    stop('The tests need Chromium: install it (apt-get install chromium), or set CHROMIUM to its path.');
}

function stop(message) {
  console.error(message);
  process.exit(1);
}
