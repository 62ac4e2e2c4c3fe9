// What GitHub does not mask: the artifact and the comment. Every secret here is made up.
import assert from 'node:assert/strict';
import path from 'node:path';
import { after } from 'node:test';
import { Engine } from 'txtest';
import { BLOB_STORE_NEEDS, startBlobStore } from './support/blob-store.js';
import { filesIn, read, readJson, scratch, writeFiles } from './support/files.js';
import { startApi } from './support/github-api.js';
import { testThatNeeds } from './support/needs.js';
import { txtest } from './support/process.js';
import { download, startService } from './support/results-service.js';
import { runAction } from './support/runner.js';

const test = testThatNeeds(...BLOB_STORE_NEEDS);
const blobs = await startBlobStore();
after(blobs.stop);

const basic = (token) => Buffer.from(`x-access-token:${token}`).toString('base64');
const header = (token) =>
  `[http "https://github.com/"]\n\textraheader = AUTHORIZATION: basic ${basic(token)}\n`;

test("the artifact and the comment have no token of the job's, and no value of env", async (t) => {
  const [api, service] = [await startApi(t), await startService(t, blobs)];
  const workspace = scratch({
    '.git/config': header('canary-of-the-job'),
    'other/.git/config': header('canary-of-another-checkout'),
    tokens: 'canary-of-the-job job-token\n',
    'a.txtar': `cp $ROOT/.git/config $ROOT/tokens .
cp $ROOT/other/.git/config other
exec sh -c 'cat config other tokens; echo "$HOOK $DB"; false' $QUIET
`,
  });
  const env = [
    `ROOT=${workspace}`,
    'QUIET=canary-quiet',
    'HOOK',
    'DB=Server=db;User Id=app;Password=canary-password;',
  ];
  const step = await runAction({
    workspace,
    inputs: { token: 'job-token', comment: true, env: env.join('\n') },
    env: { ...service.env(), ...api.env, HOOK: 'https://hooks.example.com/services/canary0123456789abcdef' },
  });

  const folder = await download(service.artifacts[0]);
  const files = filesIn(folder).filter((file) => !file.endsWith('.gz'));
  for (const text of [step.stdout, step.summary, api.comments[0].body, ...files.map((file) => read(file))])
    assert.doesNotMatch(text, new RegExp(`canary|job-token|${basic('canary')}`));
  const work = path.join(folder, 'bundle/1-a/work');
  assert.match(read(work, 'config'), /AUTHORIZATION: basic \*\*\*\n$/);
  assert.equal(read(work, 'tokens'), '*** ***\n');
  assert.match(api.comments[0].body, /\*\*\* Server=db;User Id=app;Password=\*\*\*;/);
  assert.deepEqual(readJson(folder, 'bundle/manifest.json').tests[0].withheld, ['QUIET', 'HOOK', 'DB']);
});

test('the comment of a step that cannot start quotes no secret', async (t) => {
  for (const [inputs, message] of [
    [{ env: 'A=1\nCONFIG={\n"id": "canary",\n}' }, /env: item 3 is invalid/],
    [{ env: 'API_KEY=canary-key', timeout: 'canary-key' }, /timeout: invalid value/],
  ]) {
    const api = await startApi(t);
    const step = await runAction({
      workspace: scratch(),
      inputs: { token: 'job-token', comment: true, ...inputs },
      env: api.env,
    });
    assert.match(api.comments[0].body, message);
    assert.doesNotMatch(step.stdout + step.summary + api.comments[0].body, /canary/);
  }
});

test('the CLI finds the tokens in the variables of the job, and where a checkout keeps them', async () => {
  const cwd = scratch({ 'a.txtar': 'exec cat $ROOT/tokens\nexec false\n' });
  const included = path.join(
    scratch({ 'git-credentials-1.config': header('canary-included') }),
    'git-credentials-1.config',
  );
  writeFiles(cwd, {
    '.git/config': `[remote "origin"]\n\turl = https://gitlab-ci-token:canary-url@example.com/a.git\n[includeIf "gitdir:${cwd}/.git"]\n\tpath = ${included}\n`,
    tokens: 'canary-included canary-url canary-variable\n',
  });
  const env = { PATH: process.env.PATH, GITHUB_TOKEN: 'canary-variable' };
  const { stdout } = await txtest(['-e', `ROOT=${cwd}`], { cwd, env });
  assert.match(stdout, /^# │ \*\*\* \*\*\* \*\*\*$/m);
});

test("the library's log and errors name a variable in place of its value", async () => {
  const { log, errors } = await new Engine({ env: { TO: 'canary-value' } }).run('exec false $TO\n');
  assert.match(log, /^false "\$\{TO\?\}"$/m);
  assert.deepEqual(errors[0].args, ['false', '${TO}']);
  await assert.rejects(
    new Engine({ env: 'API_KEY=canary-key', timeout: 'canary-key' }).run(''),
    /value "\*\*\*"/,
  );
  await assert.rejects(new Engine({ env: ['A=1', 'canary line'] }).run(''), {
    message: /^env: item 2 is invalid; want/,
  });
});
