// What released versions stored is known as txtest's own, wherever a killed run cut it.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { occupantOf } from '../../build/results/output-file.js';
import { scratch } from '../support/files.js';

const KINDS = {
  'bundle.tar.gz': 'report',
  'merged.json': 'report',
  'shard-1.json': 'report',
  'plan.json': 'plan',
  'timings.json': 'timings',
};

for (const [name, kind] of Object.entries(KINDS)) {
  test(`${name} may be replaced only by its own kind`, () => {
    const bytes = fs.readFileSync(new URL(`../samples/1/${name}`, import.meta.url));
    const file = path.join(scratch(), name);
    for (let length = 0; length < 300; length++) {
      fs.writeFileSync(file, bytes.subarray(0, length));
      assert.equal(occupantOf(file, kind), 'own', `cut after ${length} bytes`);
    }
    fs.writeFileSync(file, bytes);
    const kinds = ['report', 'plan', 'timings'].filter((other) => occupantOf(file, other) === 'own');
    assert.deepEqual(kinds, [kind]);
  });
}
