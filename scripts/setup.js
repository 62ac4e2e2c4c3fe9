// Installs what can be installed for the tests, and names what is still missing. --packages-only is enough to build.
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
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error';
  if (spawnSync(command, { cwd: folder, shell: true, stdio: 'inherit' }).status !== 0) return false;
  fs.writeFileSync(stamp, lock);
  return true;
}

if (!installLocked('.')) stop('npm ci failed.');

if (!process.argv.includes('--packages-only')) {
  if (process.env.CHROMIUM && !findChromium())
    stop(`CHROMIUM is "${process.env.CHROMIUM}", which is not a program.`);
  // First, so that under .ci/run its downloads overlap the lint and the build.
  installPackages(unmet().flatMap((name) => NEEDS[name].apt ?? []));
  if (!installLocked('test/tools')) (SKIPS_FAIL ? stop : console.error)('npm ci failed in test/tools.');

  const missing = unmet()
    .map((name) => `\n  ${explain(name)}`)
    .join('');
  if (missing && SKIPS_FAIL) stop(`TEST_NO_SKIPS is set, but part of the suite cannot run:${missing}`);
  if (missing) console.error(`Part of the suite will be skipped:${missing}`);
}
