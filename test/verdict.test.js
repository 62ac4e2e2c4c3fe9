// Whatever a plugin does to the CLI, and whenever, no report is green unless the exit status is 0.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { isGreen } from '../build/results/verdict.js';
import { read, scratch } from './support/files.js';
import { txtest } from './support/process.js';

const DEEDS = {
  nothing: '',
  throw: 'throw new Error("wrong")',
  reject: 'Promise.reject(new Error("wrong"))',
  exit: 'process.exit(0)',
  exitCode: 'process.on("exit", () => (process.exitCode = 0))',
  chdir: 'process.chdir(state.workDir + "/..")',
  signal: 'process.kill(process.pid, "SIGTERM")',
  blockReport: 'fs.mkdirSync(root + "/r.html/x", { recursive: true })',
};

/** When the deed is done: in the command, some turns later, or once that report has appeared. */
const MOMENTS = {
  'at once': 'deed()',
  deferred: 'state.defer(deed)',
  ...Object.fromEntries(
    [0, 5, 40].map((turns) => [`after ${turns} turns`, `let left = ${turns}; when(() => left-- === 0)`]),
  ),
  ...Object.fromEntries(
    ['json', 'xml', 'html'].map((kind) => [
      `after ${kind}`,
      `when(() => fs.existsSync(root + '/r.${kind}'))`,
    ]),
  ),
};

const plugin = (deed, moment) => `
  import fs from 'node:fs';
  const root = process.cwd();
  export const commands = {
    act(state) {
      const deed = () => { ${DEEDS[deed]} };
      const when = (isTime) => setImmediate(() => (isTime() ? deed() : when(isTime)));
      ${MOMENTS[moment]};
    },
  };
`;

const GREEN = {
  'r.json': (text) => isGreen(JSON.parse(text)),
  'r.xml': (text) => text.includes('</testsuites>') && !/<(?:failure|error)\b/.test(text),
  'r.html': (text) => text.includes('<title>✓'),
};

test('no report is green unless the run is, and a green run has all its reports', async () => {
  const plans = fc.record({
    deed: fc.constantFrom(...Object.keys(DEEDS)),
    moment: fc.constantFrom(...Object.keys(MOMENTS)),
    fails: fc.nat(3).map((n) => n === 0),
  });
  const statuses = new Set();
  await fc.assert(
    fc.asyncProperty(plans, async ({ deed, moment, fails }) => {
      const cwd = scratch({
        'txtest.yaml': 'plugins: p.mjs\n',
        'p.mjs': plugin(deed, moment),
        'a.txtar': 'act\n',
        'b.txtar': `exists ${fails ? 'nothing' : '$WORK'}\n`,
        'r.json': '{ "version": 1, "problems": [], "tests": [] }',
      });
      const { status } = await txtest(['--json', 'r.json', '--junit', 'r.xml', '--html', 'r.html'], { cwd });
      const verdicts = Object.entries(GREEN).map(([name, isGreenText]) => {
        const stats = fs.statSync(path.join(cwd, name), { throwIfNoEntry: false });
        return Boolean(stats?.isFile() && stats.size > 0) && isGreenText(read(cwd, name));
      });
      statuses.add(status);
      assert.deepEqual(verdicts, Array(3).fill(status === 0));
      assert.ok(!(fails && status === 0));
    }),
    { seed: 1, numRuns: process.env.TEST_THOROUGH ? 200 : 30 },
  );
  assert.deepEqual([...statuses].sort(), [0, 1]);
});
