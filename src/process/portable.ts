// Starts programs with Node's child_process, on any Unix.
import { type ChildProcess, spawn } from 'node:child_process';
import fs from 'node:fs';
import type { Backend, Exit } from './backend.js';
import { connect, requestFor, startError } from './node-child.js';

const FIRST_REAL_TIME_SIGNAL = 32;
/** Counted from the field after the program's name in /proc/PID/stat. */
const EXIT_CODE_FIELD = 49;

export const portableBackend: Backend = async (launch, listener) => {
  const { file, args, options } = requestFor(launch);
  const child = spawn(file, args, { ...options, detached: true });
  const { pid } = child;
  if (pid === undefined) throw await startError(child);

  onExit(child, pid, (exit) => listener.exit(exit));
  listener.started({
    pid,
    signal: (signal, to) => send(to === 'group' ? -pid : pid, signal),
    release: connect(child, launch.stdin, listener),
  });
};

/**
 * Node reports death by a signal that it has no name for as exit 0. A dying program closes its output before its
 * parent is told, and until Node collects it Linux still shows the cause. That is too late only if something else
 * holds the output, or Node collects it along with another program.
 */
function onExit(child: ChildProcess, pid: number, report: (exit: Exit) => void): void {
  let unnamed: string | undefined;
  const look = (): void => {
    if (child.exitCode === null && child.signalCode === null) unnamed ??= realTimeSignal(pid);
  };
  if (process.platform === 'linux')
    for (const stream of [child.stdout, child.stderr]) stream?.on('end', look);
  child.on('exit', (code, named) => {
    const signal = named ?? (code === 0 ? unnamed : undefined);
    report(code === null || signal ? { signal: signal ?? 'an unknown signal' } : { code });
  });
}

function realTimeSignal(pid: number): string | undefined {
  try {
    const stat = fs.readFileSync(`/proc/${pid}/stat`, 'latin1');
    const signal = Number(stat.slice(stat.lastIndexOf(')') + 2).split(' ')[EXIT_CODE_FIELD]) & 0x7f;
    return signal >= FIRST_REAL_TIME_SIGNAL ? `SIG${signal}` : undefined;
  } catch {
    return undefined;
  }
}

function send(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, signal);
  } catch {
    return false;
  }
}
