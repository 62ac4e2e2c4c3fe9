// Seeded, made-up secrets, through all that changes text, into every report and into the files that an update writes.
import fc from 'fast-check';
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { gunzipSync } from 'node:zlib';
import { SEED } from './support/arbitrary.js';
import { filesIn, read, readJson, scratch } from './support/files.js';
import { startApi } from './support/github-api.js';
import { needs } from './support/needs.js';
import { txtest } from './support/process.js';
import { runAction } from './support/runner.js';

const ROUNDS = process.env.TEST_THOROUGH ? 6 : 2;
const FRAGMENT = 6;
const PUNCTUATION = [...' !"#$%&\'()*+,/:;<=>?@[]^`{|}~é€', '%41', '\\\\'];

const STALE = 'cmp stdout want\n-- want --\n';
const edited = (...lines) => `echo $S\ncp stdout f\n${lines.join('\n')}\ncat f\n${STALE}`;
const percent = (char, upper) =>
  Buffer.from(char)
    .toString('hex')
    .replace(/../g, (hex) => `%${upper ? hex.toUpperCase() : hex}`);
const unicode = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
const goJson = (text) => JSON.stringify(text).replace(/[<>&]/g, unicode);
/** Few letters are, so that a leak can still be read. */
const isEscaped = (char, die) => die < (/[a-z]/.test(char) ? 1 : 10);
const RULE = { normalize: ['\\d+ => N'] };

/**
 * A secret is four words. Unless it `isRandom`, they have only small letters, so no piece of it is found unless txtest has
 * followed it. `gap` is between the second word and the third. The test reads the secret from `$S`, and what a program
 * makes of it, `printed`, from `$P`.
 */
const WAYS = {
  'a rule': { gap: '2024', options: RULE, text: `echo $S\n${STALE}` },
  'a rule at each word': { options: { normalize: ['[^a-z\\n]+ => _'] }, text: `echo $S\n${STALE}` },
  'a rule that swaps': {
    gap: '7',
    options: { normalize: ['(.*)7(.*) => $2 and $1'] },
    text: `echo $S\n${STALE}`,
  },
  'a rule from outside': { options: { normalize: ['key [a-z]+ => key'] }, text: `echo key $S\n${STALE}` },
  'two rules': { gap: '7', options: { normalize: ['7 => 88', '8 => -'] }, text: `echo $S\n${STALE}` },
  'a rule on a worker': {
    gap: '7',
    options: RULE,
    text: `exec sh -c 'printf "%s\\n%20000s\\n" "$S" .'\n${STALE}`,
  },
  'a rule and match': { gap: '7', options: RULE, text: 'echo $S\nmatch stdout want\n-- want --\n' },
  replace: { gap: '7', text: edited('replace 7 8 f') },
  'replace with it': { gap: '\\t', punctuation: ['-'], text: `replace x $S f\ncat f\n${STALE}-- f --\nx\n` },
  unquote: { gap: '\n>', text: `echo >$S\ncp stdout f\nunquote f\ncat f\n${STALE}` },
  unescape: { gap: '\\x2e', text: edited('unescape f') },
  unix2dos: { gap: '\n', text: edited('unix2dos f') },
  dos2unix: { gap: '\r\n', text: edited('dos2unix f') },
  'chomp and append': { text: edited('chomp f', 'append f f') },
  capture: { gap: '7', text: `echo $S\ncapture PART (.*)7\necho $PART\n${STALE}` },
  'cmpenv of output': {
    gap: '$UNSET.',
    options: { dialect: 'script' },
    text: 'echo $S\ncmpenv stdout want\n-- want --\n',
  },
  'a template': { gap: '$.', text: 'echo $S\ncmpenv stdout want\n-- want --\n' },
  'a template with a variable': {
    gap: '.common.',
    punctuation: ['-'],
    text: 'env V=common\necho $S\ncmpenv stdout want\n-- want --\n$V\n',
  },
  cmpjson: { printed: goJson, gap: '<', text: 'cat $P\ncmpjson stdout want\n-- want --\n1\n' },
  'a key of cmpjson': {
    printed: (text) => `{${goJson(text)}:1}`,
    gap: '&',
    text: 'cat $P\ncmpjson stdout want\n-- want --\n{}\n',
  },
  'a pattern': { text: 'echo\nstdout ${S@R}\n' },
  send: { gap: '\\t', text: `term head -n1 &j&\nsend j $S\\r\nwait j\nscreen j\n${STALE}` },
  'a narrow screen': { gap: '\t', text: `term -size=12x20 printenv S &j&\nwait j\nscreen j\n${STALE}` },
  fake: { gap: "'\t", text: `fake tool\nexec tool $S\ncalls tool\n${STALE}` },
  'http and serve': { gap: 'é#', text: `serve U .\n? http $U/?k=$S\ncalls U\n${STALE}` },
  'a header': { start: 'Key:', text: `serve U .\nhttp -H $S $U/none\n` },
  skip: { isSkipped: true, text: 'skip $S\n' },
  'skip, by name': { isSkipped: true, isListed: false, text: 'skip $S\n' },
  'xfail, by name': { isSkipped: true, isListed: false, text: 'xfail $S\nexists none\n' },
  'a URL': {
    gap: ' ',
    printed: (text, dice) =>
      [...text]
        .map((char, at) => (isEscaped(char, dice[at]) ? percent(char, at % 2) : char.replace(' ', '+')))
        .join(''),
  },
  'a URL in a URL': { gap: '/', printed: (text) => encodeURIComponent(encodeURIComponent(text)) },
  'a URL in JSON': { gap: '& ', printed: (text) => goJson(encodeURI(text)) },
  "Go's JSON": { gap: '>', printed: goJson },
  'any JSON': {
    printed: (text, dice) =>
      [...text]
        .map((char, at) => (isEscaped(char, dice[at]) || char === '\\' ? unicode(char) : char))
        .join(''),
  },
  'JSON in JSON': { gap: '"', printed: (text) => goJson(goJson(text)) },
  'a program that cuts': { isRandom: true, printed: (text) => text.slice(3, -3) },
  'a folder': { isRandom: true, gap: '/', punctuation: ['-'], text: 'mkdir $S\n! exists $S\n' },
  cram: { gap: '7\x01', options: { format: 'cram', ...RULE }, text: '  $ printenv S\n' },
  markdown: { gap: '7', options: { format: 'markdown', ...RULE }, text: '```console\n$ printenv S\n```\n' },
  'a capture of ATR': {
    gap: '7',
    options: { format: 'atr' },
    text: '$ printenv S\n<?PART?>7<.skip.>\n$ echo x\n<!PART!>\n',
  },
  'a capture of Rust lit': {
    gap: '7',
    options: { format: 'rust-lit' },
    text: '# RUN: printenv S S\n# CHECK: [[part:.*]]7\n# CHECK: x$$part\n',
  },
  paired: { gap: '7', options: { format: 'paired', ...RULE, command: 'printenv S' }, text: 'x\n' },
  ui: {
    gap: '7\t',
    options: { format: 'ui', ...RULE, command: `sh -c 'printenv S >&2; exit 1'` },
    text: 'x\n',
  },
  'tidying for ui': {
    isRandom: true,
    gap: '//~',
    options: { format: 'ui', command: `sh -c 'printenv S >&2; exit 1'` },
    text: 'x\n',
  },
  diagnostics: {
    gap: '7',
    options: { format: 'ui', diagnostics: '(?P<message>.*)7', command: `sh -c 'printenv S >&2; exit 1'` },
    text: 'x\n',
  },
  jq: {
    gap: '7<',
    printed: goJson,
    options: { format: 'jq', ...RULE, command: `sh -c 'cat "$P"'` },
    text: '.\n1\n1\n',
  },
};

const letters = (alphabet, length) =>
  fc.string({ unit: fc.constantFrom(...alphabet), minLength: length, maxLength: length });
const several = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const CONSONANTS = 'bcdfghjklmpqsvwxz';

function makeCases() {
  return Object.entries(WAYS).flatMap(([name, way], seed) => {
    const { isRandom, start = '', punctuation = PUNCTUATION, gap = '-' } = way;
    const word = isRandom
      ? several(fc.tuple(letters(CONSONANTS, 1), letters('BCDFG234', 1)), 6).map((pairs) =>
          pairs.flat().join(''),
        )
      : letters(CONSONANTS, 7);
    const parts = fc.tuple(
      several(word, 4),
      several(fc.constantFrom(...punctuation), 2),
      several(fc.nat(15), 80),
    );
    return fc
      .sample(parts, { seed: SEED + seed, numRuns: ROUNDS, unbiased: true })
      .map(([words, [first, last], dice], round) => {
        const secret = [start, words[0], first, words[1], gap, words[2], last, words[3]].join('');
        return { ...way, name, words, secret, id: `S${seed}_${round}`, output: way.printed?.(secret, dice) };
      });
  });
}

/** Each test has a secret and a suite of its own, so that what txtest learns from one cannot hide another's leak. */
function makeProject(cases) {
  const printed = scratch(Object.fromEntries(cases.map(({ id, output }) => [id, `${output}\n`])));
  const suites = cases.map(({ id, options, isListed = true }) => [
    id,
    {
      paths: `${id}.txt`,
      format: 'txtar',
      env: [id, `P=${path.join(printed, id)}`],
      secrets: isListed ? [id] : [],
      ...JSON.parse(named(JSON.stringify(options ?? {}), id)),
    },
  ]);
  return scratch({
    'txtest.yaml': JSON.stringify({ suites: Object.fromEntries(suites) }),
    ...Object.fromEntries(cases.map(({ id, text = `cat $P\n${STALE}` }) => [`${id}.txt`, named(text, id)])),
  });
}

const named = (text, id) => text.replace(/\bS\b/g, id);

/** The name of each way of which some six characters of a word are in a report, with those reports. */
function leaksIn(cases, reports) {
  const leaks = {};
  for (const { name, words } of cases) {
    const fragments = words.flatMap((word) =>
      Array.from({ length: word.length - FRAGMENT + 1 }, (_, at) => word.slice(at, at + FRAGMENT)),
    );
    const pattern = new RegExp(fragments.join('|'));
    for (const [report, text] of Object.entries(reports))
      if (pattern.test(text)) leaks[name] = [...new Set([...(leaks[name] ?? []), report])];
  }
  return leaks;
}

const cases = makeCases();
const env = Object.fromEntries(cases.map(({ id, secret }) => [id, secret]));

test('no report has a piece of a secret, whatever changed it', needs('Linux', 'Node 24'), async (t) => {
  const api = await startApi(t);
  const inputs = { token: 'job-token', comment: true, upload: 'never' };
  const files = Object.fromEntries(
    ['json', 'junit', 'html', 'patch', 'bundle'].map((name) => [name, path.join(scratch(), name)]),
  );
  const step = await runAction({
    workspace: makeProject(cases),
    inputs: { ...inputs, ...files },
    env: { ...env, ...api.env },
  });

  const reports = {
    log: step.stdout + step.stderr,
    summary: step.summary,
    comment: api.comments[0].body,
    json: read(files.json),
    junit: read(files.junit),
    html: read(files.html),
    patch: fs.existsSync(files.patch) ? read(files.patch) : '',
    bundle: gunzipSync(fs.readFileSync(files.bundle)).toString(),
  };
  assert.deepEqual(leaksIn(cases, reports), {});

  // A test that broke before it reached its secret would prove nothing.
  const { tests } = readJson(files.json);
  for (const { id, name, isSkipped } of cases) {
    const { status, failures, reason } = tests.find(({ file }) => file === `${id}.txt`);
    const shown = JSON.stringify({ failures, reason });
    assert.equal(status, isSkipped ? 'skipped' : 'failed', name);
    assert.match(shown, /\*\*\*|\$\{S\d|secret/, name);
    assert.doesNotMatch(shown, /"code":"(?:usage|syntax|invalid-option|error|cannot-start|job)"/, name);
  }
});

test('no update writes a piece of a secret', needs('Linux'), async () => {
  const cwd = makeProject(cases);
  const { stdout, stderr } = await txtest(['--update'], { cwd, env: { PATH: process.env.PATH, ...env } });
  const written = filesIn(cwd).map((file) => read(file));
  assert.deepEqual(leaksIn(cases, { log: stdout + stderr, files: written.join('\n') }), {});
  assert.match(stdout, /update cannot accept this output: it contains a secret/);
});
