// JUnit XML, against what each reader in docs/reference/reports.md does with it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { read, readJson, scratch, writeFiles } from './support/files.js';
import { xmlElements } from './support/markup.js';
import { txtest } from './support/process.js';

const cwd = scratch({
  'brackets.txtar': "echo 'a]]>b]]>c &amp;'\nstdout nope\n",
  'frame.txtar': 'echo\nhelp (src/main.c:3:1)\n',
  'flaky.txtar': "\nexec sh -c '! mkdir $OUT/once'\n",
  'long.txtar': `${'exec seq -f %0150g 200\n'.repeat(10)}stdout nope\n`,
  'skips.txtar': "skip 'needs a GPU'\n",
});
await txtest(['--retries', '1', '-e', `OUT=${cwd}`, '--junit', 'out.xml', '--json', 'out.json'], { cwd });
const elements = xmlElements(read(cwd, 'out.xml'));
const child = (name, wanted) => elements.find(({ tag, parent }) => tag === wanted && parent.name === name);

test('the run has a time, which test-reporter would otherwise show as NaN', () => {
  assert.equal(Number(elements[0].time), readJson(cwd, 'out.json').durationMs / 1000);
});

test('text is whole and in no CDATA, whose pieces action-junit-report joins with commas', () => {
  assert.match(child('brackets.txtar', 'failure').text, /^# │ a\]\]>b\]\]>c &amp;$/m);
  assert.doesNotMatch(read(cwd, 'out.xml'), /<!\[CDATA\[/);
});

test('the first line that ends like a stack frame is the failing one', () => {
  const { message, text } = child('frame.txtar', 'failure');
  assert.match(message, /\(src\/main\.c:3:1\)$/);
  assert.deepEqual(/\((.*):(\d+):\d+\)$/m.exec(text).slice(1), ['frame.txtar', '2']);
});

test('a flaky test has the line of its failed try, and a skip its reason', () => {
  assert.equal(child('flaky.txtar', 'flakyFailure').parent.line, '2');
  assert.equal(child('skips.txtar', 'skipped').text, 'needs a GPU');
});

test("a case fits the Checks API and keeps its end, and many cases fit GitLab's file", async () => {
  const { text } = child('long.txtar', 'failure');
  assert.ok(Buffer.byteLength(text) < 64_000);
  assert.match(text, /^no match for `nope`[^]*^# line 11: stdout nope$/m);

  const long = readJson(cwd, 'out.json').tests.find(({ id }) => id === 'long.txtar');
  const [phase] = long.log;
  const one = { ...long, earlierTries: undefined, log: [{ ...phase, steps: phase.steps.slice(-5) }] };
  const tests = Array.from({ length: 600 }, (_, index) => ({ ...one, id: `long-${index}.txtar` }));
  writeFiles(cwd, { 'many.json': JSON.stringify({ version: 1, tests }) });
  await txtest(['merge', 'many.json', '--junit', 'many.xml'], { cwd });
  const xml = read(cwd, 'many.xml');
  assert.equal(xml.match(/# line 11: stdout nope/g).length, 600);
  assert.ok(Buffer.byteLength(xml) < 30_000_000);
});
