// The built action, started as the runner starts it, with the real artifact client.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { after } from 'node:test';
import { REPORTS } from '../build/results/reports.js';
import { BLOB_STORE_NEEDS, startBlobStore } from './support/blob-store.js';
import { filesIn, read, readJson, scratch } from './support/files.js';
import { commitAll, git } from './support/git.js';
import { markdownElements, SUMMARY_TAGS, xmlElements } from './support/markup.js';
import { needs, testThatNeeds } from './support/needs.js';
import { until } from './support/process.js';
import { download, startService } from './support/results-service.js';
import { REPOSITORY_URL, runAction, SHA } from './support/runner.js';

const test = testThatNeeds(...BLOB_STORE_NEEDS);
const blobs = await startBlobStore();
after(blobs.stop);

const PASSES = 'exec true\n';
const FAILS = `# greets
mkdir sub
cd sub
exec printf 'Hi\\nHello Ada\\n'
cmp stdout ../want
-- want --
Hi
Hello, Ada
-- .hidden --
`;
const GIT = { '.git/HEAD': '' };
const many = (count, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`t${1000 + n}.txtar`, make(n)]));

for (const node of [20, 24]) {
  test(
    `with no input, a failure is annotated, summarised and uploaded, on Node ${node}`,
    needs(`Node ${node}`),
    async (t) => {
      const service = await startService(t, blobs);
      const files = {
        ...GIT,
        'test/greet.txtar': FAILS,
        'test/ok.txtar': PASSES,
        'test/later.txtar': 'skip soon\n',
      };
      const workspace = scratch(files);
      const step = await runAction({ workspace, env: service.env(), node });

      assert.equal(step.status, 1);
      assert.equal(step.stderr, '');
      assert.deepEqual(step.errors, [
        {
          name: 'error',
          title: 'cmp stdout ../want',
          file: 'test/greet.txtar',
          line: '5',
          message: `stdout and ../want differ; first difference at test/greet.txtar:8
change efb13b66d496 in 1 test: drops ","
- expected (test/greet.txtar)  + actual
 -- want --
 Hi
-Hello, Ada
+Hello Ada
 -- .hidden --
to accept this change: txtest --accept efb13b66d496 test/greet.txtar`,
        },
      ]);
      assert.deepEqual([step.warnings, step.notices], [[], []]);
      const [artifact] = service.artifacts;
      const { junit, json, html, patch, bundle, ...outputs } = step.outputs;
      const url = `${REPOSITORY_URL}/actions/runs/77/artifacts/${artifact.id}`;
      assert.deepEqual(outputs, {
        passed: '1',
        failed: '1',
        skipped: '1',
        flaky: '0',
        'not-run': '0',
        'new-failures': '',
        'artifact-url': url,
      });
      assert.equal(filesIn(workspace).length, Object.keys(files).length, 'the checkout is left alone');

      const summary = markdownElements(step.summary);
      assert.match(summary.find(({ tag }) => tag === 'h2').text, /1 passed, 1 failed, 1 skipped/);
      const links = summary.map(({ href }) => href);
      for (const link of [url, `${REPOSITORY_URL}/blob/${SHA}/test/greet.txtar#L5`])
        assert.ok(links.includes(link), link);
      assert.match(summary.find(({ lang }) => lang === 'diff').text, /^-Hello, Ada\n\+Hello Ada$/m);
      assert.match(step.summary, /Slowest tests[^]*test\/ok\.txtar/);

      const folder = await download(artifact);
      assert.equal(read(folder, 'junit.xml'), read(junit));
      assert.equal(read(folder, 'bundle.tar.gz'), read(bundle));
      assert.equal(read(folder, 'results.json'), read(json));
      assert.equal(read(folder, 'report.html'), read(html));
      assert.equal(read(folder, 'update.patch'), read(patch));
      const [entry, ...others] = readJson(folder, 'bundle/manifest.json').tests;
      assert.deepEqual(
        [entry.id, entry.dir, entry.env.HOME, others],
        ['test/greet.txtar', `${entry.workDir}/sub`, '/no-home', []],
      );
      assert.equal(read(folder, 'bundle', entry.folder, entry.script), FAILS);
      assert.equal(read(folder, 'bundle', entry.folder, 'work/.hidden'), '');
      assert.match(read(folder, 'bundle', entry.folder, 'log.txt'), /^# FAIL test\/greet\.txtar:5:/);
      assert.ok(!fs.existsSync(entry.workDir), 'the work directory is removed');
    },
  );
}

test('JUnit XML locates a failure for each reader', async () => {
  const step = await runAction({
    workspace: scratch({ ...GIT, 'v1.2/greet.txtar': FAILS, 'v1.2/ok.txtar': PASSES }),
  });
  const elements = xmlElements(read(step.outputs.junit));
  const suite = elements.find(({ tag }) => tag === 'testsuite');
  assert.deepEqual([suite.name, suite.tests, suite.failures], ['v1.2', '2', '1']);
  const failure = elements.find(({ tag }) => tag === 'failure');
  const { file, line, classname, name, time } = failure.parent;
  assert.deepEqual([file, line, classname, name], ['v1.2/greet.txtar', '5', 'v1_2', 'v1.2/greet.txtar']);
  assert.match(time, /^\d+(\.\d{1,3})?$/);
  assert.equal(failure.message, 'stdout and ../want differ');
  assert.deepEqual(/\((.*):(\d+):\d+\)$/m.exec(failure.text).slice(1), ['v1.2/greet.txtar', '5']);
});

test("an annotation has the whole of a terminal's screen", needs('Linux'), async () => {
  const script = "term sh -c 'seq -f %079g 23; printf end; read x' &p&\nawait p end\nexists saved\n";
  const { errors } = await runAction({ workspace: scratch({ 'a.txtar': script }) });
  const rows = Array.from({ length: 23 }, (_, at) => `│ ${String(at + 1).padStart(79, '0')}`);
  assert.deepEqual(errors[0].message.split('\n').slice(1), ['screen of sh (line 1):', ...rows, '│ end']);
});

test('annotations name files from the root of their repository', async () => {
  const files = { 'pkg/test/a.txtar': FAILS };
  const below = { 'src/.git/HEAD': '', 'src/pkg/test/a.txtar': FAILS };
  for (const [layout, inputs] of [
    [{ ...GIT, ...files }, { 'working-directory': 'pkg' }],
    [files, { 'working-directory': 'pkg', paths: 'test' }],
    [below, {}],
    [below, { 'working-directory': 'src/pkg' }],
  ]) {
    const { errors, outputs } = await runAction({ workspace: scratch(layout), inputs });
    assert.deepEqual(
      [errors[0].file, readJson(outputs.json).tests[0].file],
      ['pkg/test/a.txtar', 'pkg/test/a.txtar'],
    );
  }
});

test(
  'a file of a submodule or another repository is linked where it lives, and annotates no file here',
  needs('git'),
  async () => {
    const wanting = (name) => FAILS.replace('Hello, Ada', name);
    const workspace = scratch({
      'a.txtar': FAILS,
      'lib/a.txtar': wanting('Bo'),
      'private/a.txtar': wanting('Cy'),
    });
    const lib = await commitAll(path.join(workspace, 'lib'), 'git@github.com:other/lib.git');
    await commitAll(path.join(workspace, 'private'), 'https://me:pass@git.example.invalid/other/lib');
    // As with `ref:`, this is not the event's commit.
    const own = await commitAll(workspace, REPOSITORY_URL);
    await git(workspace, 'update-ref', 'refs/remotes/origin/release', own);
    const inLib = `https://github.com/other/lib/blob/${lib}/a.txtar#L5`;
    const places = ({ errors }) => errors.map(({ file, message }) => file ?? message.split('\n')[0]);
    const links = ({ summary }) => [
      ...new Set(markdownElements(summary).flatMap(({ href }) => (href?.endsWith('#L5') ? [href] : []))),
    ];

    const all = await runAction({ workspace });
    assert.deepEqual(places(all), ['a.txtar', inLib, 'private/a.txtar:5']);
    assert.deepEqual(links(all), [`${REPOSITORY_URL}/blob/${own}/a.txtar#L5`, inLib]);
    const inside = await runAction({ workspace, inputs: { 'working-directory': 'lib' } });
    assert.deepEqual([places(inside), links(inside)], [[inLib], [inLib]]);

    await commitAll(workspace);
    const local = await runAction({ workspace, inputs: { paths: 'a.txtar' } });
    assert.deepEqual(
      links(local),
      [`${REPOSITORY_URL}/blob/${SHA}/a.txtar#L5`],
      "the job's own commit has no page",
    );
  },
);

test('the ten annotations cover every cause before any repeat, and the rest are counted', async () => {
  const files = { ...many(25, () => 'exec false\n'), 'z1.txtar': 'exists nothing\n', 'z2.txtar': FAILS };
  const { errors, notices } = await runAction({ workspace: scratch(files) });
  assert.equal(errors.length, 10);
  assert.deepEqual(
    errors.slice(0, 3).map(({ file }) => file),
    ['z1.txtar', 'z2.txtar', 't1000.txtar'],
  );
  assert.match(notices[0].message, /^17 more failures did not fit/);
});

test('a summary of many large failures stays under the limit, and accounts for each', async () => {
  const noisy = `exec awk 'BEGIN { for (i = 0; i < 90; i++) { for (j = 0; j < 40; j++) printf "<é>"; print "" } exit 1 }'\n`;
  const { summary, errors } = await runAction({
    workspace: scratch(many(120, (n) => noisy.replace('exit 1', `exit ${n + 1}`))),
  });
  assert.ok(Buffer.byteLength(summary) < 1024 * 1024);
  assert.match(summary, /\d+ more failures in \d+ tests/);
  assert.equal(new Set(summary.match(/t\d+\.txtar#L1/g)).size, 120);
  markdownElements(summary);
  for (const { message } of errors) assert.ok(message.length <= 4096);
});

test("a summary links or counts each of one test's many failures", async () => {
  const workspace = scratch({ 'a.txtar': 'exists nothing\n'.repeat(300) });
  const { summary } = await runAction({ workspace, inputs: { continue: true } });
  const linked = new Set(summary.match(/a\.txtar#L\d+/g)).size;
  assert.equal(linked + Number(/and (\d+) more in this test/.exec(summary)[1]), 300);
});

test('a summary that cannot be written is a warning, and the timings are still saved', async () => {
  const workspace = scratch({ 'a.txtar': PASSES });
  const { status, warnings } = await runAction({
    workspace,
    inputs: { 'save-timings': 'timings.json' },
    env: { GITHUB_STEP_SUMMARY: scratch() },
  });
  assert.equal(status, 0);
  assert.ok(warnings.some(({ message }) => message.startsWith('the job summary was not written: ')));
  assert.deepEqual(Object.keys(readJson(workspace, 'timings.json').durations), ['a.txtar']);
});

test('what a test prints stays text', async () => {
  const hostile = [
    '::error::forged',
    'x\r::add-mask::passed',
    'a ##[error]forged',
    'main.go:3:5: forged',
    '%0A::warning::forged',
    '</pre><img src="x"> ![x](y) ``` ]]> ]]> \x1b[31m \0',
    '',
    '# heading',
  ];
  const script = `exec cat noise\nexec '::stop-commands::x' '<b>' 'main.go: forged'\n-- noise --\n${hostile.join('\n')}\n`;
  const files = {
    'a,b: ##[error]<i>.txtar': script,
    'skips.txtar': "skip 'main.go: ##[error]<u>'\n",
    'x.go: ok.txtar': PASSES,
  };
  const step = await runAction({ workspace: scratch(files), inputs: { verbose: true } });

  assert.deepEqual([...new Set(step.commands.map(({ name }) => name))].sort(), [
    'endgroup',
    'error',
    'group',
    'warning',
  ]);
  assert.deepEqual([step.errors.length, step.warnings.length], [1, 1]);
  assert.match(step.warnings[0].message, /artifact was not uploaded/);
  assert.doesNotMatch(step.plain.join('\n'), /forged|\.go/);
  assert.doesNotMatch(step.stdout, /##\[/);
  assert.match(step.stdout, /main\.go:3:5: forged/);
  const summary = markdownElements(step.summary);
  assert.deepEqual(
    summary.filter(({ tag }) => !SUMMARY_TAGS.includes(tag)),
    [],
  );
  const shown = '</pre><img src="x"> ![x](y) ``` ]]> ]]> \\x1b[31m \\x00';
  assert.ok(summary.some(({ text }) => text.includes(shown)));
  assert.ok(xmlElements(read(step.outputs.junit)).some(({ text }) => text.includes(shown)));
});

test('secrets are redacted everywhere, and tests see nothing of the runner', async (t) => {
  const service = await startService(t, blobs);
  const env = {
    ...service.env(),
    DEPLOY_TOKEN: "t0ken'with+M4rks",
    PEM: 'first-line-of-key\nsecond-line-of-key',
  };
  const script = `exec env
! stdout '^(GITHUB_|ACTIONS_|INPUT_|RUNNER_TEMP)'
stdout ^RUNNER_TRACKING_ID=tracked$
cp stdout dump
exec sh -c 'printf "user:%s" "$DEPLOY_TOKEN" | base64; printf %s "$PEM" | tail -n 1 > "$PLAIN"; ln -s "$PLAIN" link'
exec sh -c 'printf "%08185d%s%020000d" 0 "$PLAIN" 0' $DEPLOY_TOKEN
stdout \${DEPLOY_TOKEN@R}
stdout $BRACKET_KEY
cmp dump empty
-- empty --
`;
  const inputs = {
    env: 'DEPLOY_TOKEN\nPEM\nPLAIN=by-name-value\nDB=db://me:url-password@host\nUSE_TOKEN=true\nBRACKET_KEY=x[fr4gment\nSORT_KEY=version',
    secrets: 'PLAIN\nPEM',
    continue: true,
  };
  const step = await runAction({ workspace: scratch({ 'leaks.txtar': script }), inputs, env });
  assert.deepEqual(
    step.errors.map(({ line }) => line),
    ['7', '8', '9'],
  );

  const folder = await download(service.artifacts[0]);
  const files = filesIn(folder).filter((file) => !file.endsWith('.gz'));
  const work = path.join(folder, 'bundle/1-leaks/work');
  const everything = [
    step.stdout,
    step.summary,
    ...files,
    ...files.map((file) => read(file)),
    fs.readlinkSync(`${work}/link`),
  ];
  const inBase64 = Buffer.from(`user:${env.DEPLOY_TOKEN}`).toString('base64').slice(8, 24);
  for (const secret of ['t0ken', 'M4rks', 'line-of-key', 'by-name', 'url-password', 'fr4gment', inBase64]) {
    assert.deepEqual(
      everything.filter((text) => text.includes(secret)),
      [],
      secret,
    );
  }
  assert.equal(readJson(folder, 'bundle/manifest.json').version, 1);
  assert.match(read(work, 'dump'), /^DEPLOY_TOKEN=\*\*\*\n[^]*^USE_TOKEN=true$/m);
});

test('steps that look alike upload under different names', async (t) => {
  const service = await startService(t, blobs);
  const workspace = scratch({ 'ok.txtar': PASSES });
  const inputs = { name: 'os: a/b', junit: 'out/report.xml' };
  for (const step of [
    await runAction({ workspace, inputs, env: service.env() }),
    await runAction({ workspace, inputs, env: service.env() }),
  ]) {
    assert.deepEqual(
      [step.status, step.warnings, step.outputs.junit],
      [0, [], path.join(workspace, 'out/report.xml')],
    );
  }
  assert.equal(service.artifacts.filter(({ name }) => name.startsWith('txtest-os-a-b-attempt-1-')).length, 2);
  const ofFailures = ['update.patch', 'bundle.tar.gz'];
  const names = Object.values(REPORTS).map(({ fileName }) => fileName);
  assert.deepEqual(
    fs.readdirSync(await download(service.artifacts[0])),
    names.filter((name) => !ofFailures.includes(name)).sort(),
  );
});

test('a failed upload is one warning, and the verdict stands', { timeout: 120_000 }, async (t) => {
  const service = await startService(t, blobs);
  const silent = {
    ...service.env('78'),
    ACTIONS_ARTIFACT_UPLOAD_TIMEOUT_MS: '200',
    ACTIONS_CACHE_MODE: 'none',
  };
  service.fault = (_, body) => (body.workflow_run_backend_id === '78' ? 'hang' : 403);
  const enterprise = { ...service.env(), GITHUB_SERVER_URL: 'https://github.example.invalid' };
  for (const [script, status, env, cause] of [
    [PASSES, 0, silent, 'did not finish'],
    [FAILS, 1, service.env(), '403'],
    [FAILS, 1, enterprise, 'Enterprise Server'],
  ]) {
    const step = await runAction({ workspace: scratch({ 'a.txtar': script }), env });
    assert.deepEqual([step.status, step.errors.length, step.outputs['artifact-url']], [status, status, '']);
    assert.equal(step.warnings.length, 1);
    assert.match(step.warnings[0].message, new RegExp(`^the artifact was not uploaded: .*${cause}`));
    assert.match(step.summary, /the artifact was not uploaded/);
  }
});

test('on GitHub Enterprise Server a green run, or one that wants no upload, has no warning', async () => {
  const env = { GITHUB_SERVER_URL: 'https://github.example.invalid' };
  for (const [script, status, inputs] of [
    [PASSES, 0, { shard: '1/1' }],
    [FAILS, 1, { upload: 'never' }],
  ]) {
    const step = await runAction({ workspace: scratch({ 'a.txtar': script }), inputs, env });
    assert.deepEqual([step.status, step.warnings, step.summary.includes('⚠️')], [status, [], false]);
  }
});

test('upload says when there is an artifact, and retention-days for how long', async (t) => {
  const service = await startService(t, blobs);
  const env = { ...service.env(), GITHUB_RETENTION_DAYS: '14' };
  for (const [script, inputs, days] of [
    [FAILS, { upload: 'never' }, []],
    [PASSES, { upload: 'on-failure' }, []],
    [FAILS, { upload: 'on-failure', 'fail-on-failure': false, 'retention-days': 3 }, [3, 3]],
    [PASSES, { 'retention-days': 90 }, [14, 14]],
  ]) {
    service.artifacts.length = 0;
    const workspace = scratch({ 'a.txtar': script, 'timings.json': '{}' });
    const { warnings, outputs } = await runAction({
      workspace,
      inputs: { ...inputs, timings: 'timings.json' },
      env,
    });
    assert.deepEqual([service.artifacts.map((artifact) => artifact.days), warnings], [days, []]);
    assert.equal(outputs['artifact-url'] !== '', days.length > 0);
    assert.equal(readJson(outputs.json).tests.length, 1);
  }
});

test('fail-on-failure excuses failed tests, and nothing else', async () => {
  const lenient = { 'fail-on-failure': false };
  const step = await runAction({ workspace: scratch({ 'a.txtar': FAILS }), inputs: lenient });
  assert.deepEqual([step.status, step.errors.length, step.outputs.failed], [0, 1, '1']);

  for (const [inputs, message] of [
    [{}, /^no tests found in /],
    [{ timeout: 'soon' }, /^timeout: invalid value "soon"; want a duration/],
    [{ env: 'KEY=Zmlyc3Q\nU2Vjb25kTGluZU9mU2VjcmV0S2V5' }, /^env: item 2 is invalid; want .* several lines/],
    [{ strict: 'yes' }, /^strict: invalid value "yes"; want true or false$/],
    [
      { 'working-directory': 'nowhere' },
      /^working-directory: cannot enter "nowhere": no such file or directory$/,
    ],
  ]) {
    const { status, errors, stderr } = await runAction({
      workspace: scratch(),
      inputs: { ...lenient, ...inputs },
    });
    assert.deepEqual([status, errors.length, stderr], [1, 1, '']);
    assert.match(errors[0].message, message);
  }
});

test('the configuration and its plugins work with nothing installed, and its faults are annotated', async () => {
  const workspace = scratch({
    ...GIT,
    'pkg/txtest.yaml':
      'timeout: 1ms\nplugins: plugin.mjs\ncommands:\n  greet: |\n    hello $1\n    stdout Ada\nvariants:\n  ada: [WHO=Ada]\n  bob: [WHO=Bob]\n',
    'pkg/plugin.mjs':
      'export const commands = { hello: (state, [who]) => state.print(`Hello ${who}\\n`) };\n',
    'pkg/a.txtar': '# greets\ngreet $WHO\n',
  });
  const inputs = { 'working-directory': 'pkg', timeout: '1m' };
  const { errors, outputs } = await runAction({ workspace, inputs });
  assert.deepEqual(
    [outputs.passed, errors.length, errors[0].file, errors[0].line],
    ['1', 1, 'pkg/a.txtar', '2'],
  );
  assert.match(errors[0].message, /^txtest\.yaml:6: no match for `Ada` in stdout \(bob\)\n/);

  fs.appendFileSync(path.join(workspace, 'pkg/txtest.yaml'), 'jobs: many\n');
  const broken = await runAction({ workspace, inputs });
  assert.deepEqual(
    [broken.status, broken.errors[0].file, broken.errors[0].line],
    [1, 'pkg/txtest.yaml', '10'],
  );
});

test('flaky and updated tests pass, and say so', async () => {
  const flaky = `exec sh -c '! mkdir $OUT/once || { echo not yet; exit 1; }'\n`;
  const workspace = scratch({ 'flaky.txtar': flaky, 'stale.txtar': FAILS });
  const step = await runAction({ workspace, inputs: { retries: 1, update: true, env: `OUT=${scratch()}` } });
  assert.deepEqual([step.status, step.outputs.flaky, step.outputs.patch], [0, '1', '']);
  assert.deepEqual([step.warnings[1].file, step.warnings[1].title], ['stale.txtar', 'Updated test']);
  assert.deepEqual([step.warnings[0].file, step.warnings[0].line], ['flaky.txtar', '1']);
  assert.match(
    step.warnings[0].message,
    /^flaky, passed only on try 2: sh exited with status 1\nstdout:\n│ not yet/,
  );
  assert.match(
    step.summary,
    /2 passed \(1 flaky, 1 updated\)[^]*1 change written[^]*stale\.txtar[^]*1 flaky test[^]*# │ not yet/,
  );
  assert.equal(read(workspace, 'stale.txtar'), FAILS.replace('Hello, Ada', 'Hello Ada'));
});

test('a cancelled step reports what did not run, even if the upload hangs', async (t) => {
  const service = await startService(t, blobs);
  service.fault = (method) => (method === 'CreateArtifact' ? 'hang' : undefined);
  const hangs = `exec sh -c 'trap "" INT; touch $OUT/begun; sleep 600'\n`;
  const workspace = scratch({ 'a.txtar': FAILS, 'b.txtar': hangs, 'c.txtar': PASSES });
  const step = await runAction({
    workspace,
    inputs: { jobs: 1, env: `OUT=${workspace}`, 'fail-on-failure': false },
    env: service.env(),
    started: (child) =>
      until(() => fs.existsSync(path.join(workspace, 'begun'))).then(() => child.kill('SIGINT')),
  });
  assert.equal(step.status, 1);
  assert.deepEqual(
    readJson(step.outputs.json).tests.map(({ status }) => status),
    ['failed', 'not-run', 'not-run'],
  );
  assert.equal(step.errors[0].message, 'the run was interrupted by SIGINT');
  assert.match(step.summary, /0 passed, 1 failed, 2 not run/);
});

test("a setup-once's failure is annotated once, on its own line", async (t) => {
  const service = await startService(t, blobs);
  const workspace = scratch({
    ...GIT,
    'txtest.yaml': 'setup-once: test/once.txtar\n',
    'test/once.txtar': 'exec true\nexec false\n',
    ...many(3, () => PASSES),
  });
  const step = await runAction({ workspace, env: service.env() });

  assert.equal(step.status, 1);
  assert.deepEqual(
    step.errors.map(({ file, line, message }) => [file, line, message]),
    [['test/once.txtar', '2', 'false exited with status 1 (setup-once)']],
  );
  assert.deepEqual([step.outputs.passed, step.outputs.failed, step.outputs['not-run']], ['0', '1', '3']);
  assert.equal(step.summary.match(/<h3>.*once\.txtar:2/g).length, 1);
});
