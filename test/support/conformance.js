// Compares verdicts and failing lines with those recorded from Go's engines: see conformance/README.md.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { readJson, ROOT, scratch } from './files.js';
import { run } from './process.js';

const HOME = path.join(ROOT, 'test/conformance');
const ASK_FOR_LINUX = ['cond-goos', 'cond-os'];
const expected = Object.entries(readJson(HOME, 'expected.json')).filter(
  ([name]) => process.platform === 'linux' || !ASK_FOR_LINUX.includes(name),
);

export const DIALECTS = ['testscript', 'script'];

export async function assertAgreesWithGo(cli, dialect, backend) {
  const cases = expected.filter(
    ([name, want]) => want[dialect] && (backend === 'posix_spawn' || !name.startsWith('posix-')),
  );
  const json = path.join(scratch(), 'results.json');
  const { stderr } = await run(
    process.execPath,
    [
      cli,
      '--dialect',
      dialect,
      '--timeout',
      '60s',
      '--json',
      json,
      ...cases.map(([name]) => `${name}.txtar`),
    ],
    {
      cwd: path.join(HOME, 'cases'),
      env: { ...process.env, TXTEST_SPAWN: backend, HOST_ONLY_VARIABLE: '1' },
    },
  );
  assert.ok(fs.existsSync(json), stderr);
  const results = new Map(
    readJson(json).tests.map((result) => [path.basename(result.file, '.txtar'), result]),
  );
  const verdict = ({ status, failures }, want) =>
    want.includes(':') ? `${status}:${failures[0]?.line}` : status;
  assert.deepEqual(
    cases.map(([name, want]) => `${name} ${verdict(results.get(name), want[dialect])}`),
    cases.map(([name, want]) => `${name} ${want[dialect]}`),
  );
}
