// Installs what can be installed for the tests, and names what is still missing.
// A flag of PARTS installs that part alone, so that parts can run side by side. --packages-only is enough to build.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { explain, NEEDS, SKIPS_FAIL, unmet } from './needs.js';
import { findChromium, installPackages } from './programs.js';

function stop(message) {
  console.error(message);
  process.exit(1);
}

/** Returns whether the folder now has the packages of its lock file. */
function installLocked(folder) {
  const lock = fs.readFileSync(path.join(folder, 'package-lock.json'));
  const stamp = path.join(folder, 'node_modules/.installed-lock.json');
  if (fs.existsSync(stamp) && fs.readFileSync(stamp).equals(lock)) return true;
  const command =
    'npm ci --include=dev --ignore-scripts --no-audit --no-fund --prefer-offline --loglevel=error';
  if (spawnSync(command, { cwd: folder, shell: true, stdio: 'inherit' }).status !== 0) return false;
  fs.writeFileSync(stamp, lock);
  return true;
}

const PARTS = {
  '--packages-only'() {
    if (!installLocked('.')) stop('npm ci failed.');
  },
  '--programs-only'() {
    if (process.env.CHROMIUM && !findChromium())
      stop(`CHROMIUM is "${process.env.CHROMIUM}", which is not a program.`);
    installPackages(unmet().flatMap((name) => NEEDS[name].apt ?? []));
  },
  '--tools-only'() {
    if (!installLocked('test/tools')) (SKIPS_FAIL ? stop : console.error)('npm ci failed in test/tools.');
  },
};

function nameMissing() {
  const missing = unmet()
    .map((name) => `\n  ${explain(name)}`)
    .join('');
  if (missing && SKIPS_FAIL) stop(`TEST_NO_SKIPS is set, but part of the suite cannot run:${missing}`);
  if (missing) console.error(`Part of the suite will be skipped:${missing}`);
}

const [flag] = process.argv.slice(2);
if (flag && !Object.hasOwn(PARTS, flag))
  stop(`unknown flag ${flag}; want one of ${Object.keys(PARTS).join(', ')}`);
for (const step of flag ? [PARTS[flag]] : [...Object.values(PARTS), nameMissing]) step();
