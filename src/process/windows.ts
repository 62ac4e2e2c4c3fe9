// Starts programs on Windows, which has neither signals nor groups: any signal ends a program and its descendants.
import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import path from 'node:path';
import { type Backend, type Child, type Exit, systemError } from './backend.js';
import { batchCommandLine, isBatchFile } from './batch.js';
import { createJobObject, type JobObject } from './job-object.js';
import { connect, requestFor, type SpawnRequest, startError } from './node-child.js';

/** The exit statuses with which Windows itself ends a program, where Unix would send a signal. */
const CRASHES = new Map([
  [0x80000003, 'a breakpoint'],
  [0xc0000005, 'an access violation'],
  [0xc000001d, 'an illegal instruction'],
  [0xc000007b, 'a DLL for another machine'],
  [0xc0000094, 'a division by zero'],
  [0xc00000fd, 'a stack overflow'],
  [0xc0000135, 'a missing DLL'],
  [0xc0000139, 'a function that a DLL lacks'],
  [0xc0000142, 'a DLL that could not start'],
  [0xc0000374, 'a corrupt heap'],
  [0xc0000409, 'an abort'],
]);

export const windowsBackend: Backend = async (launch, listener) => {
  const request = requestFor(launch);
  // Made first: Node cannot start a program suspended, and what that starts before it is adopted stays outside.
  const job = createJobObject();
  let child: ChildProcess;
  try {
    child = start(request);
    if (child.pid === undefined) throw await startError(child);
  } catch (error) {
    job?.close();
    // libuv's two names for a file that is no program.
    throw ['UNKNOWN', 'EFTYPE'].includes((error as NodeJS.ErrnoException).code ?? '')
      ? systemError('ENOEXEC')
      : error;
  }
  const { pid } = child;
  const adopted = job?.adopt(pid);
  if (!adopted) job?.close();

  const closeStreams = connect(child, launch.stdin, listener);
  // The error is that of a `kill` which Windows refused.
  child.on('error', () => undefined).on('exit', (code, signal) => listener.exit(exitOf(code, signal)));
  listener.started({
    pid,
    signal: job && adopted ? signalJob(child, job) : signalTree(child),
    release() {
      closeStreams();
      job?.close();
    },
  });
};

function start({ file, args, options }: SpawnRequest): ChildProcess {
  if (!isBatchFile(file)) return spawn(file, args, { ...options, windowsHide: true });
  return spawn(systemProgram('cmd.exe'), batchCommandLine(file, args), {
    ...options,
    argv0: 'cmd.exe',
    windowsHide: true,
    windowsVerbatimArguments: true,
  });
}

function exitOf(code: number | null, signal: string | null): Exit {
  if (code === null) return { signal: signal ?? 'an unknown signal' };
  const crash = CRASHES.get(code);
  return crash ? { signal: `0x${code.toString(16).toUpperCase()} (${crash})` } : { code };
}

function signalJob(child: ChildProcess, job: JobObject): Child['signal'] {
  return (signal, to) => {
    if (!isRunning(child)) {
      if (to === 'process') return false;
      // A program whose group is gone is never released.
      if (job.isEmpty) {
        job.close();
        return false;
      }
    }
    return signal === 0 || job.terminate();
  };
}

/** Without a job, descendants can only be found through a parent that is still running. */
function signalTree(child: ChildProcess): Child['signal'] {
  return (signal) => {
    if (!isRunning(child)) return false;
    if (signal === 0) return true;
    const args = ['/pid', String(child.pid), '/t', '/f'];
    const { status } = spawnSync(systemProgram('taskkill.exe'), args, { windowsHide: true });
    return status === 0 || child.kill(signal);
  };
}

function isRunning(child: ChildProcess): boolean {
  return child.exitCode === null && child.signalCode === null;
}

function systemProgram(name: string): string {
  return path.join(process.env.SYSTEMROOT ?? 'C:\\Windows', 'System32', name);
}
