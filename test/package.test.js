// txtest as users install it, outside the checkout.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { ROOT, scratch } from './support/files.js';
import { needs } from './support/needs.js';
import { mustRun, run } from './support/process.js';

// Between them these need the native module, the worker and the chunks that load on demand.
const SUITE = {
  'package.json': '{}',
  'passes.txtar': "exec sh -c 'seq 300000 >/dev/stdout'\nstdout '^(300000|x)$'\n",
  'program.mts': `
    import { cachedCondition, Engine, program, type ScriptResult, type State } from 'txtest';
    import { ArchiveFileSystem, parse } from 'txtest/txtar';

    const engine = new Engine({ conditions: { even: cachedCondition('even', (n) => Number(n) % 2 === 0) } });
    engine.commands.set('say', program('echo', 'said'));
    engine.commands.set('shout', async (state: State) => state.print((await state.read('stdout')).toUpperCase()));
    const result: ScriptResult = await engine.run('[even:2] say hi\\nshout\\nstdout nothing');
    // @ts-expect-error: the types are not \`any\`
    void result.nonsense;
    const size: number = new ArchiveFileSystem(parse('-- a --\\nxy')).stat('a').size;
    console.log(result.errors[0]?.line, result.log.includes('SAID HI'), size);
  `,
  'fails.txtar': 'echo a\ncmp stdout want\n-- want --\nb\n',
};

async function installAndRun(source) {
  const cwd = scratch(SUITE);
  await mustRun('npm', ['install', '--offline', '--no-audit', '--no-fund', source], { cwd });
  const args = ['--junit', 'out.xml', '--bundle', 'out.tar.gz'];
  const { status, stdout, stderr } = await run(path.join(cwd, 'node_modules/.bin/txtest'), args, { cwd });
  assert.match(stdout, /^# │ \+a$[^]*^# 1 passed, 1 failed/m);
  assert.deepEqual([status, stderr], [1, '']);
  assert.deepEqual(
    fs.readdirSync(path.join(cwd, 'node_modules')).filter((name) => name[0] !== '.'),
    ['txtest'],
  );
  await mustRun(
    path.join(ROOT, 'node_modules/typescript/bin/tsc'),
    ['--strict', '--skipDefaultLibCheck', '--module', 'nodenext', '--target', 'es2022', 'program.mts'],
    { cwd },
  );
  assert.equal((await mustRun(process.execPath, ['program.mjs'], { cwd })).stdout, '3 true 3\n');
}

test('from npm pack', async () => {
  const folder = scratch();
  await mustRun('npm', ['pack', '--pack-destination', folder], { cwd: ROOT });
  await installAndRun(path.join(folder, fs.readdirSync(folder)[0]));
});

test('from a Git URL', needs('git'), async () => {
  // A repository of the work tree, so that changes are tested before they are committed.
  const repository = scratch();
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'core.compression=0'];
  const git = (...args) =>
    mustRun('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], { cwd: repository });
  await git('init', '--quiet');
  await git('--work-tree', ROOT, 'add', '--all');
  await git('commit', '--quiet', '--no-gpg-sign', '--message', 'Snapshot');
  await installAndRun(`git+file://${repository}`);
});
