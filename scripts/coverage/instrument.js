// Puts counters into compiled modules. Unlike V8's, they survive bundling and need no variable, which txtest
// would keep from the programs that it starts.
import fs from 'node:fs';
import path from 'node:path';
import { createInstrumenter } from './istanbul.js';

/** It runs in a browser, where nothing could save its counts. */
const PAGE = path.normalize('report/html/page/');

/** A module that saves its thread's counts. A worker has no exit event, so it saves after each task. */
const saver = (counts) => `
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { parentPort, isMainThread } from 'node:worker_threads';

const file = (globalThis.__coverageFile__ ??= ${JSON.stringify(counts + path.sep)} + randomUUID());
function save() {
  const modules = Object.values(globalThis.__coverage__).map(({ path, s, f, b }) => ({ path, s, f, b }));
  fs.writeFileSync(file + '.part', JSON.stringify(modules));
  fs.renameSync(file + '.part', file + '.json');
}
process.on('exit', save);
export const saveAfterTasks = () => isMainThread || parentPort.on('message', save);
`;

/** Rewrites `build` so that each process leaves a file in `counts`. Returns each module's coverage, all zero. */
export function instrument(build, counts) {
  const instrumenter = createInstrumenter({
    esModules: true,
    coverageGlobalScope: 'globalThis',
    coverageGlobalScopeFunc: false,
  });
  const saverFile = path.join(build, 'save-counts.js');
  fs.writeFileSync(saverFile, saver(counts));

  const maps = fs.readdirSync(build, { recursive: true }).filter((name) => name.endsWith('.js.map'));
  return maps
    .filter((name) => !name.startsWith(PAGE))
    .map((name) => {
      const file = path.join(build, name.replace(/\.map$/, ''));
      // By a relative name, so that the reports, which outlive the copy, lead to the checkout's own src/.
      const known = path.relative(path.dirname(build), file);
      const code = instrumenter.instrumentSync(fs.readFileSync(file, 'utf8'), known);
      const from = JSON.stringify(`./${path.relative(path.dirname(file), saverFile)}`);
      const tail = path.basename(file) === 'worker.js' ? '\nsaveAfterTasks();\n' : '';
      fs.writeFileSync(file, `import { saveAfterTasks } from ${from};\n${code}${tail}`);
      const inputSourceMap = JSON.parse(fs.readFileSync(`${file}.map`, 'utf8'));
      return { ...instrumenter.lastFileCoverage(), inputSourceMap };
    });
}
