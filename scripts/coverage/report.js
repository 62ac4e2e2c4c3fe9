// Adds up the counts of every process, and reports them by the lines of src/.
import fs from 'node:fs';
import path from 'node:path';
import { createContext, createCoverageMap, createReport, createSourceMapStore } from './istanbul.js';

function add(total, counts) {
  for (const [key, count] of Object.entries(counts)) {
    if (typeof count === 'number') total[key] += count;
    else add(total[key], count);
  }
}

/** `blank` is what `instrument` returned. Prints a table, and writes HTML and lcov.info into `dir`. */
export async function report(blank, counts, dir) {
  const modules = Object.fromEntries(blank.map((module) => [module.path, module]));
  for (const name of fs.readdirSync(counts).filter((file) => file.endsWith('.json'))) {
    for (const { path: file, ...counters } of JSON.parse(fs.readFileSync(path.join(counts, name), 'utf8')))
      add(modules[file], counters);
  }
  const coverageMap = await createSourceMapStore().transformCoverage(createCoverageMap(modules));

  fs.rmSync(dir, { recursive: true, force: true });
  const context = createContext({ dir, coverageMap });
  for (const kind of ['html', 'lcovonly', 'text', 'text-summary'])
    createReport(kind, { skipFull: kind === 'text', maxCols: 120 }).execute(context);
}
