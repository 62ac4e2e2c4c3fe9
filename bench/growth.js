// How CPU time and peak memory grow when a workload becomes ten times as large.
import fs from 'node:fs';
import path from 'node:path';
import { WORKLOADS } from './growth-workloads.js';
import { printRow, usage } from './measure.js';
import { TXTEST } from './peers.js';

/** Linear work gives at most 10, and less for what a start costs. Quadratic work nears 100. */
const LIMITS = { cpu: 12, memory: 4, bytes: 11 };
/** A terminal's screen is more work than a pipe, but of the same order. */
const TERMINAL_LIMITS = { cpu: 5, memory: 2 };

/** `BENCH_GROWTH` is a pattern that chooses workloads by their labels. A missed limit fails the benchmark. */
export function benchGrowth(scratch) {
  const chosen = new RegExp(process.env.BENCH_GROWTH ?? '');
  for (const { label, size, prepare } of WORKLOADS.filter((each) => chosen.test(each.label))) {
    const [small, large] = [size, 10 * size].map((n) => measure(scratch, (folder) => prepare(folder, n)));
    compare(`${label} ×10`, large, small, LIMITS);
  }
  const label = 'term yes, against exec yes';
  if (!chosen.test(label)) return;
  const [piped, onTerminal] = ['exec yes\n', 'term yes &j&\nawait -timeout=5m j never\n'].map((script) =>
    measure(scratch, (folder) => {
      folder.write('a.txtar', script);
      return { args: ['--timeout', '5m', 'a.txtar'], status: 1, says: 'passed the limit' };
    }),
  );
  compare(label, onTerminal, piped, TERMINAL_LIMITS);
}

/** `prepare` fills a new folder, and returns the arguments, what the run must print, and the reports that it writes. */
function measure(scratch, prepare) {
  const cwd = fs.mkdtempSync(path.join(scratch, 'growth-'));
  const write = (name, text) => {
    fs.mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    fs.writeFileSync(path.join(cwd, name), text);
  };
  const { args, status, says, reports = [] } = prepare({ write });
  const env = { PATH: '/usr/bin:/bin' };
  const { cpu, memory, output } = usage({ argv: [...TXTEST, ...args], env, cwd, status });
  if (!output.includes(says)) throw new Error(`txtest did not print "${says}"\n${output.slice(-2000)}`);
  const bytes = reports.reduce((sum, name) => sum + fs.statSync(path.join(cwd, name)).size / 1e6, 0);
  fs.rmSync(cwd, { recursive: true });
  return { cpu, memory, bytes };
}

function compare(label, large, small, limits) {
  for (const [key, name, unit] of [
    ['cpu', 'CPU time', 's'],
    ['memory', 'peak memory', 'MB'],
    ['bytes', 'size of reports', 'MB'],
  ]) {
    if (small[key] === 0) continue;
    const ratio = large[key] / small[key];
    printRow(
      `${label}, ${name}`,
      ratio,
      limits[key],
      `${large[key].toFixed(2)} / ${small[key].toFixed(2)} ${unit}`,
    );
    if (ratio > limits[key]) process.exitCode = 1;
  }
}
