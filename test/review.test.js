// What GitHub shows of a run in which one word was renamed everywhere, and one thing broke.
import assert from 'node:assert/strict';
import path from 'node:path';
import { after, describe } from 'node:test';
import { summaryMarkdown } from '../build/report/summary.js';
import { BLOB_STORE_NEEDS, startBlobStore } from './support/blob-store.js';
import { read, readJson, ROOT, scratch } from './support/files.js';
import { startApi } from './support/github-api.js';
import { markdownElements, SUMMARY_TAGS, xmlElements } from './support/markup.js';
import { needs, testThatNeeds } from './support/needs.js';
import { mustRun, txtest } from './support/process.js';
import { startService } from './support/results-service.js';
import { REPOSITORY_URL, runAction } from './support/runner.js';
import { WorkflowRun } from './support/workflow-player.js';

const test = testThatNeeds(...BLOB_STORE_NEEDS);
const blobs = await startBlobStore();
after(blobs.stop);

const stale = (actual, want) => `cmp got want\n-- got --\n${actual}\n-- want --\n${want}\n`;
const renamed = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => [
      `test/commands/remove-${100 + n}.txtar`,
      stale(`removed item ${n}`, `deleted item ${n}`),
    ]),
  );
/** Its name sorts last, and it first fails for the renamed word alone. */
const TOTAL = 'test/commands/total.txtar';
const REGRESSION = {
  [TOTAL]: `cmp got want\ncmp sum total\n-- got --\nremoved all\n-- want --\ndeleted all\n-- sum --\ntotal: 41\n-- total --\ntotal: 42\n`,
};
const SUITE = { ...renamed(60), ...REGRESSION };

const commandsIn = (summary) =>
  markdownElements(summary).flatMap(({ tag, text }) =>
    tag === 'code' && text.startsWith('txtest ') ? [text] : [],
  );
const pagesOf = (service) => service.artifacts.filter(({ type, id }) => id && type === 'text/html');
const urlOf = ({ run, id }) => `${REPOSITORY_URL}/actions/runs/${run}/artifacts/${id}`;
const pageLink = ({ summary }) =>
  markdownElements(summary).find(({ text }) => text === 'Open the HTML report')?.href;

function assertLeadsWithRegression(summary, others) {
  assert.match(summary.split('\n').slice(0, 40).join('\n'), /total\.txtar[^]*^-total: 42\n\+total: 41$/m);
  assert.ok(Buffer.byteLength(summary) < 12_000, `${Buffer.byteLength(summary)} bytes`);
  const headings = markdownElements(summary).filter(({ tag }) => tag === 'h3');
  assert.deepEqual(
    headings.map(({ text }) => text.replace(/.* in /, '')),
    ['1 test: "42" → "41"', `${others} tests: "deleted" → "removed"`],
  );
  assert.equal(new Set(summary.match(/remove-\d+\.txtar:1/g)).size, others, 'every test is named');
  assert.match(summary, /<details><summary>The patch for [^]*git apply[^]*<\/details>\n\n$/);
  assert.equal(summary.match(/git apply/g).length, 1);
}

describe('a rename and a regression', { concurrency: 2 }, () => {
  test('are two things to read, the regression first, and each is accepted alone', async (t) => {
    const [api, service] = [await startApi(t), await startService(t, blobs)];
    const workspace = scratch({ '.git/HEAD': '', ...SUITE });
    const step = await runAction({
      workspace,
      inputs: { token: 'job-token', comment: true, checks: true },
      env: { ...service.env(), ...api.env },
    });
    assert.deepEqual([step.status, step.warnings, step.notices, api.refused], [1, [], [], []]);
    for (const summary of [step.summary, api.comments[0].body, api.checks[0].output.summary])
      assertLeadsWithRegression(summary, 60);

    assert.deepEqual(
      [step.errors.map(({ file }) => file), api.checks[0].annotations],
      [[TOTAL, 'test/commands/remove-100.txtar'], []],
    );
    assert.match(step.errors[0].message, /^-total: 42\n\+total: 41$[^]*It also has change/m);
    assert.match(step.errors[1].message, /in 60 tests: "deleted" → "removed"[^]* and 56 more$/);
    const inView = step.commands.flatMap(({ name, message }) =>
      name === 'group' ? [message.split('\n')[0]] : [],
    );
    assert.match(
      inView.join('\n'),
      /# 2 changes in 61 tests.*\n.*total\.txtar.*\n.*"42" → "41"\n[^]*"removed"\n.*\n# to accept this change: .*$/,
    );
    assert.equal(readJson(step.outputs.json).tests.length, 61);
    assert.equal(xmlElements(read(step.outputs.junit)).filter(({ tag }) => tag === 'failure').length, 61);

    const [archive, page] = service.artifacts;
    assert.deepEqual([pageLink(step), step.outputs['artifact-url']], [urlOf(page), urlOf(archive)]);
    const opened = await fetch(page.url);
    assert.deepEqual(
      [opened.headers.get('content-type'), await opened.text()],
      ['text/html', read(step.outputs.html)],
    );

    const [, , accept, replay] = commandsIn(step.summary);
    assert.equal(replay, accept.replace('txtest', `txtest replay ${archive.name}.zip`));
    const { stdout } = await txtest(accept.split(' ').slice(1), { cwd: workspace });
    assert.match(stdout, /60 passed \(60 updated\), 1 failed/);
    assert.equal(read(workspace, TOTAL), SUITE[TOTAL]);
  });

  test('are grouped in each shard, and across shards by the merge, which alone has a page', async (t) => {
    const service = await startService(t, blobs);
    const workflow = new WorkflowRun('Fixed matrix', service, scratch(SUITE));
    const shards = await workflow.all('test');
    const broken = shards.find(({ errors }) => errors[0].file === TOTAL);
    assertLeadsWithRegression(broken.summary, broken.outputs.failed - 1);
    assert.deepEqual([pagesOf(service), pageLink(broken)], [[], undefined]);

    await workflow.job('merge');
    // The second finds the first's page among the run's artifacts.
    workflow.attempt = 2;
    const merge = await workflow.job('merge');
    assertLeadsWithRegression(merge.summary, 60);
    assert.deepEqual([readJson(merge.outputs.json).problems, merge.warnings], [[], []]);
    assert.match(merge.errors[0].message, /^61 tests failed: test\/commands\/total\.txtar, /);
    assert.deepEqual(
      merge.errors.slice(1).map(({ file, message }) => [file, /in \d+ tests?/.exec(message)[0]]),
      [
        [undefined, 'in 1 test'],
        [undefined, 'in 60 tests'],
      ],
    );
    assert.match(
      commandsIn(merge.summary)[1],
      /^txtest replay txtest-merge-attempt-2-\w+\.zip --accept \w+ \S+total\.txtar$/,
    );
    const pages = pagesOf(service);
    assert.deepEqual([pages.length, pageLink(merge)], [2, urlOf(pages[1])]);
    assert.ok(pages.every(({ downloaded }) => !downloaded));
  });

  test('are shown as written by an update, with nothing left to accept', async () => {
    const workspace = scratch({ ...renamed(3), ...REGRESSION });
    const step = await runAction({ workspace, inputs: { update: true, upload: 'never' } });
    assert.match(step.summary, /2 changes written in 4 tests[^]*^\+total: 41$[^]*in 3 tests/m);
    assert.deepEqual([step.status, commandsIn(step.summary)], [0, []]);
    assert.deepEqual(
      step.warnings.map(({ title, message }) => [title, /in \d+ tests?/.exec(message)[0]]),
      [
        ['Updated test', 'in 1 test'],
        ['Updated test', 'in 3 tests'],
      ],
    );
  });
});

test('a summary links a transcript to the line of its own change, and not to a commoner one above', async () => {
  const word = '  $ echo removed\n  deleted\n';
  const sum = `${word}  $ echo 4\n  3\n`;
  const { summary } = await runAction({
    workspace: scratch({ 'a.t': word, 'b.t': word, 'c.t': word, 'x.t': sum, 'y.t': `\n${sum}` }),
    inputs: { paths: '*.t', upload: 'never' },
  });
  const [rare] = summary.split('<h3>')[1].split('<summary>Log');
  assert.deepEqual(rare.match(/\w\.t:\d/g), ['x.t:4', 'x.t:4', 'y.t:5']);
  assert.doesNotMatch(rare, /<code>\s*deleted/);
});

test('a change spans legs, and one that another leg is against has no command', async (t) => {
  const service = await startService(t, blobs);
  const leg = (name, word) =>
    runAction({
      workspace: scratch({ ...renamed(2), 'os.txtar': stale(word, 'linux') }),
      inputs: { name, shard: '1/1', upload: 'never' },
      env: service.env(),
    });
  await Promise.all([leg('linux', 'linux'), leg('mac', 'darwin')]);
  const { summary, errors } = await runAction({
    workspace: scratch(),
    inputs: { mode: 'merge', upload: 'never' },
    env: service.env(),
  });
  const [contested, common] = summary.split('<h3>').slice(1);
  assert.match(contested, /darwin[^]*It cannot be accepted, because os\.txtar \[linux\] passes/);
  assert.doesNotMatch(contested + errors[1].message, /--accept|--update/);
  assert.match(common, /in 4 tests[^]*--accept[^]* on linux[^]* on mac/);
  assert.doesNotMatch(summary, /txtest replay/, 'there is no artifact');
  assert.deepEqual(pagesOf(service), []);
});

test('a page whose name is taken is sent under a new name, and one that is refused is a warning', async (t) => {
  const service = await startService(t, blobs);
  const step = () => runAction({ workspace: scratch({ 'a.txtar': 'exists .\n' }), env: service.env() });
  const faults = [409];
  service.fault = (_, { name }) => (name?.endsWith('.html') ? faults.shift() : undefined);
  const retried = await step();
  const [page] = pagesOf(service);
  assert.match(page.name, /^txtest\.report-test-attempt-1-\w+\.2\.html$/);
  assert.deepEqual([retried.warnings, pageLink(retried)], [[], urlOf(page)]);

  faults.push(403);
  const refused = await step();
  assert.deepEqual([refused.status, refused.warnings.length, pageLink(refused)], [0, 1, undefined]);
  assert.match(refused.warnings[0].message, /^the HTML report is in the artifact, but .*403/);
  assert.equal(refused.outputs['artifact-url'], urlOf(service.artifacts.at(-1)));
});

test('the cases of a file each get a suggestion, and share one patch', needs('git'), async (t) => {
  const api = await startApi(t);
  const cases = (...outputs) => outputs.map((output, at) => `.\n${at + 1}\n${output}\n`).join('\n');
  const [before, name] = [cases('7\n7', '8', '9'), 'same.test'];
  // This does what jq does for the program `.`.
  const workspace = scratch({ 'txtest.yaml': `paths: ${name}\ncommand: sh -c cat\n`, [name]: before });
  await mustRun('git', ['init', '--quiet'], { cwd: workspace });
  api.head = { [name]: before };
  api.files = [{ filename: name, patch: '@@ -0,0 +1,12 @@' }];
  const { outputs } = await runAction({
    workspace,
    inputs: { token: 'job-token', suggest: true, upload: 'never' },
    env: api.env,
  });
  assert.deepEqual([outputs.failed, api.refused], ['3', []]);
  assert.deepEqual(
    api.reviewComments.map(({ start_line, line, body }) => [start_line, line, body.split('\n')[2]]),
    [
      [3, 4, '1'],
      [undefined, 12, '3'],
      [undefined, 8, '2'],
    ],
  );
  await mustRun('git', ['apply', outputs.patch], { cwd: workspace });
  assert.equal(read(workspace, name), cases(1, 2, 3));
});

test('the results of the first release, which record no change, keep their diff, command and patch', () => {
  const results = readJson(path.join(ROOT, 'test/samples/1/merged.json'));
  const artifact = { url: 'https://example.invalid/1', fileName: 'a.zip' };
  const summary = summaryMarkdown(results, { title: 'txtest', links: [], notes: [], artifact });
  assert.match(summary, /fails\.txtar:5<\/code>: stdout and[^]*^\+Hello Ada$[^]*^diff --git/m);
  assert.deepEqual(commandsIn(summary), ['txtest --update fails.txtar']);
  assert.ok(markdownElements(summary).every(({ tag }) => SUMMARY_TAGS.includes(tag)));
});
