// The workflows and links in the docs, and the repository's own workflow.
import ncc from '@vercel/ncc';
import Ajv from 'ajv';
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { parse } from 'yaml';
import { filesIn, read, readJson, ROOT, scratch } from './support/files.js';
import { txtest } from './support/process.js';

const { code } = await ncc(path.join(ROOT, 'test/support/workflow-parser.js'), { cache: false, quiet: true });
const { actionErrors, workflowErrors } = await import(
  path.join(scratch({ 'parser.mjs': code }), 'parser.mjs')
);

const pages = [
  path.join(ROOT, 'README.md'),
  ...filesIn(path.join(ROOT, 'docs')).filter((file) => file.endsWith('.md')),
];
const snippets = pages.flatMap((page) =>
  [...read(page).matchAll(/^```yaml\n([^]*?)^```$/gm)].map(([, text]) => [page, text]),
);
const workflows = [
  ...filesIn(path.join(ROOT, '.github/workflows')).map((file) => [file, read(file)]),
  ...snippets.filter(([, text]) => text.includes('uses:')),
];

test('the parser rejects what is wrong', () => {
  assert.notDeepEqual(workflowErrors('w.yml', 'on: push\njobs:\n  a:\n    steps: 3\n'), []);
  assert.notDeepEqual(actionErrors('action.yml', 'name: x\ninputs: 3\n'), []);
});

test('action.yml is valid', () => {
  assert.deepEqual(actionErrors('action.yml', read(ROOT, 'action.yml')), []);
});

test('every workflow is valid, and gives txtest only inputs that it has', () => {
  const { inputs } = parse(read(ROOT, 'action.yml'));
  assert.ok(workflows.length > 2);
  for (const [file, text] of workflows) {
    assert.deepEqual(workflowErrors('workflow.yml', text), [], file);
    const steps = Object.values(parse(text).jobs).flatMap((job) => job.steps);
    const given = steps
      .filter(({ uses }) => /^\.\/$|\/txtest@/.test(uses))
      .flatMap((step) => Object.keys(step.with ?? {}));
    assert.deepEqual(
      given.filter((name) => !(name in inputs)),
      [],
      file,
    );
  }
});

test('init writes a valid workflow', async () => {
  const root = scratch({ '.git/HEAD': '', 'pkg/file': '' });
  await txtest(['init'], { cwd: path.join(root, 'pkg') });
  const text = read(root, '.github/workflows/txtest.yml');
  assert.deepEqual(workflowErrors('txtest.yml', text), []);
  assert.deepEqual(parse(text).jobs.test.steps[1].with, { 'working-directory': 'pkg' });
});

test('the schema takes each configuration in the docs, and refuses wrong ones', () => {
  const isValid = new Ajv({ allowUnionTypes: true }).compile(readJson(ROOT, 'txtest.schema.json'));
  const configurations = snippets.filter(([, text]) => text.startsWith('# txtest.yaml'));
  assert.ok(configurations.length > 2);
  for (const [page, text] of configurations)
    assert.ok(isValid(parse(text)), `${page}: ${JSON.stringify(isValid.errors)}`);
  for (const wrong of [
    'timout: 1s',
    'dialect: bash',
    'jobs: many',
    'suites: {a: {bin: x}}',
    'suites: {a: {paths: x, jobs: 1}}',
  ]) {
    assert.ok(!isValid(parse(wrong)), wrong);
  }
});

test('links between pages lead somewhere', () => {
  for (const page of pages) {
    for (const [, target] of read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)) {
      assert.ok(fs.existsSync(path.resolve(path.dirname(page), target)), `${page}: ${target}`);
    }
  }
});
