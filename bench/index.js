// The benchmark. Arguments choose parts by name; docs/reference/performance.md gives the method.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { benchGrowth } from './growth.js';
import { peakMegabytes, printRow, race, run } from './measure.js';
import { benchOutput } from './output.js';
import { NODE, preparePeers } from './peers.js';
import { benchBalance, benchPlanning } from './sharding.js';
import {
  fileScript,
  outsideSuite,
  processScript,
  trivialScript,
  unrelatedOutputs,
  writeSuite,
} from './workloads.js';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'txtest-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));
const names = process.argv.slice(2);
// The peers need Go, and these parts need no peer.
const isAlone = names.length > 0 && names.every((name) => ['output', 'growth'].includes(name));
const peers = isAlone ? undefined : preparePeers(scratch);
const suite = (name, count, script) => writeSuite(path.join(scratch, name), count, script);

function ratio(label, ours, theirs, limit) {
  printRow(label, ours / theirs, limit, `${ours.toFixed(3)} s / ${theirs.toFixed(3)} s`);
}

/** The target is for a warm cache. `others` are raced too, and their times returned. */
function againstGoTest(label, scripts, target, rounds, others = {}) {
  const t = race(
    {
      warm: peers.txtest(scripts),
      cold: peers.coldTxtest(scripts),
      goTest: peers.goTest(scripts),
      ...others,
    },
    rounds,
  );
  ratio(`${label}, warm, against go test`, t.warm, t.goTest, target);
  ratio(`${label}, cold, against go test`, t.cold, t.goTest);
  if (t.command) ratio(`${label}, warm, against the command`, t.warm, t.command);
  return t;
}

const PARTS = {
  processes() {
    const scripts = suite('processes', 200, processScript);
    const t = againstGoTest('200 scripts of exec', scripts, 1.2, 7, {
      command: peers.command(scripts),
      fallback: peers.txtest(scripts, { TXTEST_SPAWN: 'child_process' }),
    });
    ratio('200 scripts of exec by child_process, against go test', t.fallback, t.goTest);
  },
  files() {
    const scripts = suite('files', 1000, fileScript);
    againstGoTest('1,000 scripts of file commands', scripts, 1.2, 11, { command: peers.command(scripts) });
  },
  testscript() {
    const scripts = outsideSuite('BENCH_TESTSCRIPT', ['.txtar', '.txt']);
    if (scripts) againstGoTest(`${scripts.files.length} real scripts`, scripts, 1, 11);
    else console.log('No real scripts: BENCH_TESTSCRIPT names no folder');
  },
  cram() {
    const tests = outsideSuite('BENCH_CRAM', ['.t']);
    if (!tests) return console.log('No real cram tests: BENCH_CRAM names no folder');
    const t = race(
      {
        parallel: peers.txtest(tests),
        serial: peers.txtest(tests, {}, ['--jobs', '1']),
        cram: peers.cram(tests),
      },
      3,
    );
    const label = `${tests.files.length} real cram tests`;
    ratio(`${label}, warm, against cram`, t.parallel, t.cram, 1);
    ratio(`${label}, warm, --jobs 1, against cram`, t.serial, t.cram);
  },
  start() {
    const script = suite('start', 1, trivialScript);
    const { node, ...starts } = race(
      {
        warm: peers.txtest(script),
        cold: peers.coldTxtest(script),
        'filling the cache': peers.firstTxtest(script),
        node: peers.node(),
      },
      41,
    );
    for (const [name, seconds] of Object.entries(starts))
      ratio(`One trivial script, ${name}, against node -e 0`, seconds, node, name === 'warm' ? 2 : undefined);
  },
  scale() {
    const [small, large] = [1000, 10_000].map((count) =>
      peers.txtest(suite(`scale${count}`, count, fileScript)),
    );
    const t = race({ small, large }, 3);
    ratio('10,000 scripts, against 1,000', t.large, t.small, 11);
    printRow('10,000 scripts, peak memory in MB', peakMegabytes(large), 300);
  },
  balance: () => benchBalance(scratch, peers),
  planning: () => benchPlanning(scratch, peers),
  output: () => benchOutput(scratch),
  growth: () => benchGrowth(scratch),
  diff() {
    const txtest = { ...peers.txtest(suite('diff', 1, unrelatedOutputs)), status: 1 };
    const lines = run(txtest).stdout.split('\n').length;
    printRow(
      'Diff of unrelated 100,000-line files, in seconds',
      race({ txtest }, 5).txtest,
      2,
      `${lines} lines of log`,
    );
  },
};

const version = run({ argv: [NODE, '--version'] }).stdout.trim();
console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${version}, in ${os.tmpdir()}`,
);
for (const name of names.length > 0 ? names : Object.keys(PARTS)) await PARTS[name]();
