// What `await` sees of output, and what `send` types.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { staysInOneLine } from '../../build/match/one-line.js';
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

test('a flood leaves the screen that drawing all of it would', () => {
  const line = (at) => `\x1b[3${at % 8}m${at}${'é\t'.repeat(at % 5)}${at % 7 ? '\r\n' : '\n'}`;
  const flood = Array.from({ length: 2400 }, (_, at) => line(at)).join('');
  for (const start of ['', '\x1b[2;4r', '\x1b[?1049h', 'old\x1b[5;5Hold\x1b[H']) {
    const output = Buffer.from(`${start}${flood}end`);
    const [lazy, eager] = [0, 1].map(() => new Screen(20, 6, () => false));
    const text = new PlainText(lazy);
    for (let at = 0; at < output.length; at += 4095) text.add(output.subarray(at, at + 4095));
    eager.draw(output);
    assert.deepEqual([lazy.text(), lazy.cursor], [eager.text(), eager.cursor], JSON.stringify(start));
  }
});

test('a search leaves old lines behind only for a pattern that cannot match a newline', () => {
  for (const pattern of ['ready', String.raw`^(?i)port (\d+|[a-z.]*)\.$`, '(?P<n>.*)'])
    assert.equal(staysInOneLine(pattern), true, pattern);
  const others = String.raw`a\nb a\sb a\Wb \D [^a] (?s). (?is:.) \x0a \012 \pC [[:space:]] [\t-z] \Aa a\z`;
  for (const pattern of [...others.split(' '), 'a\nb', '[\t-z]'])
    assert.equal(staysInOneLine(pattern), false, pattern);
});

test('the escapes are those of a Go string', () => {
  const bytes = unescapeGoString(String.raw`\a\b\f\n\r\t\v\\\"\000\377\xfFé\u00e9a\U0001F600`);
  assert.equal(bytes.toString('hex'), '07080c0a0d090b5c2200ffffc3a9c3a961f09f9880');
  for (const text of ['\\', '\\e', '\\x1', '\\xg0', '\\400', '\\0', '\\u12', '\\udc00', '\\U00110000'])
    assert.throws(() => unescapeGoString(text), /is not an escape/, text);
});
