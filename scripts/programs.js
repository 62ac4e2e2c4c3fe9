// The programs that the tests need and npm does not have: a browser for the HTML report, and jq.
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
  const names = process.env.CHROMIUM
    ? [process.env.CHROMIUM]
    : ['chromium', 'chromium-browser', 'google-chrome'];
  return names.map(findProgram).find(Boolean);
}

/** Installs what is missing if that can be done, and otherwise ends the process. */
export function ensurePrograms() {
  if (process.env.CHROMIUM && !findChromium())
    stop(`CHROMIUM is "${process.env.CHROMIUM}", which is not a program.`);
  const missing = () => [...(findChromium() ? [] : ['chromium']), ...(findProgram('jq') ? [] : ['jq'])];
  if (missing().length > 0 && process.getuid?.() === 0 && findProgram('apt-get')) {
    console.error(`Installing ${missing().join(' and ')} for the tests.`);
    const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
    spawnSync('apt-get', ['update', '-qq'], options);
    spawnSync('apt-get', ['install', '-qq', '--yes', '--no-install-recommends', ...missing()], options);
  }
  if (missing().length > 0)
    stop(`The tests need these: apt-get install ${missing().join(' ')}. CHROMIUM may name a browser.`);
}

function stop(message) {
  console.error(message);
  process.exit(1);
}
