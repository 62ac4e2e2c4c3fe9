// Seeded random bytes, through the built action into each of its reports.
import fc from 'fast-check';
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { toBytes, toText } from '../build/util/bytes.js';
import { bytesOf, SEED } from './support/arbitrary.js';
import { read, readJson, scratch } from './support/files.js';
import { markdownElements, SUMMARY_TAGS, xmlElements } from './support/markup.js';
import { needs } from './support/needs.js';
import { runAction } from './support/runner.js';

// Other systems refuse some of the file names.
test('any bytes leave every report well formed', needs('Linux', 'Node 24'), async () => {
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
