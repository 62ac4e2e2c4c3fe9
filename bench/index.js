// The benchmark. Arguments choose parts by name; docs/performance.md gives the method.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { peakMegabytes, printRow, race, run } from './measure.js';
import { benchOutput } from './output.js';
import { preparePeers } from './peers.js';
import { benchBalance, benchPlanning } from './sharding.js';
import { fileScript, processScript, trivialScript, unrelatedOutputs, writeSuite } from './workloads.js';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'txtest-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));
const names = process.argv.slice(2);
// The peers need Go, and the part `output` needs no peer.
const peers = names.length === 1 && names[0] === 'output' ? undefined : preparePeers(scratch);
const suite = (name, count, script) => writeSuite(path.join(scratch, name), count, script);

function ratio(label, ours, theirs, limit) {
  printRow(label, ours / theirs, limit, `${ours.toFixed(3)} s / ${theirs.toFixed(3)} s`);
}

const PARTS = {
  processes() {
    const scripts = suite('processes', 200, processScript);
    const fallback = peers.txtest(scripts, { TXTEST_SPAWN: 'child_process' });
    const t = race(
      {
        txtest: peers.txtest(scripts),
        command: peers.command(scripts),
        goTest: peers.goTest(scripts),
        fallback,
      },
      7,
    );
    ratio('200 scripts of exec, against the command', t.txtest, t.command, 0.7);
    ratio('200 scripts of exec, against go test', t.txtest, t.goTest, 1);
    ratio('200 scripts of exec by child_process, against go test', t.fallback, t.goTest);
  },
  files() {
    const scripts = suite('files', 1000, fileScript);
    const t = race(
      { txtest: peers.txtest(scripts), command: peers.command(scripts), goTest: peers.goTest(scripts) },
      7,
    );
    ratio('1,000 scripts of file commands, against the command', t.txtest, t.command, 0.7);
    ratio('1,000 scripts of file commands, against go test', t.txtest, t.goTest, 0.8);
  },
  start() {
    const t = race({ txtest: peers.txtest(suite('start', 1, trivialScript)), node: peers.node() }, 41);
    ratio('One trivial script, against node -e 0', t.txtest, t.node, 2);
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

console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.version}, in ${os.tmpdir()}`,
);
for (const name of names.length > 0 ? names : Object.keys(PARTS)) await PARTS[name]();
