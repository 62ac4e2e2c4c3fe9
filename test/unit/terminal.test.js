// What `await` sees of output, and what `send` types.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PlainText } from '../../build/runtime/interactive/plain-text.js';
import { Screen } from '../../build/runtime/interactive/screen.js';
import { unescapeGoString } from '../../build/script/syntax/escapes.js';

const OUTPUT = Buffer.from(
  '\x1b]0;title\x07\x1b(B\x1b[1;31mé日\x1b[m\r\n10%\r99%\r\r\n\x1bP+q\x1b\\a\x1b[2Cb\x1b[9;1Hc\x07\td\n',
);

for (const [name, canvas, want] of [
  ['a pipe', () => undefined, 'é日\n10%\n99%\nabc\td\n'],
  ['a terminal', () => new Screen(20, 10, () => false), 'é日\n10%\n99%\na  b\nc\td\n'],
]) {
  test(`the text of ${name} is the same wherever its output is cut`, () => {
    for (let cut = 0; cut < OUTPUT.length; cut++) {
      const text = new PlainText(canvas());
      text.add(OUTPUT.subarray(0, cut));
      text.add(OUTPUT.subarray(cut));
      assert.equal(text.bytes.toString(), want, `cut at ${cut}`);
    }
  });
}

test('the escapes are those of a Go string', () => {
  const bytes = unescapeGoString(String.raw`\a\b\f\n\r\t\v\\\"\000\377\xfFé\u00e9a\U0001F600`);
  assert.equal(bytes.toString('hex'), '07080c0a0d090b5c2200ffffc3a9c3a961f09f9880');
  for (const text of ['\\', '\\e', '\\x1', '\\xg0', '\\400', '\\0', '\\u12', '\\udc00', '\\U00110000'])
    assert.throws(() => unescapeGoString(text), /is not an escape/, text);
});
