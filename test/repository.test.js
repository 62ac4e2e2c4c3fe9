// What the repository shows besides its code: action.yml, the workflows, the links of the docs, and the licences.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { parse } from 'yaml';
import { filesIn, read, ROOT, scratch } from './support/files.js';
import { txtest } from './support/process.js';
import { PAGES } from './support/snippets.js';
import { actionErrors, assertWorkflow, workflowErrors } from './support/workflow-check.js';

test('the parser rejects what is wrong', () => {
  assert.notDeepEqual(workflowErrors('w.yml', 'on: push\njobs:\n  a:\n    steps: 3\n'), []);
  assert.notDeepEqual(actionErrors('action.yml', 'name: x\ninputs: 3\n'), []);
});

test('action.yml is valid, and has what the Marketplace asks for', () => {
  assert.deepEqual(actionErrors('action.yml', read(ROOT, 'action.yml')), []);
  const { description, branding, runs } = parse(read(ROOT, 'action.yml'));
  assert.ok(description.length < 125);
  assert.deepEqual(Object.keys(branding), ['icon', 'color']);
  assert.ok(fs.existsSync(path.join(ROOT, runs.main)));
});

test("the repository's workflows are valid", () => {
  for (const file of filesIn(path.join(ROOT, '.github/workflows'))) assertWorkflow(read(file));
});

test('init writes a valid workflow, which builds and tests in the folder of the project', async () => {
  for (const [manifest, count] of [
    [{ 'pkg/file': '' }, 1],
    [{ 'pkg/go.mod': '' }, 2],
  ]) {
    const root = scratch({ '.git/HEAD': '', ...manifest });
    await txtest(['init'], { cwd: path.join(root, 'pkg') });
    const text = read(root, '.github/workflows/txtest.yml');
    assertWorkflow(text);
    assert.equal(text.match(/^ +working-directory: pkg$/gm).length, count);
  }
});

test('links between pages lead to a file, and to a heading in it', () => {
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  for (const page of PAGES) {
    for (const [link, file, anchor] of read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
      const target = file ? path.resolve(path.dirname(page), file) : page;
      assert.ok(fs.existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)), `${page}: ${link}`);
    }
  }
});

test('the source files that the contributing page names exist', () => {
  const named = [...read(ROOT, 'docs/contributing.md').matchAll(/`(\w+\/[\w/-]+\.ts)`/g)].map(
    ([, file]) => file,
  );
  assert.ok(named.length > 0);
  assert.deepEqual(
    named.filter((file) => !fs.existsSync(path.join(ROOT, 'src', file))),
    [],
  );
});

test('no two types of the source have one name', () => {
  const sources = filesIn(path.join(ROOT, 'src')).map((file) => read(file));
  const names = [...sources.join('\n').matchAll(/^(?:export )?(?:interface|type|class) (\w+)/gm)].map(
    ([, name]) => name,
  );
  assert.deepEqual(
    names.filter((name, at) => names.indexOf(name) < at),
    [],
  );
});

test('each bundle has the licence of every package that its code names', () => {
  for (const bundle of ['action', 'cli', 'library', 'worker']) {
    const licenses = read(ROOT, 'dist', bundle, 'licenses.txt');
    const code = filesIn(path.join(ROOT, 'dist', bundle)).map((file) => read(file));
    const named = code.join('\n').matchAll(/MODULE: \.\/(?:\S*\/)?node_modules\/((?:@[^/]+\/)?[^/]+)\//g);
    const packages = [...new Set([...named].map(([, name]) => name))];
    assert.ok(packages.length > 0);
    assert.deepEqual(
      packages.filter((name) => !`\n${licenses}`.includes(`\n${name} `)),
      [],
    );
  }
});
