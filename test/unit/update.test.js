// The update pipeline: edits, the patch and the suggestion.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { applyPatch } from 'diff';
import fc from 'fast-check';
import { runFolder } from '../support/direct-run.js';
import { toTemplate } from '../../build/match/template.js';
import { gitPatch, suggestedEdits } from '../../build/results/changes/patch.js';
import { changedFile } from '../../build/results/changes/record.js';
import { writeChanges } from '../../build/runner/write/index.js';
import { expand } from '../../build/util/expand.js';
import { read, scratch } from '../support/files.js';

const SEEDED = { seed: 1, numRuns: 2000 };
const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }).map((parts) => parts.join(''));

test('a patch and a suggestion both turn the old file into the new one', () => {
  const text = textOf('a\n', 'a\n', 'a\n', 'a\n', 'b\n', 'c', '\n').filter(Boolean);
  fc.assert(
    fc.property(text, text, (before, after) => {
      fc.pre(before !== after);
      const diff = changedFile('f', Buffer.from(before), Buffer.from(after));
      assert.equal(applyPatch(before, gitPatch(diff)), after);
      const linesOf = (whole) => whole.replace(/\n$/, '').split('\n');
      const lines = linesOf(before);
      const edits = suggestedEdits(diff);
      // GitHub takes each by itself, so two may share the line that an insertion takes in.
      fc.pre(
        edits.every(({ line, removed }, at) => line + removed.length <= (edits[at + 1]?.line ?? Infinity)),
      );
      for (const { line, removed, added } of edits.toReversed())
        assert.deepEqual(lines.splice(line - 1, removed.length, ...added), removed);
      assert.deepEqual(lines, linesOf(after));
    }),
    SEEDED,
  );
});

test('a template expands to the output that it was made from', () => {
  const env = { WORK: '/tmp/w', N: '2', LONG: 'tmp/w2' };
  const lookup = (name) => (name === '$' ? '$' : env[name]);
  const old = textOf('$N', '$LONG', '$WORK', '$$', 'a', ' ', '\n');
  const output = textOf('/tmp/w', '2', '$', '{', '}', 'N', 'a', ' ', '\n');
  fc.assert(
    fc.property(old, output, (template, actual) => {
      const made = toTemplate(Buffer.from(template), Buffer.from(actual), Object.entries(env)).toString();
      assert.equal(expand(made, lookup), actual);
    }),
    SEEDED,
  );
});

test('an update follows a section that feeds a later check, and keeps every other byte', async () => {
  const script =
    'echo new\ncmp stdout a\ncat a\ncmp stdout b\n-- a --\nold\n-- b --\nold\n-- last --\nno newline';
  const folder = scratch({ 'a.txtar': script });
  const { results } = await runFolder(folder, { update: true });
  assert.equal(results.tests[0].updated, true);
  assert.equal(read(folder, 'a.txtar'), script.replaceAll('old', 'new'));
});

test('a patch changes no file, and its suggestion keeps escaped text with the line that decodes it', async () => {
  const script = '# note\nsay\ncmp stdout want\n-- want --';
  const folder = scratch({ 'a.txtar': script, '.git/HEAD': '' });
  const plugin = { commands: { say: (state) => state.print('no newline') } };
  const cwd = process.cwd();
  process.chdir(folder);
  const { results } = await runFolder(folder, { patch: 'unused' }, { plugin }).finally(() =>
    process.chdir(cwd),
  );
  assert.equal(read(folder, 'a.txtar'), script);
  assert.deepEqual(results.tests[0].suggestion, {
    edits: [
      { line: 1, removed: ['# note'], added: ['# note', 'unescape want'] },
      { line: 4, removed: ['-- want --'], added: ['-- want --', 'no newline\\'] },
    ],
    indivisible: true,
  });
});

test('if one file cannot be written, none is, and nothing is left behind', () => {
  const folder = scratch({ test: 'old', blocker: '' });
  const change = (name, before) => ({
    file: path.join(folder, name),
    before: before && Buffer.from(before),
    after: Buffer.from('new'),
  });
  const history = { root: folder, since: Infinity, written: new Map() };
  const { refusal } = writeChanges(
    [change('test', 'old'), change('made/a'), change('blocker/b')],
    path.join(folder, 'test'),
    history,
  );
  assert.match(refusal, /^the file cannot be written: not a directory/);
  assert.deepEqual([fs.readdirSync(folder), read(folder, 'test')], [['blocker', 'test'], 'old']);
});
