// Starts programs with posix_spawn: real pipes, an optional terminal, and no copy of the Node process.
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import { getSystemErrorName } from 'node:util';
import { type Backend, type Child, type Exit, type Launch, type Listener, systemError } from './backend.js';
import { type Libc, loadLibc, O_CLOEXEC, OPAQUE_SIZE, WNOHANG } from './libc.js';
import { Terminal } from './terminal.js';

/** An empty pipe always takes this much without blocking. */
const PIPE_BUF = 4096;
const SPARE_FD = 3;
const { O_RDONLY, O_RDWR } = fs.constants;

/** Throws where this back end cannot work. */
export function loadPosixBackend(): Backend {
  const libc = loadLibc();
  const reaper = new Reaper(libc);
  return (launch, listener) => start(libc, reaper, launch, listener);
}

const actions = Buffer.alloc(OPAQUE_SIZE);
const ints = new Int32Array(2);
const readBuffer = Buffer.allocUnsafe(64 * 1024);

function start(libc: Libc, reaper: Reaper, launch: Launch, listener: Listener): Child {
  const ours: number[] = [];
  const theirs: number[] = [];
  /** Connects the program's descriptor to a new pipe and returns our end. */
  const connect = (target: number): number => {
    if (libc.pipe2(ints, O_CLOEXEC) !== 0) throw errnoError(libc.errno());
    const [read = -1, write = -1] = ints;
    const [our, their] = target === 0 ? [write, read] : [read, write];
    ours.push(our);
    theirs.push(their);
    check(libc.addDup2(actions, their, target));
    return our;
  };

  let terminal: Terminal | undefined;
  let stdin: number | undefined;
  let stdout: number;
  let stderr: number;
  check(libc.initActions(actions));
  try {
    stdout = connect(1);
    stderr = connect(2);
    if (launch.stdin && !launch.tty?.asStdin) stdin = connect(0);
    else check(libc.addOpen(actions, 0, '/dev/null', O_RDONLY, 0));
    if (launch.tty) {
      terminal = new Terminal(libc, launch.tty.input, (chunk) => {
        listener.data('tty', chunk);
      });
      // The first terminal that a session leader opens becomes its controlling terminal.
      check(libc.addOpen(actions, SPARE_FD, terminal.path, O_RDWR, 0));
      if (launch.tty.asStdin) check(libc.addDup2(actions, SPARE_FD, 0));
      check(libc.addClose(actions, SPARE_FD));
    }
    check(libc.addChdir(actions, launch.cwd));
    if (stdin !== undefined && launch.stdin?.length) fs.writeSync(stdin, launch.stdin.subarray(0, PIPE_BUF));
    check(libc.spawn(ints, launch.path, actions, [...launch.argv, null], [...launch.env, null]));
  } catch (error) {
    for (const fd of ours) libc.close(fd);
    terminal?.close();
    throw error;
  } finally {
    for (const fd of theirs) libc.close(fd);
    libc.destroyActions(actions);
  }

  const [pid = 0] = ints;
  reaper.watch(pid, (exit) => {
    terminal?.close();
    listener.exit(exit);
  });
  const sockets = [drain(stdout, 'stdout', listener), drain(stderr, 'stderr', listener)];
  if (stdin !== undefined) {
    if (launch.stdin && launch.stdin.length > PIPE_BUF)
      sockets.push(feed(stdin, launch.stdin.subarray(PIPE_BUF)));
    else libc.close(stdin);
  }
  return {
    pid,
    signal: (signal, to) =>
      libc.kill(to === 'group' ? -pid : pid, signal && os.constants.signals[signal]) === 0,
    release: () => {
      for (const socket of sockets) socket.destroy();
    },
  };
}

function drain(fd: number, stream: 'stdout' | 'stderr', listener: Listener): net.Socket {
  const callback = (size: number): boolean => {
    listener.data(stream, Buffer.from(readBuffer.subarray(0, size)));
    return true;
  };
  const options = { fd, readable: true, writable: false, onread: { buffer: readBuffer, callback } };
  const end = (): void => {
    listener.end();
  };
  return new net.Socket(options).on('end', end).on('error', end).resume();
}

function feed(fd: number, input: Buffer): net.Socket {
  const socket = new net.Socket({ fd, readable: false, writable: true });
  const close = (): void => void socket.destroy();
  // A program need not read its input.
  socket.on('error', close).write(input, close);
  return socket;
}

/** Collects the exit status of our children, and of no others: Node waits for its own. */
class Reaper {
  private readonly waiting = new Map<number, (exit: Exit) => void>();
  /** A signal handler does not keep Node running. */
  private readonly keepAlive: NodeJS.Timeout;

  constructor(private readonly libc: Libc) {
    process.on('SIGCHLD', this.reap);
    this.keepAlive = setInterval(this.reap, 250).unref();
  }

  watch(pid: number, onExit: (exit: Exit) => void): void {
    this.waiting.set(pid, onExit);
    this.keepAlive.ref();
  }

  private readonly reap = (): void => {
    for (const [pid, onExit] of this.waiting) {
      if (this.libc.waitpid(pid, ints, WNOHANG) !== pid) continue;
      this.waiting.delete(pid);
      const [status = 0] = ints;
      const signal = status & 0x7f;
      onExit(signal === 0 ? { code: (status >> 8) & 0xff } : { signal: signalName(signal) });
    }
    if (this.waiting.size === 0) this.keepAlive.unref();
  };
}

function signalName(signal: number): string {
  const known = Object.entries(os.constants.signals).find(([, number]) => number === signal);
  return known?.[0] ?? `signal ${signal}`;
}

function check(errno: number): void {
  if (errno !== 0) throw errnoError(errno);
}

function errnoError(errno: number): Error {
  const known = Object.entries(os.constants.errno).find(([, number]) => number === errno);
  return systemError(known?.[0] ?? getSystemErrorName(-errno));
}
