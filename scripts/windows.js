// Runs the scripts in test/windows/, or those named, against dist/: on Windows with this Node, elsewhere under Wine.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { openWine } from './wine.js';

const ROOT = path.resolve(import.meta.dirname, '..');
const TESTS = path.join(ROOT, 'test/windows');
const UNDER_WINE = process.platform !== 'win32';
const DEADLINE_MINUTES = 20;

const THIS_MACHINE = {
  name: `Node ${process.versions.node} on ${os.version()}`,
  command: [process.execPath],
  env: process.env,
  windowsPath: (file) => file,
};

async function main(named) {
  const all = fs.readdirSync(TESTS).filter((name) => name.endsWith('.txtar'));
  const names = named.length > 0 ? named.map((name) => `${path.basename(name, '.txtar')}.txtar`) : all;
  const unknown = names.find((name) => !all.includes(name));
  if (unknown) throw new Error(`test/windows has no ${unknown}`);

  const machine = UNDER_WINE ? openWine() : THIS_MACHINE;
  console.log(`# ${machine.name}`);
  const { status, tests } = await runScripts(machine, names);

  // txtest is what is being tested, so its exit status alone is not believed.
  const problems = names.flatMap((name) => {
    const test = tests.find(({ id }) => id === name);
    const isLeftToWindows = UNDER_WINE && test?.status === 'skipped' && test.reason.startsWith('Wine');
    return test?.status === 'passed' || isLeftToWindows ? [] : [`${name}: ${test?.status ?? 'no result'}`];
  });
  if (status !== 0) problems.push(`txtest ended with ${status}`);
  if (problems.length > 0) throw new Error(problems.join('; '));
}

async function runScripts({ command: [program, ...rest], env, windowsPath }, names) {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'txtest-windows-'));
  process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));
  const [log, json] = ['log.txt', 'results.json'].map((name) => path.join(scratch, name));
  const args = [
    windowsPath(path.join(ROOT, 'dist/cli/index.js')),
    ...['--json', windowsPath(json)],
    ...['-e', `NODE=${windowsPath(rest[0] ?? program)}`],
    ...['-e', `WINE=${UNDER_WINE ? 'true' : ''}`],
    ...names,
  ];
  // Under Wine, Node cannot use a Unix pipe or terminal as a standard stream.
  const output = fs.openSync(log, 'a');
  const child = spawn(program, [...rest, ...args], {
    cwd: TESTS,
    env,
    stdio: ['ignore', output, output],
    timeout: DEADLINE_MINUTES * 60_000,
    killSignal: 'SIGKILL',
  });
  fs.closeSync(output);

  let shown = 0;
  const show = () => {
    const news = fs.readFileSync(log).subarray(shown);
    shown += news.length;
    process.stdout.write(news);
  };
  const timer = setInterval(show, 500).unref();
  const [code, signal] = await once(child, 'exit');
  clearInterval(timer);
  show();
  const tests = fs.existsSync(json) ? JSON.parse(fs.readFileSync(json, 'utf8')).tests : [];
  return { status: code ?? signal, tests: tests.map((test) => ({ ...test, id: path.basename(test.id) })) };
}

// By way of exit, so that Wine is stopped.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));

await main(process.argv.slice(2)).catch((error) => {
  console.error(`The Windows tests did not pass. ${error.message}`);
  process.exitCode = 1;
});
