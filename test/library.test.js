// The built library, imported by the package's own name.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import {
  boolCondition,
  cachedCondition,
  Engine,
  onceCondition,
  prefixCondition,
  program,
  ScriptFailure,
  testScripts,
} from 'txtest';
import { ArchiveFileSystem, format, parse } from 'txtest/txtar';
import { nodeBinary, ROOT, scratch, TOOLS } from './support/files.js';
import { needs } from './support/needs.js';
import { run, until } from './support/process.js';

const LIBRARY = path.join(ROOT, 'dist/library/index.js');

test('one engine runs many scripts at once, each with its own state', async () => {
  const waiting = [];
  const meet = () => new Promise((resolve) => waiting.push(resolve) === 5 && waiting.forEach((go) => go()));
  const engine = new Engine({ commands: { meet, say: program('echo', 'said') } });
  const results = await Promise.all(
    [1, 2, 3, 4, 5].map((n) => engine.run(`meet\nsay $N\nstdout '^said ${n}$'\n`, { env: { N: n } })),
  );
  assert.deepEqual(
    results.map(({ status }) => status),
    Array(5).fill('passed'),
  );
});

test('an error has its file, line, command and arguments', async () => {
  const { status, errors, log } = await new Engine().run('env A=x\n\nexists $A y\n', { file: 'a.txtar' });
  assert.ok(errors[0] instanceof ScriptFailure);
  assert.deepEqual([status, errors[0].message], ['failed', 'a.txtar:3: x does not exist']);
  assert.deepEqual(
    { ...errors[0] },
    { name: 'ScriptFailure', file: 'a.txtar', line: 3, command: 'exists', args: ['x', 'y'] },
  );
  assert.match(log, /^# line 3: exists \$A y$/m);
  await assert.rejects(new Engine().run('', { json: 'x' }), /unknown option json/);
  await assert.rejects(new Engine({ timeout: 5 }).run(''), /timeout: invalid value "5"/);
});

test('built-in commands can be wrapped, renamed and removed, and pattern arguments follow the dialect', async () => {
  const engine = new Engine({ dialect: 'script' });
  const cmp = engine.commands.get('cmp');
  const seen = [];
  engine.commands.set('same', { ...cmp, run: async (state, args) => void (await cmp.run(state, args)) });
  engine.commands.set('look', {
    patternAt: () => 0,
    run: (state, args) => seen.push(...args, state.expand('$P', true)),
  });
  engine.commands.set('has', engine.commands.get('exists'));
  engine.commands.delete('exec');
  const script = 'env P=a.b\nlook $P $P\nhas a\n! same a b\nsame a b\nexec true\n-- a --\n1\n-- b --\n';
  const { errors } = await engine.run(script, { continue: true });
  assert.deepEqual(seen, ['a\\.b', 'a.b', 'a\\.b']);
  assert.deepEqual(
    errors.map(({ message }) => message),
    ['script.txtar:5: a and b differ', 'script.txtar:6: unknown command "exec"'],
  );
});

test('conditions are asked as often as their kind says', async () => {
  const asked = [];
  const conditions = {
    on: boolCondition('', true),
    each: prefixCondition('', (_, suffix) => asked.push(`each ${suffix}`) > 0),
    once: onceCondition('', async () => asked.push('once') > 0),
    cached: cachedCondition('', (suffix) => asked.push(`cached ${suffix}`) > 0),
  };
  const engine = new Engine({ conditions });
  const script = '[on] [each:a] [once] [cached:a] [cached:b] [unix] skip all\n';
  for (const { status, reason } of await Promise.all([engine.run(script), engine.run(script)]))
    assert.deepEqual([status, reason], ['skipped', 'all']);
  assert.deepEqual(asked.sort(), ['cached a', 'cached b', 'each a', 'each a', 'once']);
});

test('a script that is cancelled has not run, and cleans up', async () => {
  const controller = new AbortController();
  const ended = [];
  const setup = (state) => {
    state.defer(() => ended.push(state.workDir));
    void until(() => fs.existsSync(state.path('begun'))).then(() => controller.abort());
  };
  const { status } = await new Engine().run("exec sh -c 'touch begun; sleep 600'\n", {
    signal: controller.signal,
    setup,
  });
  assert.deepEqual([status, ended.length, fs.existsSync(ended[0])], ['not-run', 1, false]);
});

test('a plugin gets the public API and nothing else', async () => {
  const seen = {};
  const look = async (state) => {
    const job = await state.start('true');
    Object.assign(seen, {
      state: Object.keys(state).sort().join(' '),
      env: Object.keys(state.env),
      job: Object.keys(job),
      kept: state.kept,
    });
    return job;
  };
  const engine = new Engine({ commands: { look }, setup: (state) => void (state.kept = 1) });
  const unix = engine.conditions.get('unix');
  engine.conditions.set('wrapped', (state) => unix.holds(state, ''));
  assert.equal((await engine.run('[wrapped] look\n')).status, 'passed');
  assert.deepEqual(seen, {
    state:
      'chdir defer dir env expand fail file kept name note path print read run signal skip start status stderr stdout values workDir',
    env: ['get', 'set', 'entries'],
    job: ['stop'],
    kept: 1,
  });
});

test('testScripts takes the options of formats', async () => {
  const folder = scratch({ 'a.in': 'a\n', 'a.out': 'A\n', 'b.in': 'b\n', 'b.out': 'b\n' });
  const bodies = [];
  const options = { format: 'paired', command: 'tr a-z A-Z', expected: '{}.out' };
  await testScripts((name, _, body) => bodies.push(body), path.join(folder, '*.in'), options);
  await bodies[0]({});
  await assert.rejects(bodies[1]({}), /stdout differs from b\.out:1/);
});

test('testScripts skips a quarantined test that fails', async (t) => {
  const warned = t.mock.method(console, 'warn', () => undefined);
  const folder = scratch({ 'a.txtar': 'exec false\n' });
  const [bodies, reasons] = [[], []];
  await testScripts((name, _, body) => bodies.push(body), folder, { quarantine: [folder] });
  await bodies[0]({ skip: (reason) => reasons.push(reason) });
  assert.deepEqual(reasons, ['it failed, and is quarantined']);
  assert.match(warned.mock.calls[0].arguments[0], /^# QUARANTINED .*a\.txtar:1: false exited/);
});

test('scripts become subtests', async (t) => {
  await testScripts(t, path.join(ROOT, 'examples'), { bin: [path.join(ROOT, 'examples/bin')] });
  await assert.rejects(testScripts(t, scratch()), /no tests found/);
});

const SUITE = {
  'package.json': '{ "type": "module" }',
  'scripts/passes.txtar': 'hello\nexec true\n',
  'scripts/skips.txtar': 'skip later\n',
  'scripts/fails.txtar': 'hello\nstdout goodbye\n',
};
const testFile = (framework) => `
  import { test } from '${framework}';
  import { testScripts } from '${LIBRARY}';
  await testScripts(test, 'scripts', { commands: { hello: (state) => state.print('hello\\n') } });
`;

for (const [name, args, totals, ...more] of [
  [
    'node:test',
    ['--test', '--test-reporter=tap', 'a.test.js'],
    /^# pass 1\n# fail 1\n# cancelled 0\n# skipped 1$/m,
  ],
  [
    'vitest',
    [path.join(TOOLS, 'vitest/vitest.mjs'), 'run', '--pool=threads'],
    /Tests +1 failed \| 1 passed \| 1 skipped/,
    'Vitest',
  ],
]) {
  test(
    `${name} reports each script's verdict, with the failure's text`,
    needs('Node 24', ...more),
    async () => {
      const [cwd, temp] = [scratch({ ...SUITE, 'a.test.js': testFile(name) }), scratch()];
      fs.symlinkSync(TOOLS, path.join(cwd, 'node_modules'));
      const { status, stdout, stderr } = await run(nodeBinary(24), args, {
        cwd,
        env: { PATH: process.env.PATH, TMPDIR: temp, NO_COLOR: '1' },
      });
      assert.match(stdout, totals);
      assert.match(stdout + stderr, /FAIL scripts\/fails\.txtar:2: no match for `goodbye` in stdout/);
      assert.deepEqual([status, fs.readdirSync(temp).filter((entry) => entry.startsWith('txtest'))], [1, []]);
    },
  );
}

const SHARING = {
  'package.json': '{ "type": "module" }',
  'txtest.yaml': 'setup-once: once.txtar\n',
  'once.txtar': 'record starts\nexec sleep 600 &\nenv MODE=ready\n',
  'scripts/first.txtar': 'echo $MODE\nstdout ready\n',
  'scripts/second.txtar': 'echo $MODE\nstdout ready\n',
  'scripts/other.txtar': 'exec false\n',
};
const sharingFile = (framework) => `
  import fs from 'node:fs';
  import { test } from '${framework}';
  import { testScripts } from '${LIBRARY}';
  function record(state) {
    fs.appendFileSync('log', 'start ');
    state.defer(() => fs.appendFileSync('log', 'end'));
  }
  await testScripts(test, 'scripts', { commands: { record } });
`;

for (const [name, args, ...more] of [
  ['node:test', ['--test', '--test-name-pattern=first|second', 'a.test.js']],
  [
    'vitest',
    [path.join(TOOLS, 'vitest/vitest.mjs'), 'run', '--pool=threads', '-t', 'first|second'],
    'Vitest',
  ],
]) {
  test(
    `under ${name}'s filter, a setup-once starts once and is torn down`,
    needs('Node 24', ...more),
    async () => {
      const [cwd, temp] = [scratch({ ...SHARING, 'a.test.js': sharingFile(name) }), scratch()];
      fs.symlinkSync(TOOLS, path.join(cwd, 'node_modules'));
      const env = { PATH: process.env.PATH, TMPDIR: temp };
      const { status, stdout, stderr } = await run(nodeBinary(24), args, { cwd, env });
      assert.equal(status, 0, stdout + stderr);
      assert.equal(fs.readFileSync(path.join(cwd, 'log'), 'utf8'), 'start end');
      assert.deepEqual(
        fs.readdirSync(temp).filter((entry) => entry.startsWith('txtest')),
        [],
      );
    },
  );
}

test("a setup-once's failure fails the script that it came with", async () => {
  const failuresWith = async (once) => {
    const root = scratch({ ...SHARING, 'once.txtar': once, 'scripts/other.txtar': 'exec true\n' });
    const bodies = [];
    await testScripts((name, options, body) => bodies.push(body), path.join(root, 'scripts'), {
      config: path.join(root, 'txtest.yaml'),
      commands: { leak: (state) => state.defer(() => assert.fail('leaked')) },
    });
    const messages = [];
    for (const body of bodies)
      messages.push(
        await body({}).then(
          () => '',
          ({ message }) => message,
        ),
      );
    return messages;
  };
  const [first, ...rest] = await failuresWith('exec true\nexec false\n');
  assert.match(first, /FAIL \S*once\.txtar:2 \(setup-once\): false exited/);
  for (const message of rest) assert.match(message, /^# NOT RUN .* its setup-once, \S+, failed$/);
  const atTeardown = await failuresWith('leak\nenv MODE=ready\n');
  assert.deepEqual(atTeardown.slice(0, 2), ['', '']);
  assert.match(atTeardown[2], /once\.txtar:1 \(setup-once\): at teardown: .*leaked/);
});

test('the scripts of an engine share locks, and one that waits can be cancelled', async () => {
  let release;
  const engine = new Engine({ commands: { hold: () => new Promise((resolve) => (release = resolve)) } });
  const holder = engine.run('lock db\nhold\n');
  await until(() => release);
  const controller = new AbortController();
  const cancelled = engine.run('lock db\n', { signal: controller.signal });
  const patient = engine.run('lock db\nxfail\nexec false\n', { repeat: 2 });
  assert.equal((await engine.run('lock other\n')).status, 'passed');
  controller.abort();
  assert.equal((await cancelled).status, 'not-run');
  release();
  assert.deepEqual([(await holder).status, (await patient).status], ['passed', 'skipped']);
});

test('an archive is a read-only file system', () => {
  const archive = parse(
    format({
      comment: 'c',
      sections: [
        { name: 'b/c/d', data: 'xy' },
        { name: 'a', data: '' },
      ],
    }),
  );
  assert.deepEqual(
    archive.sections.map(({ line }) => line),
    [2, 4],
  );
  const files = new ArchiveFileSystem(archive);
  assert.deepEqual(
    files.walk().map(({ path, kind }) => `${path} ${kind}`),
    ['a file', 'b directory', 'b/c directory', 'b/c/d file'],
  );
  assert.deepEqual(files.list('b/c'), [{ path: 'b/c/d', name: 'd', kind: 'file', size: 3 }]);
  files.read('b/c/d').fill(0);
  assert.equal(Buffer.from(files.read('b/c/d')).toString(), 'xy\n');

  for (const [code, call] of [
    ['ENOENT', () => files.stat('x')],
    ['EINVAL', () => files.read('b/../a')],
    ['EISDIR', () => files.read('b')],
    ['ENOTDIR', () => files.list('a')],
    ...['../a', '/a', 'a/', 'a --\n-- a', 'a --\n-- a/b'].map((name) => [
      'EINVAL',
      () => new ArchiveFileSystem(parse(`-- ${name} --\n`)),
    ]),
    ['ESTALE', () => archive.sections[0].data.fill(0) && files.read('b/c/d')],
    ['ESTALE', () => archive.sections.reverse() && files.list()],
  ]) {
    assert.throws(call, { code });
  }
  assert.throws(() => format({ sections: [{ name: 'a', data: '-- b --\n' }] }), /reads as a marker/);
});
