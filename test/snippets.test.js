// Runs or validates every fenced block of the manual. txtest itself runs the console blocks, and the files that they use.
import Ajv from 'ajv';
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { parse } from 'yaml';
import { SKIPS_FAIL } from '../scripts/needs.js';
import { filesIn, read, readJson, ROOT, scratch } from './support/files.js';
import { needs } from './support/needs.js';
import { mustRun, run, txtest } from './support/process.js';
import { asWorkflow, SNIPPETS } from './support/snippets.js';
import { assertWorkflow } from './support/workflow-check.js';

const PASSES = 'exec true\n';
const env = {
  PATH: `${path.join(ROOT, 'test/bin')}${path.delimiter}${process.env.PATH}`,
  NODE: process.execPath,
};

/** A project with every file that a snippet names. */
function project(more = {}) {
  const names = ['add', 'setup', 'slow/a', 'cli/a', 'scripts/a'].map((name) => `test/${name}.txtar`);
  const others = ['test/language/a.txt', 'testdata/script/a.txt', 'testdata/setup.txtar'];
  const cwd = scratch({
    ...Object.fromEntries([...names, ...others].map((name) => [name, PASSES])),
    'test/plugin.mjs': 'export const conditions = { yes: true };',
    'build/greet': '#!/bin/sh\necho "Hello, $2"\n',
    ...more,
  });
  fs.chmodSync(path.join(cwd, 'build/greet'), 0o755);
  return cwd;
}

async function assertRuns(program, args, cwd) {
  const { status, stdout, stderr } = await run(program, args, { cwd, env: { ...env, TMPDIR: scratch() } });
  assert.deepEqual([status, stderr], [0, ''], `${args.join(' ')}\n${stdout}${stderr}`);
}

const scriptFile = ({ place }) => `blocks/line-${place.split(':').at(-1)}.txtar`;
const scriptRuns = new Map();

/** One process for all the scripts of a page, since starting it takes longer than most of them do. */
async function runScriptsOf(page) {
  const scripts = SNIPPETS.filter(
    (one) => one.page === page && one.language === 'txtar' && !isInSession(one),
  );
  const cwd = project(Object.fromEntries(scripts.map((one) => [scriptFile(one), one.text])));
  const args = ['blocks', '--bin', 'build', '--strict', '--json', 'results.json'];
  const { stdout, stderr } = await run('txtest', args, { cwd, env: { ...env, TMPDIR: scratch() } });
  assert.equal(stderr, '', stdout + stderr);
  return { ...readJson(cwd, 'results.json'), stdout };
}

async function assertScriptPasses(snippet, t) {
  if (!scriptRuns.has(snippet.page)) scriptRuns.set(snippet.page, runScriptsOf(snippet.page));
  const { tests, problems, stdout } = await scriptRuns.get(snippet.page);
  assert.deepEqual(problems, []);
  const { status, xfailed } = tests.find(({ id }) => id === scriptFile(snippet));
  // An example of `xfail` ran, and failed as it said that it would.
  if (xfailed) return;
  if (status === 'skipped' && !SKIPS_FAIL) return t.skip('this machine does not meet its conditions');
  assert.equal(status, 'passed', stdout);
}

async function checkShellLine(line, cwd) {
  const script = /^npm (?:run ([\w:]+)|(test))/.exec(line);
  if (script) return assert.ok((script[1] ?? script[2]) in readJson(ROOT, 'package.json').scripts, line);
  // These need a network. package.test.js installs from a Git URL on this machine.
  if (/^(?:apt-get install |npm install --global github:txtest\/txtest )/.test(line))
    return mustRun('sh', ['-n', '-c', line]);
  assert.match(line, /^(?:txtest\b|node dist\/cli\/index\.js )/, 'nothing checks this line');
  return assertRuns('sh', ['-c', line], line.startsWith('node') ? ROOT : cwd);
}

const isValidConfiguration = new Ajv({ allowUnionTypes: true }).compile(readJson(ROOT, 'txtest.schema.json'));
const EXAMPLES = filesIn(path.join(ROOT, 'examples/formats')).map((file) => read(file));

/** The diagram's solid arrows must be the `needs` of the workflow after it, with a box for each mode and shard. */
function assertDrawsNextWorkflow(diagram) {
  const { jobs } = parse(SNIPPETS[SNIPPETS.indexOf(diagram) + 1].text);
  const inputsOf = (job) => job.steps.find(({ uses }) => uses?.startsWith('txtest/')).with;
  const { shards } = inputsOf(jobs.plan);
  const boxesOf = (job) =>
    job.strategy
      ? Array.from({ length: shards }, (_, at) => `shard: ${at + 1}/${shards}`)
      : [`mode: ${inputsOf(job).mode}`];
  const arrows = (from, to) => from.flatMap((tail) => to.map((head) => `${tail} -> ${head}`));

  const labels = new Map(
    [...diagram.text.matchAll(/^ +(\w+)\["([^<"]+)/gm)].map(([, id, label]) => [id, label]),
  );
  const labelsOf = (ids) => ids.split(' & ').map((id) => labels.get(id));
  const drawn = [...diagram.text.matchAll(/^ +(.+) -->\|.+\| (.+)$/gm)];
  assert.deepEqual([...labels.values()], Object.values(jobs).flatMap(boxesOf));
  assert.deepEqual(
    drawn.flatMap(([, from, to]) => arrows(labelsOf(from), labelsOf(to))),
    Object.values(jobs).flatMap((job) => (job.needs ? arrows(boxesOf(jobs[job.needs]), boxesOf(job)) : [])),
  );
}

/** The first that fits a block is its check. */
const CHECKS = [
  {
    fits: ({ place }) => place.startsWith('docs/formats/'),
    // scripts.test.js runs the examples.
    check({ text }) {
      if (text.startsWith('# txtest.yaml')) assert.ok(isValidConfiguration(parse(text)));
      const excerpt = text.replace(/^# txtest\.yaml\n/, '');
      assert.ok(
        EXAMPLES.some((example) => example.includes(excerpt)),
        'it is in no file of examples/formats',
      );
    },
  },
  {
    fits: ({ place, language }) => place.startsWith('docs/contributing.md') && language === 'text',
    check({ text }) {
      for (const [file] of text.matchAll(/\S+\.ts/g)) assert.ok(read(ROOT, 'src', file));
    },
  },
  {
    fits: ({ language }) => language === 'txtar',
    check: assertScriptPasses,
  },
  {
    fits: ({ language }) => language === 'sh',
    async check({ text }) {
      const cwd = project();
      for (const line of text.trim().split('\n')) await checkShellLine(line, cwd);
    },
  },
  {
    fits: ({ language }) => language === 'ts',
    check({ text }) {
      const squeeze = (code) => code.replace(/^ +/gm, '');
      const [, file, excerpt] = /^\/\/ (\S+)\n([^]*)/.exec(text);
      assert.ok(squeeze(read(ROOT, file)).includes(squeeze(excerpt)), `it is not in ${file}`);
    },
  },
  {
    fits: ({ language, text }) => language === 'yaml' && text.startsWith('# txtest.yaml'),
    async check({ text }) {
      assert.ok(isValidConfiguration(parse(text)), JSON.stringify(isValidConfiguration.errors));
      const { status, stdout, stderr } = await txtest(['check'], { cwd: project({ 'txtest.yaml': text }) });
      assert.equal(status, 0, stdout + stderr);
    },
  },
  {
    fits: ({ language, text }) => language === 'yaml' && text.includes('uses:'),
    check: ({ text }) => assertWorkflow(asWorkflow(text)),
  },
  {
    // workflows.test.js plays it.
    fits: ({ place, text }) => place.startsWith('docs/guides/sharding.md') && text.startsWith('default:'),
    check: ({ text }) => assert.deepEqual(Object.keys(parse(text)), ['default', 'plan', 'test', 'merge']),
  },
  {
    fits: ({ page, language }) => page === 'docs/guides/sharding.md' && language === 'mermaid',
    check: assertDrawsNextWorkflow,
  },
  {
    fits: ({ language }) => language === 'json',
    async check({ text }) {
      const cwd = scratch({ 'in.json': text });
      await txtest(['merge', 'in.json', '--json', 'out.json'], { cwd });
      const { problems, tests } = readJson(cwd, 'out.json');
      assert.deepEqual([problems, tests], [[], JSON.parse(text).tests.map((one) => ({ ...one, shard: 1 }))]);
    },
  },
];

const isInSession = ({ language, attributes }) => language === 'console' || /\bfile=/.test(attributes);

for (const page of new Set(SNIPPETS.filter(isInSession).map(({ page }) => page))) {
  const options = read(ROOT, page).includes('on-terminal.js') ? needs('Linux', 'script', 'git') : {};
  test(`the console blocks of ${page}`, options, async () => {
    const args = [
      '--config',
      'test/docs/txtest.yaml',
      '-e',
      `NODE=${process.execPath}`,
      '-e',
      'NODE_COMPILE_CACHE',
      page,
    ];
    const { status, stdout, stderr } = await txtest(args, { cwd: ROOT });
    assert.equal(status, 0, stdout + stderr);
    assert.match(stdout, /^# 1 passed, 0 failed/m);
  });
}

for (const snippet of SNIPPETS.filter((one) => !isInSession(one))) {
  test(`${snippet.place} (${snippet.language})`, (t) => {
    const found = CHECKS.find(({ fits }) => fits(snippet));
    assert.ok(found, 'nothing checks this kind of block');
    return found.check(snippet, t);
  });
}

test('the schema refuses wrong configurations', () => {
  for (const wrong of [
    'timout: 1s',
    'dialect: bash',
    'jobs: many',
    'jobs: 0',
    'format: bats',
    'suites: {a: {bin: x}}',
    'suites: {a: {paths: x, fail-fast: true}}',
  ]) {
    assert.ok(!isValidConfiguration(parse(wrong)), wrong);
  }
});
