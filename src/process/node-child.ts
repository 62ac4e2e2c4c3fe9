// What the users of Node's child_process have in common, on every system.
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { type Launch, type Listener, systemError } from './backend.js';
import { loadError } from './libc.js';

/** A launch as `spawn` takes it. */
export interface SpawnRequest {
  file: string;
  args: string[];
  options: {
    argv0: string | undefined;
    cwd: string;
    env: NodeJS.ProcessEnv;
    stdio: ['pipe' | 'ignore', 'pipe', 'pipe'];
  };
}

export function requestFor(launch: Launch): SpawnRequest {
  if (launch.tty ?? launch.display) throw needsPosixSpawn('a terminal');
  const [argv0, ...args] = launch.argv.map(text);
  const env = Object.create(null) as NodeJS.ProcessEnv;
  // Node hands on the host's value unless the name is there.
  env.NODE_V8_COVERAGE = undefined;
  for (const entry of launch.env.map(text)) {
    const split = entry.indexOf('=');
    env[entry.slice(0, split)] = entry.slice(split + 1);
  }
  return {
    file: text(launch.path),
    args,
    options: { argv0, cwd: text(launch.cwd), env, stdio: [launch.stdin ? 'pipe' : 'ignore', 'pipe', 'pipe'] },
  };
}

/** For a child without a pid. Node throws some errors, and emits the others. */
export async function startError(child: ChildProcess): Promise<Error> {
  return ((await once(child, 'error')) as [Error])[0];
}

/** Returns what closes the streams. */
export function connect(child: ChildProcess, input: Buffer | undefined, listener: Listener): () => void {
  const ignore = (): void => undefined;
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream]
      ?.on('data', (chunk: Buffer) => listener.data(stream, chunk))
      .on('close', () => listener.end());
  }
  // A program need not read its input.
  child.stdin?.on('error', ignore).end(input);
  return () => {
    for (const stream of child.stdio) stream?.destroy();
  };
}

function text(word: string | Buffer): string {
  if (typeof word === 'string') return word;
  throw needsPosixSpawn('text that is not UTF-8');
}

function needsPosixSpawn(what: string): Error {
  const error = loadError();
  const where = error ? `which cannot load here: ${error}` : 'on Linux';
  return systemError('ENOTSUP', `${what} needs the posix_spawn back end, ${where}`);
}
