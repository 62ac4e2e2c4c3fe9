// Starts programs with Node's child_process, which works everywhere.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { type Backend, systemError } from './backend.js';
import { batchCommandLine, isBatchFile } from './batch.js';
import { WINDOWS } from './lookup.js';

export const portableBackend: Backend = async (launch, listener) => {
  if (launch.tty) throw systemError('ENOTSUP', 'a terminal needs the posix_spawn back end, on Linux');
  const file = text(launch.path);
  const [name, ...args] = launch.argv.map(text);
  const env = Object.create(null) as Record<string, string>;
  for (const entry of launch.env.map(text)) {
    const split = entry.indexOf('=');
    env[entry.slice(0, split)] = entry.slice(split + 1);
  }
  const batch = WINDOWS && isBatchFile(file);
  const child = spawn(batch ? systemProgram('cmd.exe') : file, batch ? batchCommandLine(file, args) : args, {
    argv0: batch ? 'cmd.exe' : name,
    cwd: text(launch.cwd),
    env,
    stdio: [launch.stdin ? 'pipe' : 'ignore', 'pipe', 'pipe'],
    // On Windows this would open a console instead of making a group.
    detached: !WINDOWS,
    windowsHide: true,
    windowsVerbatimArguments: batch,
  });
  if (child.pid === undefined) throw ((await once(child, 'error')) as [Error])[0];

  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream]
      ?.on('data', (chunk: Buffer) => {
        listener.data(stream, chunk);
      })
      .on('close', () => {
        listener.end();
      });
  }
  child.on('exit', (code, signal) => {
    listener.exit(code === null ? { signal: signal ?? 'an unknown signal' } : { code });
  });
  // A program need not read its input.
  child.stdin?.on('error', () => undefined).end(launch.stdin);
  const { pid } = child;
  listener.started({
    pid,
    signal: (signal, to) => (WINDOWS ? endTree(child, signal) : send(to === 'group' ? -pid : pid, signal)),
    release: () => {
      for (const stream of child.stdio) stream?.destroy();
    },
  });
};

function text(word: string | Buffer): string {
  if (typeof word === 'string') return word;
  throw systemError('ENOTSUP', 'text that is not UTF-8 needs the posix_spawn back end, on Linux');
}

function send(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, signal);
  } catch {
    return false;
  }
}

/** Windows has neither signals nor groups: any signal ends the program and its descendants. */
function endTree(child: ChildProcess, signal: NodeJS.Signals | 0): boolean {
  if (child.exitCode !== null || child.signalCode !== null) return false;
  if (signal === 0) return true;
  const args = ['/pid', String(child.pid), '/t', '/f'];
  if (spawnSync(systemProgram('taskkill.exe'), args, { windowsHide: true }).status !== 0) child.kill();
  return true;
}

function systemProgram(name: string): string {
  return path.join(process.env.SYSTEMROOT ?? 'C:\\Windows', 'System32', name);
}
