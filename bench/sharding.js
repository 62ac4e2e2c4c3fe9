// How even `txtest plan` makes shards, beside splitting by count and by hash, and how long it takes.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { printRow, race, run } from './measure.js';

/** A number in (0, 1) that depends only on the text. */
const uniform = (text) => (createHash('sha256').update(text).digest().readUInt32BE() + 0.5) / 2 ** 32;
const normal = (text) =>
  Math.sqrt(-2 * Math.log(uniform(`${text}r`))) * Math.cos(2 * Math.PI * uniform(`${text}a`));

const DISTRIBUTIONS = {
  'log-normal': (text) => 500 * Math.exp(1.5 * normal(text)),
  Pareto: (text) => 200 / uniform(text) ** (1 / 1.5),
};
const SEEDS = 10;

function emptySuite(scratch, count) {
  const folder = fs.mkdtempSync(path.join(scratch, 'plan-'));
  const ids = Array.from({ length: count }, (_, n) => `d${n % 100}/t${n}.txtar`).sort();
  for (let n = 0; n < 100; n++) fs.mkdirSync(path.join(folder, `d${n}`));
  for (const id of ids) fs.writeFileSync(path.join(folder, id), '');
  return { folder, ids };
}

function writeTimings({ folder, ids }, draw, seed) {
  const durations = Object.fromEntries(ids.map((id) => [id, Math.ceil(draw(seed + id))]));
  fs.writeFileSync(path.join(folder, 'timings.json'), JSON.stringify({ version: 1, durations }));
  return durations;
}

export function benchBalance(scratch, peers) {
  for (const [count, shards] of [
    [200, 4],
    [200, 16],
    [2000, 32],
  ]) {
    const suite = emptySuite(scratch, count);
    for (const [name, draw] of Object.entries(DISTRIBUTIONS)) {
      const worst = { plan: 0, count: 0, hash: 0 };
      for (let seed = 0; seed < SEEDS; seed++) {
        const durations = writeTimings(suite, draw, seed);
        run(peers.plan(suite.folder, '--shards', String(shards), '--timings', 'timings.json'));
        const plan = JSON.parse(fs.readFileSync(path.join(suite.folder, 'txtest-plan.json'), 'utf8'));
        const splitBy = (place) =>
          Array.from({ length: shards }, (_, shard) => suite.ids.filter((id, n) => place(id, n) === shard));
        const splits = {
          plan: plan.shards.map(({ tests }) => tests),
          count: splitBy((_, n) => n % shards),
          hash: splitBy((id) => Math.floor(uniform(id) * shards)),
        };
        const sum = (ids) => ids.reduce((total, id) => total + durations[id], 0);
        const bound = Math.max(sum(suite.ids) / shards, ...Object.values(durations));
        for (const [how, split] of Object.entries(splits))
          worst[how] = Math.max(worst[how], ...split.map((ids) => sum(ids) / bound));
      }
      const others = `by count ${worst.count.toFixed(2)}, by hash ${worst.hash.toFixed(2)}`;
      printRow(
        `Slowest of ${shards} shards, ${count} ${name} tests, against the bound`,
        worst.plan,
        1.02,
        others,
      );
    }
  }
}

export function benchPlanning(scratch, peers) {
  const suite = emptySuite(scratch, 100_000);
  writeTimings(suite, DISTRIBUTIONS['log-normal'], 0);
  const plan = (shards) =>
    peers.plan(suite.folder, '--shards', shards, '--target', '10m', '--timings', 'timings.json');
  const t = race({ 256: plan('256'), auto: plan('auto') }, 3);
  for (const [shards, seconds] of Object.entries(t))
    printRow(`Planning 100,000 tests in ${shards} shards, in seconds`, seconds, 2);
}
