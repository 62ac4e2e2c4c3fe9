// What the action says that a pull request does to the tests, from real shallow checkouts.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { after, before, describe } from 'node:test';
import { pathToFileURL } from 'node:url';
import { BLOB_STORE_NEEDS, startBlobStore } from './support/blob-store.js';
import { scratch, writeFiles } from './support/files.js';
import { commitAll, git } from './support/git.js';
import { startApi } from './support/github-api.js';
import { markdownElements } from './support/markup.js';
import { testThatNeeds } from './support/needs.js';
import { startService } from './support/results-service.js';
import { runAction } from './support/runner.js';

const test = testThatNeeds('git', ...BLOB_STORE_NEEDS);
const blobs = await startBlobStore();
after(blobs.stop);

const SECRET = 'hunter2-hunter2';
const HEADLINE = '2 changes to expected text in 121 tests, 1 test removed, 1 check removed';
const script = (want) => `cp want got\ncmp got want\n-- want --\n${want}\n`;
const many = (word) =>
  Object.fromEntries(Array.from({ length: 120 }, (_, n) => [`many/${n}.txtar`, script(`${word} ${n}`)]));

describe('a green pull request', { concurrency: 2 }, () => {
  const origin = scratch({
    ...many('deleted'),
    'total.txtar': Buffer.from(script('total 270\n\xff'), 'latin1'),
    'gone.txtar': 'exec true\n',
    'same/a.txtar': 'exec true\n',
    'lax.txtar': `echo ${SECRET}\n! stdout '</code><img src=x> @someone ${SECRET}x'\n`,
  });
  const commits = {};

  before(async () => {
    commits.fork = await commitAll(origin);
    await git(origin, 'checkout', '--quiet', '-b', 'head');
    fs.rmSync(path.join(origin, 'gone.txtar'));
    writeFiles(origin, {
      ...many('removed'),
      'total.txtar': Buffer.from(script('total 27\n\xff'), 'latin1'),
      'lax.txtar': `echo ${SECRET}\n`,
    });
    commits.head = await commitAll(origin);
    // What the base has gained since is not the pull request's doing.
    await git(origin, 'checkout', '--quiet', '-b', 'base', commits.fork);
    writeFiles(origin, { 'later.txtar': 'exec true\n' });
    commits.base = await commitAll(origin);
    await git(origin, 'checkout', '--quiet', '-b', 'merge');
    await git(origin, 'merge', '--quiet', '--no-edit', 'head');
    commits.merge = await git(origin, 'rev-parse', 'HEAD');
  });

  async function start(t, branch, depth = 1) {
    const api = await startApi(t);
    api.repository = origin;
    api.trigger('pull_request', {
      pull_request: { number: 5, head: { sha: commits.head }, base: { sha: commits.base } },
    });
    const workspace = scratch({});
    await git(
      workspace,
      'clone',
      '--quiet',
      `--depth=${depth}`,
      '--branch',
      branch,
      pathToFileURL(origin).href,
      '.',
    );
    const step = async (inputs, more = {}) => {
      const result = await runAction({
        workspace,
        ...more,
        inputs: { token: 'job-token', filter: 'lax|same', env: `KEY=${SECRET}`, secrets: 'KEY', ...inputs },
        env: { ...api.env, GITHUB_SHA: commits.merge, ...more.env },
      });
      assert.deepEqual([result.status, api.refused], [0, []], result.stdout);
      return result;
    };
    return {
      api,
      workspace,
      step,
      routes: () => api.requests.map(({ route }) => route.replace(/\/\w{40}.*/, '')),
    };
  }

  test('reads as its distinct changes, from a checkout of depth 1 that stays as it was', async (t) => {
    const { api, workspace, step, routes } = await start(t, 'merge');
    const state = () => fs.readdirSync(path.join(workspace, '.git'), { recursive: true }).sort();
    const untouched = state();
    const { summary } = await step({ comment: true });
    for (const page of [summary, api.comments[0].body]) {
      assert.ok(
        page.includes(`${HEADLINE}. To see all of it: <code>txtest diff ${commits.base.slice(0, 12)}`),
        page,
      );
      assert.match(page, /gone\.txtar[^]*lax\.txtar:2[^]*@someone \*\*\*x[^]*\+total 27\n[^]*\+removed 0\n/);
      assert.doesNotMatch(page, /later|hunter/);
      assert.ok(!JSON.stringify(markdownElements(page)).includes('"img"') && !page.includes('<img'));
      assert.ok(page.length < 6000);
    }
    assert.deepEqual(routes().slice(0, -2), [
      'GET /git/trees',
      'POST /graphql',
      'POST /graphql',
      'GET /git/blobs',
    ]);
    assert.deepEqual(state(), untouched);
  });

  test('is compared with its merge base if its head is checked out, in a repository of any size', async (t) => {
    const { api, step, routes } = await start(t, 'head');
    api.maxEntries = 121;
    assert.ok(
      (await step()).summary.includes(
        `${HEADLINE}. To see all of it: <code>txtest diff ${commits.fork.slice(0, 12)}`,
      ),
    );
    assert.equal(routes().filter((route) => route === 'GET /git/trees').length, 3);
  });

  test('needs no API if the checkout has the base', async (t) => {
    const { step, routes } = await start(t, 'merge', 2);
    assert.ok((await step()).summary.includes(HEADLINE));
    assert.deepEqual(routes(), []);
  });

  test('stays green, and says what it could not get', async (t) => {
    const { api, step } = await start(t, 'merge');
    api.fault = (route) => (route === 'POST /graphql' ? [403, 'Forbidden'] : undefined);
    assert.match((await step()).summary, /72 changed files or submodules not read/);
    api.fault = () => [403, 'Resource not accessible by integration'];
    assert.match(
      (await step()).summary,
      /✅[^]*not compared with the base[^]*not accessible[^]*fetch-depth: 0/,
    );
  });

  test('is compared by one shard, and shown by a merge that has no checkout', async (t) => {
    const { step, routes } = await start(t, 'merge');
    const env = (await startService(t, blobs)).env('77');
    for (const shard of ['1/2', '2/2'])
      assert.doesNotMatch((await step({ shard }, { env })).summary, /pull request/);
    const inputs = { mode: 'merge', filter: '', env: '', secrets: '' };
    const { summary } = await step(inputs, { env, workspace: scratch({}) });
    assert.ok(summary.includes(HEADLINE) && !summary.includes(SECRET), summary);
    assert.equal(routes().filter((route) => route === 'GET /git/trees').length, 1);
  });
});
