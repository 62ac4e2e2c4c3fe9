// Seeded properties of the parsers and the reports. These import the compiled modules, to try thousands of inputs.
import fc from 'fast-check';
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { search } from '../build/match/regexp.js';
import { searchSimply } from '../build/match/simple-pattern.js';
import { expandWord, splitWords } from '../build/script/syntax/words.js';
import { balance } from '../build/sharding/balance.js';
import { format, hasMarker, parse } from '../build/txtar/archive.js';
import { toBytes, toText } from '../build/util/bytes.js';
import { decode } from '../build/txtar/encoding.js';
import { escape, protectionFor, unescape } from '../build/txtar/escape.js';
import { quote, unquote } from '../build/txtar/quote.js';
import { read, readJson, scratch } from './support/files.js';
import { markdownElements, SUMMARY_TAGS, xmlElements } from './support/markup.js';
import { runAction } from './support/runner.js';

const SEED = 20261220;
const check = (...args) => fc.assert(fc.property(...args), { seed: SEED, numRuns: 2000 });
const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''));

/** Random bytes, mixed with the fragments that parsers care about. */
const bytesOf = (...fragments) =>
  fc
    .array(
      fc.oneof(fc.uint8Array({ maxLength: 4 }), fc.constantFrom(...fragments), fc.constantFrom(...fragments)),
      { size: 'medium', maxLength: 30 },
    )
    .map((parts) => Buffer.concat(parts.map((part) => Buffer.from(part))));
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
    { maxLength: 4 },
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
  assert.ok(answered > 10_000);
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

test('any bytes leave every report well formed', async () => {
  const nasty = bytesOf(
    ']]>',
    ']]\0>',
    '<b>',
    '</pre>',
    '&amp;',
    '```',
    '\n\n',
    '\r',
    '\x1b[31m',
    '\ufffe',
    '\u2028',
    '::error::',
    '##[error]',
    '%0A',
    '"',
  );
  const samples = fc.sample(nasty, { seed: SEED, numRuns: 60 });
  const workspace = scratch();
  for (const [n, bytes] of samples.entries()) {
    fs.writeFileSync(path.join(workspace, `${n}.bin`), bytes);
    const word = toText(bytes).replaceAll('\n', '').replaceAll("'", "''");
    const script = `# ${word}\ncat $DATA/${n}.bin\n! cmp stdout $DATA/${n}.bin\necho '${word}'\ncmp stdout want\n'${word}'\n-- want --\n`;
    fs.writeFileSync(
      path.join(workspace, `${n} ${word.toWellFormed().replace(/[/\0]/g, '').slice(0, 30)}.txtar`),
      toBytes(script),
    );
  }
  const step = await runAction({ workspace, inputs: { env: `DATA=${workspace}`, continue: true } });

  assert.equal(
    readJson(step.outputs.json).tests.filter(({ failures }) => failures.length === 3).length,
    samples.length,
  );
  assert.equal(
    xmlElements(read(step.outputs.junit)).filter(({ tag }) => tag === 'failure').length,
    samples.length,
  );
  assert.deepEqual(
    markdownElements(step.summary).filter(({ tag }) => !SUMMARY_TAGS.includes(tag)),
    [],
  );
  assert.equal(step.errors.length, 10);
  assert.doesNotMatch(step.stdout, /(?![\t\n])\p{Cc}|##\[/u);
  assert.match(step.plain.join(''), /^# 0 passed, 60 failed in \S+$/);
});
