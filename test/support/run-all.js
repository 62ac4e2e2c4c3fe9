// What `npm test` runs: every test file, or those named. `node --test` would start them in the order of their names.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { finished } from 'node:stream/promises';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';
import { unmet } from '../../scripts/needs.js';
import { AZURITE_NEEDS, startAzurite } from './azurite.js';
import { ROOT } from './files.js';

/** These start first, so that no core is idle while one of them ends the run alone. */
const LONGEST = ['scripts', 'workflows', 'pull-request', 'action', 'baseline', 'html', 'package', 'snippets'];

function allFiles() {
  const found = ['test', 'test/unit'].flatMap((folder) =>
    fs
      .readdirSync(path.join(ROOT, folder))
      .filter((name) => name.endsWith('.test.js'))
      .map((name) => `${folder}/${name}`),
  );
  const ordered = new Set([...LONGEST.map((name) => `test/${name}.test.js`), ...found.sort()]);
  return [...ordered].map((file) => path.join(ROOT, file));
}

// Exiting stops Azurite and removes the scratch folders.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
const azurite = unmet(AZURITE_NEEDS).length === 0 ? await startAzurite() : undefined;
if (azurite) process.env.TEST_AZURITE = JSON.stringify(azurite.account);

const named = process.argv.slice(2).map((file) => path.resolve(file));
// More than the cores, because many tests wait for a time-out or a rate limit.
const events = run({
  files: named.length > 0 ? named : allFiles(),
  concurrency: os.availableParallelism() + 1,
});
let hasFailed = false;
events.on('test:fail', () => (hasFailed = true));
const report = events.compose(new spec());
report.pipe(process.stdout);
await finished(report);
azurite?.stop();
if (hasFailed) process.exitCode = 1;
