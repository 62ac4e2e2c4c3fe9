// Starts programs with posix_spawn: real pipes, an optional terminal, and no copy of the Node process.
import fs from 'node:fs';
import os from 'node:os';
import { type Backend, type Launch, type Listener, systemError } from './backend.js';
import { type Libc, O_CLOEXEC, OPAQUE_SIZE } from './libc.js';
import { Pipes } from './pipes.js';
import { Reaper } from './reaper.js';
import { END_OF_INPUT, Terminal } from './terminal.js';

const SPARE_FD = 3;
const { O_RDONLY, O_RDWR } = fs.constants;
const { EMFILE, ENFILE } = os.constants.errno;

export function posixBackend(libc: Libc): Backend {
  const reaper = new Reaper(libc);
  return (launch, listener) => start(libc, reaper, launch, listener);
}

async function start(libc: Libc, reaper: Reaper, launch: Launch, listener: Listener): Promise<void> {
  const actions = Buffer.allocUnsafe(OPAQUE_SIZE);
  const ints = new Int32Array(2);
  const pipes = new Pipes(libc, listener);
  const theirs: number[] = [];
  /** Connects one of the program's descriptors to a new pipe, and returns our end. */
  const connect = (target: number): number => {
    // koffi reads errno in a later call, by when V8 may have changed it. Only a lack of descriptors fails this one.
    if (libc.pipe2(ints, O_CLOEXEC) !== 0) check(libc.errno() === ENFILE ? ENFILE : EMFILE);
    const [read = -1, write = -1] = ints;
    const [our, their] = target === 0 ? [write, read] : [read, write];
    theirs.push(their);
    check(libc.addDup2(actions, their, target));
    return our;
  };

  const { tty, display } = launch;
  let terminal: Terminal | undefined;
  check(libc.initActions(actions));
  try {
    if (!display) {
      pipes.addOutput(connect(1), 'stdout');
      pipes.addOutput(connect(2), 'stderr');
      if (launch.stdin && !tty?.asStdin) pipes.addInput(connect(0), launch.stdin);
      else check(libc.addOpen(actions, 0, '/dev/null', O_RDONLY, 0));
    }
    if (tty ?? display) {
      terminal = new Terminal(libc, (chunk) => listener.data('tty', chunk), display);
      if (tty) terminal.type(Buffer.concat([tty.input, END_OF_INPUT]));
      // The first terminal that a session leader opens becomes its controlling terminal.
      check(libc.addOpen(actions, SPARE_FD, terminal.path, O_RDWR, 0));
      for (const fd of display ? [0, 1, 2] : tty?.asStdin ? [0] : [])
        check(libc.addDup2(actions, SPARE_FD, fd));
      check(libc.addClose(actions, SPARE_FD));
    }
    check(libc.addChdir(actions, launch.cwd));
    check(await libc.spawn(ints, launch.path, actions, launch.argv, launch.env));
  } catch (error) {
    pipes.close();
    terminal?.close();
    throw error;
  } finally {
    for (const fd of theirs) libc.close(fd);
    libc.destroyActions(actions);
  }

  const [pid = 0] = ints;
  listener.started({
    pid,
    signal: (signal, to) =>
      libc.kill(to === 'group' ? -pid : pid, signal && os.constants.signals[signal]) === 0,
    type: (keys) => terminal?.type(keys),
    echoes: () => terminal?.echoes() ?? 'nobody',
    release() {
      pipes.close();
      terminal?.close();
    },
  });
  if (display) {
    // It has neither pipe.
    listener.end();
    listener.end();
  }
  pipes.programStarted();
  reaper.watch(pid, (exit) => {
    terminal?.close();
    pipes.programExited();
    listener.exit(exit);
  });
}

function check(errno: number): void {
  if (errno === 0) return;
  const known = Object.entries(os.constants.errno).find(([, number]) => number === errno);
  throw systemError(known?.[0] ?? `E${errno}`);
}
