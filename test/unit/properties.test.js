// Seeded properties of the parsers and of balancing. These import the compiled modules, to try thousands of inputs.
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { search } from '../../build/match/regexp.js';
import { searchSimply } from '../../build/match/simple-pattern.js';
import { expandWord, splitWords } from '../../build/script/syntax/words.js';
import { balance } from '../../build/sharding/balance.js';
import { format, hasMarker, parse } from '../../build/txtar/archive.js';
import { toBytes, toText } from '../../build/util/bytes.js';
import { decode } from '../../build/txtar/encoding.js';
import { escape, protectionFor, unescape } from '../../build/txtar/escape.js';
import { quote, unquote } from '../../build/txtar/quote.js';
import { bytesOf, SEED } from '../support/arbitrary.js';

const check = (...args) => fc.assert(fc.property(...args), { seed: SEED, numRuns: 2000 });
const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''));

const archiveBytes = bytesOf('\n', '\n-- ', ' --\n', '\n-- a --\n', '\r\n', '>', 'é', '😀', ' ');
const lines = archiveBytes.map((bytes) => Buffer.concat([bytes, Buffer.from('\n')]));

test('any bytes become text and come back', () => {
  check(archiveBytes, (bytes) => {
    assert.deepEqual(toBytes(toText(bytes)), bytes);
    assert.equal(toText(bytes).replace(/[\p{Cs}\ufffd]/gu, ''), bytes.toString().replaceAll('\ufffd', ''));
  });
});

test('escaped bytes are plain text, and come back', () => {
  check(fc.oneof(archiveBytes, bytesOf('\\', '\\\n', '\\x41', '\u0085')), (bytes) => {
    assert.equal(protectionFor(escape(bytes)), undefined);
    assert.deepEqual(unescape(escape(bytes)), bytes);
  });
});

test('quoted data survives an archive', () => {
  const section = fc.record({ name: fc.stringMatching(/^[\w./é-]+( [\w-]+)?$/), data: lines });
  check(fc.array(section), (sections) => {
    const quoted = sections.map(({ name, data }) => ({ name, data: quote(data) }));
    assert.ok(!quoted.some(({ data }) => hasMarker(data)));
    const parsed = parse(format({ comment: Buffer.from('script\n'), sections: quoted }));
    assert.deepEqual(
      parsed.sections.map(({ name, data }) => [name, unquote(data)]),
      sections.map(({ name, data }) => [name, data]),
    );
  });
});

test('any archive parses the same once formatted, with each marker on the line that it names', () => {
  const shape = ({ comment, sections }) => [
    comment,
    sections.map(({ name, data, line }) => [name, data, line]),
  ];
  check(lines, (bytes) => {
    const archive = parse(bytes);
    assert.deepEqual(shape(parse(format(archive))), shape(archive));
    const text = toText(bytes).split('\n');
    for (const { name, line } of archive.sections)
      assert.ok(text[line - 1].startsWith('-- ') && text[line - 1].includes(name));
  });
});

test('a decoded file is restored byte for byte', () => {
  const text = textOf('a', 'é', '😀', '\n', '\r\n', '\r').map((body) => `# x${body}\r\n`);
  const encodings = [
    (s) => Buffer.from(s),
    (s) => Buffer.from(`\ufeff${s}`),
    (s) => Buffer.from(`\ufeff${s}`, 'utf16le'),
  ];
  check(text, fc.constantFrom(...encodings), (content, encode) => {
    const { clean, restore } = decode(encode(content));
    assert.deepEqual(restore(clean), encode(content));
  });
});

test('quoted words split back into themselves, with nothing expanded', () => {
  const word = textOf("'", "''", ' ', '\t', '#', '$A', '${', '"', '\\', '&', 'é', 'x');
  check(fc.array(word), fc.constantFrom(' ', '\t ', ' \r'), (words, gap) => {
    const line = `${words.map((text) => `'${text.replaceAll("'", "''")}'`).join(gap)} # it's a comment`;
    assert.deepEqual(
      splitWords(line).map((split) => expandWord(split, () => 'expanded')),
      words,
    );
  });
});

test("the shortcut for simple patterns answers as Go's syntax does", () => {
  const pattern = fc.array(
    fc.constantFrom(...'ab .^$*+?-_', '\\s', '\\d', '\\w', '\\n', '\\r', '\\.', '\\-', '\\<', '\\/', '\\$'),
    { maxLength: 6 },
  );
  let answered = 0;
  fc.assert(
    fc.property(
      pattern,
      textOf(...'aab .1_-<$\n\n\r\v\f\t\0'),
      fc.constantFrom('first', 'all'),
      (parts, text, question) => {
        const quick = searchSimply(Buffer.from(text), parts.join(''), question);
        if (!quick) return;
        answered++;
        assert.deepEqual(quick, search(Buffer.from(text), parts.join(''), question));
      },
    ),
    { seed: SEED, numRuns: 20_000 },
  );
  assert.ok(answered > 9000);
});

test('the shortcut answers the same in a text long enough for a RegExp', () => {
  const bytes = Buffer.from('a 1\r\n\naab-\v\n'.repeat(100));
  for (const pattern of ['^a+b', '^.*$', '-\\s?', '\\s+$', 'constructor ?'])
    for (const question of ['first', 'all'])
      assert.deepEqual(searchSimply(bytes, pattern, question), search(bytes, pattern, question), pattern);
});

test('balancing places every test once, leaves no shard empty, and is even to within one test', () => {
  const heavyTailed = fc.double({ min: 0.001, max: 1, noNaN: true }).map((u) => Math.ceil(100 / u));
  check(
    fc.array(heavyTailed, { minLength: 1, maxLength: 300, size: 'max' }),
    fc.integer({ min: 1, max: 16 }),
    (weights, wanted) => {
      weights.sort((a, b) => b - a);
      const shares = balance(weights, Math.min(wanted, weights.length));
      assert.deepEqual(
        shares.flatMap(({ items }) => items).sort((a, b) => a - b),
        [...weights.keys()],
      );
      const loads = shares.map(({ items }) => items.reduce((sum, item) => sum + weights[item], 0));
      assert.ok(Math.min(...loads) > 0);
      assert.ok(Math.max(...loads) - Math.min(...loads) <= weights[0]);
    },
  );
});
