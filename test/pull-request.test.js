// From a red pull request to its fix, through the built programs and the real API client.
import assert from 'node:assert/strict';
import path from 'node:path';
import { after, describe } from 'node:test';
import { BLOB_STORE_NEEDS, startBlobStore } from './support/blob-store.js';
import { read, scratch, writeFiles } from './support/files.js';
import { commitAll, git } from './support/git.js';
import { BOT, HEAD, startApi } from './support/github-api.js';
import { markdownElements } from './support/markup.js';
import { needs, testThatNeeds } from './support/needs.js';
import { mustRun, txtest } from './support/process.js';
import { download, downloadZip, startService } from './support/results-service.js';
import { runAction } from './support/runner.js';

const test = testThatNeeds(...BLOB_STORE_NEEDS);
const blobs = await startBlobStore();
after(blobs.stop);

const STALE = `echo one
cmp stdout first
exec printf 'two\\n\`\`\`\\nthree\\n'
cmp stdout second
-- first --
uno
-- second --
two
-- other --
`;
const wholeFile = (filename, content) => ({
  filename,
  patch: `@@ -0,0 +1,${content.split('\n').length - 1} @@`,
});
const filler = (make) => Array.from({ length: 130 }, (_, n) => make(n));

async function start(t, files, inputs) {
  const [api, service] = [await startApi(t), await startService(t, blobs)];
  const workspace = scratch(files);
  api.head = { ...files };
  let runs = 100;
  /** Each step is of a new run, unless `env` says otherwise. */
  const step = async (more, env) => {
    api.lastWrite = -Infinity;
    const result = await runAction({
      workspace,
      inputs: { token: 'job-token', ...inputs, ...more },
      env: { ...service.env(String(++runs)), ...api.env, ...env },
    });
    assert.deepEqual(api.refused, []);
    return result;
  };
  return { api, service, workspace, step };
}

/** Spares a step the artifact and the cache, at the price of one warning. */
const NO_SERVICE = { ACTIONS_RUNTIME_TOKEN: '' };
const said = (commands) =>
  commands.map(({ message }) => message).filter((text) => !text.includes('artifact'));

/** As GitHub commits them: each replaces its lines of the head. */
function commitSuggestions(content, comments) {
  const lines = content.split('\n');
  for (const { line, start_line: first = line, body } of comments.toSorted((a, b) => b.line - a.line)) {
    const { text } = markdownElements(body).find((element) => element.class === 'language-suggestion');
    lines.splice(first - 1, line - first + 1, ...text.split('\n').slice(0, -1));
  }
  return lines.join('\n');
}

// These mostly wait between writes.
describe('a pull request', { concurrency: 2 }, () => {
  test('fails, is replayed from its artifact, takes the patch and passes', needs('git'), async (t) => {
    const script = STALE.replace('-- first', "exec printf '\\033[1m'\ncmp stdout other\n-- first");
    const { api, service, workspace, step } = await start(
      t,
      { 'pkg/a.txtar': script },
      { 'working-directory': 'pkg', comment: true },
    );
    await mustRun('git', ['init', '--quiet'], { cwd: workspace });
    const red = await step();
    assert.deepEqual([red.status, read(workspace, 'pkg/a.txtar')], [1, script]);
    assert.match(api.comments[0].body, /❌ txtest: 0 passed, 1 failed[^]*-uno\n\+one/);

    const zip = path.join(
      scratch({ 'artifact.zip': await downloadZip(service.artifacts[0]) }),
      'artifact.zip',
    );
    const into = scratch();
    const replay = await txtest(['replay', zip, '--into', into]);
    assert.match(replay.stdout, /^# FAIL a\.txtar:2: stdout and first differ$[^]*^# │ \+one$/m);
    assert.equal(read(into, '1-a/work/first'), 'uno\n');

    const patch = path.join(await download(service.artifacts[0]), 'update.patch');
    assert.ok(
      markdownElements(red.summary).some(({ text }) => text === `\n${read(patch)}`),
      'the summary has the patch',
    );
    await mustRun('git', ['apply', patch], { cwd: workspace });
    const green = await step();
    assert.deepEqual([green.status, green.outputs.patch, api.comments.length], [0, '', 1]);
    assert.match(api.comments[0].body, /✅ txtest: 1 passed, 0 failed/);
    await step({ bin: 'nowhere' });
    assert.match(api.comments[0].body, /❌ txtest: 0 passed[^]*bin: cannot read/);
  });

  test('is not sent to an artifact that was not uploaded', async (t) => {
    const { api, step } = await start(t, { 'a.txtar': STALE }, { comment: true, upload: 'never' });
    await step({}, NO_SERVICE);
    assert.match(api.comments[0].body, /The run<\/a>[^]*update\.patch<\/code> in the repository's root/);
  });

  test('gets the annotations past the first ten once each, through rate limits', async (t) => {
    const noisy = `exec sh -c 'seq -f "@someone %0300g" 90; exit 1'\n`;
    const files = Object.fromEntries(filler((n) => [`t${n}.txtar`, n === 0 ? '@everyone\n' : noisy]));
    const { api, step } = await start(t, files, { checks: true, comment: true });
    const reset = () => String(Math.ceil(Date.now() / 1000) + 1);
    const faults = [
      () => [403, 'You have exceeded a secondary rate limit', { 'retry-after': '2' }],
      () => undefined,
      () => [429, 'API rate limit exceeded', { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset() }],
    ];
    api.fault = (route) => (route.includes('check-runs') ? faults.shift()?.() : undefined);
    const { errors, warnings } = await step();

    const [check, ...others] = api.checks;
    assert.deepEqual([check.head_sha, check.conclusion, others, warnings], [HEAD, 'failure', [], []]);
    assert.deepEqual(
      [...errors.map(({ file }) => file), ...check.annotations.map(({ path }) => path)].sort(),
      Object.keys(files).sort(),
    );
    const [first, second] = api.requests.filter(({ route }) => route.includes('check-runs'));
    assert.ok(second.at - first.at >= 1950, 'retry-after is obeyed');
    const prose = markdownElements(api.comments[0].body).filter(({ tag }) => !['pre', 'code'].includes(tag));
    assert.deepEqual(
      prose.filter(({ text }) => /@\w/.test(text)),
      [],
    );
  });

  test("keeps one comment for each name, on any page, and leaves a person's copy alone", async (t) => {
    const { api, step } = await start(t, { 'a.txtar': 'exec false\n' }, { comment: true });
    await step();
    const copy = { user: { login: 'someone', type: 'User' }, body: api.comments[0].body };
    api.comments.unshift({ ...copy }, ...filler((n) => ({ user: copy.user, body: `comment ${n}` })));
    await step();
    assert.deepEqual([api.comments.length, api.comments[0].body], [132, copy.body]);
    assert.notEqual(api.comments[131].body, copy.body);
    await step({ name: 'other' });
    assert.equal(api.comments.length, 133);
  });

  test('gets a check for each workflow and leg, whose name a new plan does not change', async (t) => {
    const { api, step } = await start(t, { 'a.txtar': 'exec true\n' }, { checks: true });
    const long = (end) => JSON.stringify({ flags: 'x'.repeat(300) + end });
    await step({ matrix: 'null' }, NO_SERVICE);
    await step({ matrix: '{"os":"linux","node":24}' }, { ...NO_SERVICE, GITHUB_WORKFLOW: 'Nightly' });
    await step({ matrix: '{"os":"linux"}', name: 'unit' }, NO_SERVICE);
    await step({ matrix: '{"shard":"1/2@0123456789abcdef"}', shard: '1/2' }, NO_SERVICE);
    for (const end of 'ab') await step({ matrix: long(end) }, NO_SERVICE);
    const names = api.checks.map(({ name }) => name);
    assert.deepEqual(names.slice(0, 4), [
      'txtest (CI / test)',
      'txtest (Nightly / test / os=linux, node=24)',
      'txtest · unit (CI / test)',
      'txtest · shard 1 of 2 (CI / test)',
    ]);
    assert.equal(new Set(names).size, 6);
  });

  test("gets a check under an earlier release's name too, while its base requires that", async (t) => {
    const { api, step } = await start(t, { 'a.txtar': 'exec false\n' }, { checks: true });
    api.trigger('pull_request', { pull_request: { number: 5, head: { sha: HEAD }, base: { ref: 'main' } } });
    const [name, oldName] = ['txtest (CI / test)', 'txtest (test)'];
    for (const [byProtection, byRuleset, names] of [
      [[oldName], [], [name, oldName]],
      [[], [oldName], [name, oldName]],
      [[name], ['build'], [name]],
    ]) {
      Object.assign(api, { checks: [], required: { byProtection, byRuleset } });
      const { notices } = await step({}, NO_SERVICE);
      assert.deepEqual(
        api.checks.map((check) => [check.name, check.conclusion]),
        names.map((one) => [one, 'failure']),
      );
      assert.equal(
        notices.filter(({ message }) => message.includes(`require "${name}"`)).length,
        names.length - 1,
      );
    }
  });

  test('gets a comment for each leg without a name, in place of the one that they shared', async (t) => {
    const { api, step } = await start(t, { 'a.txtar': 'exec $PROGRAM\n' }, { comment: true });
    // As the first release wrote it for this workflow and job.
    api.comments.push({
      user: BOT,
      body: `<!-- txtest d571e9530493b25b -->\n<!-- run 19.1 at ${HEAD} was green -->\n`,
    });
    const leg = (os, program, GITHUB_RUN_ID) =>
      step({ matrix: JSON.stringify({ os }), env: `PROGRAM=${program}` }, { ...NO_SERVICE, GITHUB_RUN_ID });
    const steps = [
      await leg('linux', 'false', '20'),
      await leg('mac', 'true', '20'),
      await leg('mac', 'false', '21'),
    ];
    assert.deepEqual(
      steps.flatMap(({ warnings }) => said(warnings)),
      [],
    );
    assert.deepEqual(
      api.comments.map(({ body }) => /<h2>(.*?):/.exec(body)?.[1]),
      ['❌ txtest · os=linux', '❌ txtest · os=mac'],
    );
  });

  test("keeps one comment under a person's token too, and leaves another's copy alone", async (t) => {
    const { api, step } = await start(t, { 'a.txtar': 'exec false\n' }, { comment: true });
    api.person = { login: 'owner', type: 'User' };
    await step({}, NO_SERVICE);
    const { body } = api.comments[0];
    api.comments.unshift({ user: { login: 'someone', type: 'User' }, body });
    await step({}, NO_SERVICE);
    assert.deepEqual(
      api.comments.map((comment) => [comment.user.login, comment.body === body]),
      [
        ['someone', true],
        ['owner', false],
      ],
    );
  });

  test('gets no warning for a copy of its comment that another job deleted first', async (t) => {
    const { api, step } = await start(t, { 'a.txtar': 'exec false\n' }, { comment: true });
    await step({}, NO_SERVICE);
    api.comments.push({ user: BOT, body: api.comments[0].body });
    for (const [status, warnings] of [
      [404, 0],
      [422, 1],
    ]) {
      api.fault = (route) => (route.startsWith('DELETE') ? [status, 'refused'] : undefined);
      assert.equal(said((await step({}, NO_SERVICE)).warnings).length, warnings);
    }
  });

  test('gets no comment from a push or from a shard, and the step says why', async (t) => {
    const { api, step } = await start(t, { 'a.txtar': 'exec true\n' }, { comment: true });
    const shard = await step({ shard: '1/1' }, NO_SERVICE);
    assert.deepEqual(
      [shard.status, said(shard.errors)],
      [1, ['comment: each shard would have its own; set it on the merge']],
    );
    api.trigger('push', {});
    const push = await step({}, NO_SERVICE);
    assert.match(push.stdout, /comment: not posted, because the event names no pull request/);
    assert.deepEqual([push.status, api.comments], [0, []]);
  });

  test('gets annotations and suggestions on the lines of its head, once, where the diff shows them', async (t) => {
    const escaped = 'exec printf x\n\n\n\n\ncmp stdout want\n-- want --\ny\n';
    const fromBase = '# added\n# on the base\n';
    const { api, workspace, step } = await start(
      t,
      { 'a.txtar': STALE, 'old.txtar': STALE, 'escaped.txtar': escaped },
      { suggest: true },
    );
    writeFiles(workspace, { 'a.txtar': fromBase + STALE });
    api.files = [
      ...filler((n) => wholeFile(`f${n}`, 'x\n')),
      wholeFile('a.txtar', STALE),
      { filename: 'escaped.txtar', patch: '@@ -5,4 +5,4 @@' },
    ];
    api.reviewComments = filler((n) => ({ body: `comment ${n}` }));

    const { errors, summary } = await step();
    const { line, message } = errors.find(({ file }) => file === 'a.txtar');
    assert.equal(line, '2');
    assert.match(message, /first difference at a\.txtar:6\nchange /);
    assert.match(summary, /\/a\.txtar#L4"/, 'the permalink is to the merge commit');
    const [{ comments }] = api.reviews;
    assert.deepEqual(
      comments.map(({ path }) => path),
      ['a.txtar', 'a.txtar'],
    );

    api.files[131] = wholeFile('escaped.txtar', escaped);
    await step();
    await step();
    assert.deepEqual(api.reviews.map((review) => review.comments.map(({ path }) => path)).slice(1), [
      ['escaped.txtar', 'escaped.txtar'],
    ]);
    writeFiles(workspace, {
      'a.txtar': commitSuggestions(STALE, comments),
      'escaped.txtar': commitSuggestions(escaped, api.reviews[1].comments),
    });
    assert.equal((await step({ paths: '!old.txtar' })).status, 0);
  });

  test('keeps its verdict against an older run, a leg of the same name and a reply that breaks off', async (t) => {
    const { api, step } = await start(t, { 'a.txtar': 'exec $PROGRAM\n' }, { comment: true });
    const run = (id, program, more) =>
      step({ env: `PROGRAM=${program}` }, { ...NO_SERVICE, GITHUB_RUN_ID: id, ...more });
    await run('20', 'false');
    const [{ body }] = api.comments;
    assert.match(body, /❌[^]*Commit fffffff/);
    assert.match(said((await run('20', 'true')).warnings)[0], /^comment: another leg .* its own name$/);
    api.trigger('pull_request', { pull_request: { number: 5, head: { sha: 'e'.repeat(40) } } });
    await run('19', 'true', { GITHUB_RUN_ATTEMPT: '2' });
    assert.deepEqual(
      api.comments.map((comment) => comment.body),
      [body],
    );

    api.trigger('pull_request');
    api.comments.push({ user: BOT, body });
    const faults = ['cut'];
    api.fault = () => faults.shift();
    await run('20', 'true', { GITHUB_RUN_ATTEMPT: '2' });
    assert.deepEqual(
      api.comments.map((comment) => comment.body.includes('✅')),
      [true],
    );
  });

  test('gets an annotation and a suggestion on the line of a Markdown page', async (t) => {
    const page = '# Title\n\n- ```console\n  $ echo new\n  old\n  ```\n';
    const { api, step } = await start(t, { 'README.md': page }, { suggest: true, paths: 'README.md' });
    api.files = [wholeFile('README.md', page)];
    const { errors } = await step({}, NO_SERVICE);
    assert.equal(errors.find(({ file }) => file === 'README.md').line, '5');
    const [{ line, body }] = api.reviewComments;
    assert.equal(line, 5);
    assert.match(body, /```suggestion\n {2}new\n```$/);
  });

  test('gets each suggestion once from legs that post together, and none for an earlier push', async (t) => {
    const { api, step } = await start(t, { 'a.txtar': STALE }, { suggest: true });
    api.files = [wholeFile('a.txtar', STALE)];
    api.headSha = 'e'.repeat(40);
    assert.deepEqual([said((await step({}, NO_SERVICE)).warnings), api.reviews], [[], []]);

    // The other leg is first still writing its review, and then lands one between this leg's look and its post.
    api.headSha = HEAD;
    const faults = [
      () => [422, 'User can only have one pending review per pull request'],
      ({ comments }) => void api.reviewComments.push({ ...comments[0], pull_request_review_id: 99 }),
    ];
    api.fault = (route, body) => (route === 'POST /pulls/5/reviews' ? faults.shift()(body) : undefined);
    assert.deepEqual(said((await step({}, NO_SERVICE)).warnings), []);
    assert.deepEqual(
      api.reviewComments.map(({ line, pull_request_review_id }) => [line, pull_request_review_id]),
      [
        [6, 99],
        [8, 1],
      ],
    );
    assert.match(api.reviews[0].body, /differs in 1 place\./);
  });

  test('gets no verdict from an event that tested another branch', needs('git'), async (t) => {
    const { api, workspace, step } = await start(t, { 'a.txtar': 'exec true\n' }, { comment: true });
    const base = await commitAll(workspace);
    const env = { ...NO_SERVICE, GITHUB_SHA: base };
    api.trigger('pull_request_target');
    const { notices } = await step({ checks: true }, env);
    assert.deepEqual([api.comments, api.checks.map(({ head_sha }) => head_sha)], [[], [base]]);
    assert.match(
      notices[0].message,
      /^comment: not posted, because Git does not show that the pull request was tested/,
    );

    const head = await commitAll(workspace);
    const merge = await git(workspace, 'commit-tree', '-p', base, '-p', head, '-m', 'merge', 'HEAD^{tree}');
    await git(workspace, 'checkout', '--quiet', merge);
    writeFiles(workspace, { '.git/shallow': `${merge}\n` });
    const into = (id, number) => ({ number, head: { sha: HEAD }, base: { repo: { id } } });
    api.trigger('workflow_run', {
      repository: { id: 1 },
      workflow_run: { head_sha: head, pull_requests: [into(2, 8), into(1, 5)] },
    });
    await step({}, env);
    assert.match(api.comments[0].body, new RegExp(`✅[^]*/commit/${head}`));
  });

  test('is asked nothing more after a refusal that will last, and a refusal is explained as what it is', async (t) => {
    const files = { 'a.txtar': STALE, 'b.txtar': STALE };
    const { api, step } = await start(t, files, { checks: true, comment: true });
    const reset = String(Math.ceil(Date.now() / 1000) + 3000);
    api.fault = () => [
      403,
      'API rate limit exceeded',
      { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset },
    ];
    const limited = await step({}, NO_SERVICE);
    assert.deepEqual([api.requests.length, limited.errors.length, said(limited.warnings).length], [1, 1, 2]);

    api.requests = [];
    api.fault = () => [403, 'You must authenticate via a GitHub App.'];
    const personal = await step({ comment: false }, NO_SERVICE);
    assert.deepEqual(
      [api.requests.length, personal.notices, said(personal.warnings)],
      [2, [], ['checks: not posted: You must authenticate via a GitHub App.']],
    );
  });

  test('from a fork gets one notice, and other trouble a warning; the verdict stands', async (t) => {
    const { api, workspace, step } = await start(
      t,
      { 'a.txtar': STALE },
      { checks: true, comment: true, suggest: true },
    );
    api.files = [wholeFile('a.txtar', STALE)];
    api.fault = (route) =>
      route.startsWith('GET') ? undefined : [403, 'Resource not accessible by integration'];
    const fork = await step();
    assert.deepEqual([fork.status, fork.errors.length, fork.warnings, fork.notices.length], [1, 1, [], 1]);
    assert.match(
      fork.notices[0].message,
      /^checks, comment, suggest: not posted, because the token may not write/,
    );

    writeFiles(workspace, { 'a.txtar': 'exec true\n' });
    api.requests = [];
    api.fault = () => [500, 'Server Error'];
    const down = await step();
    assert.deepEqual(
      [down.status, down.warnings.map(({ message }) => message)],
      [0, ['checks: not posted: Server Error', 'comment: not posted: Server Error']],
    );
    assert.equal(
      api.requests.filter(({ route }) => route === 'POST /check-runs').length,
      1,
      'a write is not repeated',
    );

    api.requests = [];
    await step({ checks: false, comment: false, suggest: false });
    assert.deepEqual(api.requests, []);
  });
});
