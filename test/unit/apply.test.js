// Recorded hunks, applied one set after another.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { applyHunks } from '../../build/results/changes/apply.js';
import { changedFile } from '../../build/results/changes/record.js';

const text = fc
  .array(fc.constantFrom('a\n', 'b\n', 'c\n', '\n'), { maxLength: 14 })
  .map((lines) => lines.join(''));

test('hunks give the new text when they are applied one at a time, with either line ending on either side', () => {
  const property = fc.property(text, text, fc.boolean(), fc.boolean(), (old, fresh, inCi, here) => {
    const bytes = (lines, isCrlf) => Buffer.from(`start\n${lines}`.replaceAll('\n', isCrlf ? '\r\n' : '\n'));
    const { digest, hunks } = changedFile('f', bytes(old, inCi), bytes(fresh, inCi));
    let content = bytes(old, here);
    // The last step asks again for what the file has by then.
    for (const wanted of [...hunks.toReversed().map((hunk) => [hunk]), hunks]) {
      const applied = applyHunks(content, digest, wanted, hunks);
      assert.equal(applied.kind, 'applied');
      content = applied.content;
    }
    assert.equal(content.toString(), bytes(fresh, here).toString());
    const edited = Buffer.concat([content, Buffer.from('edited\n')]);
    assert.equal(applyHunks(edited, digest, hunks, []).kind, 'other-content');
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
