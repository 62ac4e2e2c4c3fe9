// The look-ups that keep large runs linear must answer as trying every pair would.
import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { shiftOf } from '../../build/action/github/excerpt-shift.js';
import { splitId } from '../../build/baseline/pairs.js';
import { relabelledAmong } from '../../build/baseline/relabelled.js';
import { compilePathList } from '../../build/select/path-list.js';

test('a relabelled test is one of the same file with more labels or fewer', () => {
  const labelSets = [
    ['unit', 'docs'],
    ['fast', 'slow'],
    ['line 1', 'line 5'],
  ].reduce((sets, choices) => sets.flatMap((set) => [set, ...choices.map((label) => [...set, label])]), [[]]);
  const ids = ['a.test', 'b.test'].flatMap((file) =>
    labelSets.map((labels) => (labels.length > 0 ? `${file} (${labels.join(', ')})` : file)),
  );
  const covers = (a, b) => a.file === b.file && b.labels.every((label) => a.labels.includes(label));
  for (const step of [1, 2, 5, 7]) {
    const known = ids.filter((_, at) => at % step === 0);
    const find = relabelledAmong(known, (id) => id);
    for (const id of ids) {
      const wanted = known.filter(
        (other) => covers(splitId(id), splitId(other)) || covers(splitId(other), splitId(id)),
      );
      assert.deepEqual(find(id), wanted, id);
    }
  }
});

test('a list names a file by its path, by a folder above it, or by a glob of either', async () => {
  const entries = [
    't/a.txtar',
    't/deep/',
    '**/b.txtar',
    't/*/x',
    't/c*',
    't/[id].txtar',
    't/{p/q,r/s}',
    'u/**',
  ];
  const entriesNaming = await compilePathList(entries);
  for (const [file, wanted] of Object.entries({
    't/a.txtar': ['t/a.txtar'],
    't/a.txtar2': [],
    't/deep/b.txtar': ['t/deep/', '**/b.txtar'],
    't/deeper/z.txtar': [],
    't/any/x/z.txtar': ['t/*/x'],
    'v/any/x/z.txtar': [],
    't/cat/z.txtar': ['t/c*'],
    't/[id].txtar': ['t/[id].txtar'],
    't/d.txtar': ['t/[id].txtar'],
    't/p/q/z.txtar': ['t/{p/q,r/s}'],
    'u/v/z.txtar': ['u/**'],
    'uu/z.txtar': [],
  }))
    assert.deepEqual([...new Set(entriesNaming(path.resolve(file)))], wanted, file);
});

test("an excerpt is found in a pull request's head by most of its lines", () => {
  const excerpt = { line: 10, text: '\n# adds\n. + 1\n1\n-1\n' };
  const head = ['. + 2', '1', '-1', '', '# adds', '. + 1', '1', '2'];
  assert.equal(shiftOf(excerpt, head), -6);
  assert.equal(shiftOf(excerpt, head.slice(0, 3)), 0);
});
