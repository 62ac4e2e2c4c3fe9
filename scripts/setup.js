// Installs the packages of each lock file that has changed since its last install, and the programs that the tests need.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ensurePrograms } from './programs.js';

for (const folder of ['.', 'test/tools']) {
  const lock = fs.readFileSync(path.join(folder, 'package-lock.json'));
  const stamp = path.join(folder, 'node_modules/.installed-lock.json');
  if (fs.existsSync(stamp) && fs.readFileSync(stamp).equals(lock)) continue;
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error', {
    cwd: folder,
    stdio: 'inherit',
  });
  fs.writeFileSync(stamp, lock);
}

if (!process.argv.includes('--packages-only')) ensurePrograms();
