// The peak memory of tests that print megabytes, and how their time grows with the output.
import { createCipheriv } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { peakMegabytes, printRow, race } from './measure.js';
import { TXTEST } from './peers.js';

const SHAPES = {
  'short lines': (size) => Buffer.alloc(size, 'y\n'),
  newlines: (size) => Buffer.alloc(size, '\n'),
  'one line': (size) => Buffer.alloc(size, 'x'),
  // Random, and the same on every run.
  binary: (size) =>
    createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(size)),
};

const script = (check) => (data) => `exec cat '${data}'\n${check} stdout want\n-- want --\nold\n`;

/** Each test fails, because it expects one short line. */
const WORKLOADS = [
  { label: 'cram', megabytes: 15, target: 300, file: 'a.t', source: (data) => `  $ cat '${data}'\n  old\n` },
  { label: 'cmp --patch', megabytes: 5, target: 200, source: script('cmp'), args: ['--patch', 'a.patch'] },
  { label: 'match', megabytes: 10, target: 250, source: script('match') },
];

export function benchOutput(scratch) {
  const cwd = path.join(scratch, 'output');
  fs.mkdirSync(cwd);
  for (const { label, megabytes, target, file = 'a.txtar', source, args = [] } of WORKLOADS) {
    const command = (shape, size) => {
      const [data, test] = [path.join(cwd, `${size}.data`), `${size}${file}`];
      fs.writeFileSync(data, SHAPES[shape](size * 1e6));
      fs.writeFileSync(path.join(cwd, test), source(data));
      return { argv: [...TXTEST, ...args, test], env: { PATH: '/usr/bin:/bin' }, cwd, status: 1 };
    };
    for (const shape of Object.keys(SHAPES))
      printRow(
        `${label}, ${megabytes} MB of ${shape}, peak memory in MB`,
        peakMegabytes(command(shape, megabytes)),
        target,
      );
    const t = race(
      { small: command('short lines', megabytes), large: command('short lines', 2 * megabytes) },
      3,
    );
    const detail = `${t.large.toFixed(3)} s / ${t.small.toFixed(3)} s`;
    printRow(`${label}, time for twice the output`, t.large / t.small, 2.2, detail);
  }
}
