// What the ways of starting a program have in common.

export type Stream = 'stdout' | 'stderr' | 'tty';

/** Words are bytes only where they are not UTF-8. */
export interface Launch {
  path: string | Buffer;
  /** Starts with the program's name as it was typed. */
  argv: (string | Buffer)[];
  /** `NAME=value` entries. */
  env: (string | Buffer)[];
  cwd: string | Buffer;
  /** Without it the program reads the null device. */
  stdin?: Buffer;
  /** Gives the program a controlling terminal at which `input` is typed. */
  tty?: { input: Buffer; asStdin: boolean };
  /** Puts all three streams on a controlling terminal, in place of `stdin` and `tty`. */
  display?: Display;
}

/** The far side of a terminal. */
export interface Display {
  readonly columns: number;
  readonly rows: number;
  /** Returns the answers to any queries in the output. */
  show(chunk: Buffer): Buffer;
}

export type Exit = { code: number; signal?: undefined } | { code?: undefined; signal: string };

export interface Listener {
  /** Called before `end` and `exit`. */
  started(child: Child): void;
  data(stream: Stream, chunk: Buffer): void;
  /** Called once for stdout and once for stderr. */
  end(): void;
  exit(exit: Exit): void;
}

/** A running program, which leads a session and a process group of its own. */
export interface Child {
  pid: number;
  /** False when no process was there to get the signal. Signal 0 only asks. */
  signal(signal: NodeJS.Signals | 0, to: 'process' | 'group'): boolean;
  /** For a program on a terminal. */
  type?(keys: Buffer): void;
  echoes?(): Echoer;
  /** Closes this side of the program's streams. */
  release(): void;
}

/** Fails with an error whose `code` is an errno name when the program cannot start. */
export type Backend = (launch: Launch, listener: Listener) => Promise<void>;

export function systemError(code: string, message: string = code): NodeJS.ErrnoException {
  return Object.assign(new Error(message), { code });
}

/** This says who may show the keys that are typed at a terminal. */
export type Echoer = 'terminal' | 'program' | 'nobody';
