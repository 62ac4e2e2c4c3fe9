// Which words of a diff are marked as changed.
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { diffLines } from '../../build/report/diff-lines.js';

const marked = (lines, open = '[', close = ']') =>
  diffLines(lines.join('\n')).map(
    ({ sign, pieces }) =>
      sign + pieces.map(({ text, isChanged }) => (isChanged ? open + text + close : text)).join(''),
  );

for (const [name, lines] of Object.entries({
  'each changed word': ['-a [one] b [two] c', '+a [three] b [four] c'],
  'neighbours as one': ['-keep [a b] keep', '+keep [c d] keep'],
  'white space': ['-a', '-[\t]b', '+a[ ]', '+[  ]b'],
  'the most similar of more lines': ['-size: [1]', '+name: x', '+size: [2]', '+last'],
  'past a remark': ['-x [1]', '\\ No newline at end of file', '+x [2]'],
  'nothing in unrelated lines': ['-one two', '+three four'],
  'nothing across a common line': ['-x 1', ' same', '+x 2'],
})) {
  test(`marks ${name}`, () =>
    assert.deepEqual(marked(lines.map((line) => line.replace(/[[\]]/g, ''))), lines));
}

test('no text is lost or added', () => {
  const line = fc.stringMatching(/^[-+ @][ab ,\t\\é]{0,12}$/);
  fc.assert(
    fc.property(fc.array(line, { minLength: 1 }), (lines) => assert.deepEqual(marked(lines, '', ''), lines)),
  );
});
