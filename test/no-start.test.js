// A step that fails before it runs anything must leave nothing that says otherwise.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { read, ROOT, scratch, writeFiles } from './support/files.js';
import { startApi } from './support/github-api.js';
import { markdownElements } from './support/markup.js';
import { runAction } from './support/runner.js';

const GREEN = '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="txtest" failures="0"/>';
const RESULTS = read(ROOT, 'test/samples/1/merged.json');

/** The step is red for one cause, which the summary gives too, and no output has a count or a path. */
function assertNoStart({ status, errors, summary, outputs, stderr }, cause) {
  assert.deepEqual([status, errors.length, outputs, stderr], [1, 1, {}, '']);
  assert.match(errors[0].message, cause);
  const elements = markdownElements(summary);
  assert.match(elements.find(({ tag }) => tag === 'h2')?.text ?? '', /^❌ txtest/);
  assert.equal(elements.find(({ tag }) => tag === 'li').text, `❌ ${errors[0].message}`);
}

describe('a step that cannot start', { concurrency: 2 }, () => {
  for (const [what, inputs, config, cause] of [
    ['a bad option', { timeout: 'soon' }, '', /^timeout: invalid value/],
    ["a bad input of the action's own", { upload: 'sometimes' }, '', /^upload: invalid value/],
    ['a bad mode', { mode: 'test' }, '', /^mode: invalid value/],
    ['a configuration that is not YAML', {}, 'bin: [\n', /txtest\.yaml/],
    ['a plugin that leaves the folder and throws', {}, 'plugins: plugin.mjs\n', /broken/],
    ['a merge with a bad option', { mode: 'merge', 'fail-on': 'rain' }, '', /^fail-on: item 1 is invalid/],
  ]) {
    test(`for ${what} removes the earlier reports, and no other file`, async () => {
      const workspace = scratch({
        'out.xml': 'not a report',
        'pkg/a.txtar': 'exec true\n',
        'pkg/out.xml': GREEN,
        'pkg/out.json': RESULTS,
        'pkg/plugin.mjs': "process.chdir('..');\nthrow new Error('broken');\n",
        'pkg/txtest.yaml': `json: out.json\n${config}`,
      });
      const given = { 'working-directory': 'pkg', junit: 'out.xml', 'fail-on-failure': false, ...inputs };
      assertNoStart(await runAction({ workspace, inputs: given }), cause);
      assert.deepEqual(fs.readdirSync(path.join(workspace, 'pkg')), ['a.txtar', 'plugin.mjs', 'txtest.yaml']);
      assert.equal(read(workspace, 'out.xml'), 'not a report');
    });
  }

  test('for a missing folder removes only the reports that do not depend on it', async () => {
    const workspace = scratch({ 'out.xml': 'not a report', 'out.json': RESULTS });
    const inputs = {
      'working-directory': 'nowhere',
      junit: 'out.xml',
      json: path.join(workspace, 'out.json'),
    };
    assertNoStart(await runAction({ workspace, inputs }), /^working-directory: cannot enter/);
    assert.deepEqual(fs.readdirSync(workspace), ['out.xml']);
  });

  test('as a plan says why in its summary, and leaves the reports of other steps', async () => {
    const workspace = scratch({ 'txtest.yaml': 'junit: out.xml\n', 'out.xml': GREEN });
    assertNoStart(await runAction({ workspace, inputs: { mode: 'plan' } }), /^no tests found/);
    assert.equal(read(workspace, 'out.xml'), GREEN);
  });

  for (const [what, config, more] of [
    ['that its configuration names', 'name: unit\n', {}],
    ['of its matrix leg', '', { matrix: '{"os":"linux"}' }],
  ]) {
    test(`turns the green comment and check ${what} red`, async (t) => {
      const api = await startApi(t);
      const workspace = scratch({ 'a.txtar': 'exec true\n', 'txtest.yaml': config });
      const step = (GITHUB_RUN_ID) =>
        runAction({
          workspace,
          inputs: { token: 'job-token', comment: true, checks: true, ...more },
          env: { ...api.env, GITHUB_RUN_ID },
        });
      await step('1');
      writeFiles(workspace, { 'txtest.yaml': `${config}jobs: many\n` });
      api.lastWrite = -Infinity;
      assertNoStart(await step('2'), /jobs: invalid value/);
      assert.deepEqual(
        api.comments.map(({ body }) => /❌[^]*jobs: invalid/.test(body)),
        [true],
      );
      const [{ name }] = api.checks;
      assert.deepEqual(
        api.checks.map((check) => [check.name, check.conclusion]),
        [
          [name, 'success'],
          [name, 'failure'],
        ],
      );
    });
  }
});
