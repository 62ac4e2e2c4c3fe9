// Runs the tests, or the files named, in a copy of the checkout whose build counts what runs, and reports on src/.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { runNode } from '../run-node.js';
import { instrument } from './instrument.js';
import { report } from './report.js';

const REPORTS = 'node_modules/.cache/coverage';
const LINKED = ['node_modules', 'test/tools/node_modules'].map(path.normalize);
const LEFT_OUT = [...LINKED, '.git', 'build', 'dist'];
// These examine the package as it ships, which the copy is not.
const UNFIT = ['package.test.js', 'repository.test.js'];

const temp = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'txtest-coverage-')));
process.on('exit', () => fs.rmSync(temp, { recursive: true, force: true }));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
const [cwd, counts] = ['checkout', 'counts'].map((name) => path.join(temp, name));

fs.mkdirSync(counts);
for (const name of fs.readdirSync('.'))
  fs.cpSync(name, path.join(cwd, name), { recursive: true, filter: (file) => !LEFT_OUT.includes(file) });
for (const folder of LINKED) fs.symlinkSync(path.resolve(folder), path.join(cwd, folder));

runNode(['scripts/compile.js', '--sourceMap'], { cwd });
runNode(['scripts/reference.js'], { cwd });
const blank = instrument(path.join(cwd, 'build'), counts);
runNode(['scripts/bundle.js'], { cwd });

const named = process.argv.slice(2);
const all = ['test', 'test/unit'].flatMap((folder) =>
  fs
    .readdirSync(folder)
    .filter((name) => name.endsWith('.test.js') && !UNFIT.includes(name))
    .map((name) => path.join(folder, name)),
);
const { status } = spawnSync(
  process.execPath,
  ['--test', '--test-reporter=spec', '--test-concurrency=2', ...(named.length > 0 ? named : all)],
  { cwd, stdio: 'inherit' },
);

await report(blank, counts, REPORTS);
console.log(`Line by line: ${path.join(REPORTS, 'index.html')}`);
process.exitCode = status ?? 1;
