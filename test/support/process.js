// Runs real programs, without blocking the servers that a test has started.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { CACHES, CLI } from './files.js';

/** `started` is given the child process. A program with an `env` of its own still gets the tests' caches. */
export async function run(program, args, { started, env = process.env, ...options } = {}) {
  const child = spawn(program, args, {
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...CACHES, ...env },
    ...options,
  });
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output))
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const [[status]] = await Promise.all([once(child, 'close'), started?.(child)]);
  return { status, ...output };
}

export async function mustRun(program, args, options) {
  const result = await run(program, args, options);
  if (result.status !== 0)
    throw new Error(`${program} ${args.join(' ')} failed\n${result.stdout}${result.stderr}`);
  return result;
}

export const txtest = (args, options) => run(process.execPath, [CLI, ...args], options);

export async function until(condition) {
  for (let tries = 0; !condition(); tries++) {
    if (tries === 1200) throw new Error(`waited a minute for ${condition}`);
    await sleep(50);
  }
}
