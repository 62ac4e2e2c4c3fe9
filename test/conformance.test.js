// Compares verdicts and failing lines with those recorded from Go's engines: see conformance/README.md.
import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { readJson, ROOT, scratch } from './support/files.js';
import { txtest } from './support/process.js';

const HOME = path.join(ROOT, 'test/conformance');
const expected = Object.entries(readJson(HOME, 'expected.json'));

for (const backend of ['posix_spawn', 'child_process']) {
  for (const dialect of ['testscript', 'script']) {
    test(`the ${dialect} dialect agrees with Go, with ${backend}`, async () => {
      const cases = expected.filter(
        ([name, want]) => want[dialect] && (backend === 'posix_spawn' || !name.startsWith('posix-')),
      );
      const json = path.join(scratch(), 'results.json');
      await txtest(
        ['--dialect', dialect, '--timeout', '60s', '--json', json, ...cases.map(([name]) => `${name}.txtar`)],
        {
          cwd: path.join(HOME, 'cases'),
          env: { ...process.env, TXTEST_SPAWN: backend, HOST_ONLY_VARIABLE: '1' },
        },
      );
      const results = new Map(
        readJson(json).tests.map((result) => [path.basename(result.file, '.txtar'), result]),
      );
      const verdict = ({ status, failures }, want) =>
        want.includes(':') ? `${status}:${failures[0]?.line}` : status;
      assert.deepEqual(
        cases.map(([name, want]) => `${name} ${verdict(results.get(name), want[dialect])}`),
        cases.map(([name, want]) => `${name} ${want[dialect]}`),
      );
    });
  }
}
