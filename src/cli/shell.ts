// Starts the shell of `--shell`, for a run and for a replay.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { GRACE_MS } from '../util/cancel.js';
import { WINDOWS } from '../util/platform.js';
import { oneLine } from '../util/text.js';
import type { Variable } from '../util/variables.js';

/** These can be told to read no start-up file, which could be the test's if HOME is. */
const QUIET_FLAGS: Record<string, string[]> = { bash: ['--norc', '--noprofile'], zsh: ['-f'] };
/** A terminal sends these for a key, so they are the shell's. */
const KEY_SIGNALS = ['SIGINT', 'SIGQUIT', 'SIGBREAK'] as const;

/** This resolves to the shell's process id once it has ended. If `interrupt` aborts, the shell is hung up on. */
export async function runShell(
  cwd: string,
  variables: readonly Variable[],
  interrupt?: AbortSignal,
): Promise<number | undefined> {
  const env = {
    TERM: process.env.TERM,
    HISTFILE: '',
    INPUTRC: os.devNull,
    ...Object.fromEntries(variables),
    PWD: cwd,
  };
  const restoreSignals = KEY_SIGNALS.map(ignore);
  try {
    // All that txtest has printed comes before the shell's output.
    await new Promise((resolve) =>
      process.stdout.write(`# a shell in ${oneLine(cwd)}; leave it with exit\n`, resolve),
    );
    if (interrupt?.aborted) return undefined;
    const shell = spawn(...chooseShell(), { cwd, env, stdio: 'inherit' });
    interrupt?.addEventListener('abort', () => {
      shell.kill('SIGHUP');
      setTimeout(() => shell.kill('SIGKILL'), GRACE_MS).unref();
    });
    await once(shell, 'exit');
    return shell.pid;
  } finally {
    for (const restore of restoreSignals) restore();
  }
}

/** The returned function gives the signal back to its listeners. */
function ignore(signal: NodeJS.Signals): () => void {
  const listeners = process.listeners(signal);
  const nothing = (): void => undefined;
  process.on(signal, nothing);
  for (const listener of listeners) process.off(signal, listener);
  return () => {
    for (const listener of listeners) process.on(signal, listener);
    if (listeners.length > 0) process.off(signal, nothing);
  };
}

/** An absolute path, so that the test's PATH has no say. */
function chooseShell(): [string, string[]] {
  if (WINDOWS) return [process.env.COMSPEC ?? 'C:\\Windows\\System32\\cmd.exe', ['/d']];
  const known = [process.env.SHELL ?? '', '/bin/bash'].find(
    (shell) =>
      path.isAbsolute(shell) && Object.hasOwn(QUIET_FLAGS, path.basename(shell)) && fs.existsSync(shell),
  );
  return known ? [known, QUIET_FLAGS[path.basename(known)] ?? []] : ['/bin/sh', []];
}
