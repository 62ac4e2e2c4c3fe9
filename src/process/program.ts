// One running program: its captured output, how it ended, and how to stop it.
import { GRACE_MS } from '../util/cancel.js';
import type { Echoer, Child, Exit, Listener, Stream } from './backend.js';

export const MAX_OUTPUT = 128 * 1024 * 1024;
/** How long output may stay open after the program has exited. */
export const LINGER_MS = 2000;
const LINGER_AFTER_STOP_MS = 200;
/** What a terminal sends for Ctrl-C and Ctrl-\. A program that reads keys itself often raises the same. */
const KEY_SIGNALS = { SIGINT: 0x03, SIGQUIT: 0x1c };
/** A server goes on after these, so they do not explain a later crash. */
const NOTICES = new Set(['SIGHUP', 'SIGUSR1', 'SIGUSR2']);

export interface ProgramResult {
  exit: Exit;
  stdout: Buffer;
  stderr: Buffer;
  tty: Buffer;
  /** The stream that passed its limit, for which the program was killed. */
  overflowed?: Stream;
  /** Something that the program started still holds its output open. */
  lingered: boolean;
  /** It died of a signal that txtest did not send. */
  crashed: boolean;
  /** txtest sent it a signal before it exited. */
  signalled: boolean;
  /** It is still running, because txtest may not kill it. `exit` is then made up. */
  survived: boolean;
}

export class Program implements Listener {
  readonly outcome: Promise<ProgramResult>;
  private child?: Child;
  private settle?: (outcome: ProgramResult) => void;
  private chunks: Record<Stream, Buffer[]> = { stdout: [], stderr: [], tty: [] };
  private readonly sizes: Record<Stream, number> = { stdout: 0, stderr: 0, tty: 0 };
  private openStreams = 2;
  private exited?: Exit;
  private overflowed?: Stream;
  private readonly sent = new Set<string>();
  private stopping = false;
  private survived = false;
  private timer?: NodeJS.Timeout;
  /** Once the group is empty its number may be given to another, which must never be signalled. */
  private groupIsGone = false;

  constructor() {
    this.outcome = new Promise((resolve) => (this.settle = resolve));
  }

  /** Signals the program alone. False if it has already exited. */
  signal(signal: NodeJS.Signals): boolean {
    if (this.exited) return false;
    this.sent.add(signal);
    return this.child?.signal(signal, 'process') ?? false;
  }

  /** Types at the program's terminal. False if it has already exited. */
  type(keys: Buffer): boolean {
    if (this.exited) return false;
    for (const [signal, key] of Object.entries(KEY_SIGNALS)) if (keys.includes(key)) this.sent.add(signal);
    this.child?.type?.(keys);
    return true;
  }

  /** What it has printed from an offset on. Once it has ended, only the outcome has that. */
  printed(stream: Stream, from: number): Buffer {
    const chunks = this.chunks[stream];
    let [first, start] = [chunks.length, this.sizes[stream]];
    while (first > 0 && start > from) start -= chunks[--first]?.length ?? 0;
    return Buffer.concat(chunks.slice(first)).subarray(Math.max(0, from - start));
  }

  /** Interrupts the program's group, and kills it after the grace period. */
  stop(signal: NodeJS.Signals = 'SIGINT'): void {
    if (this.stopping || !this.settle) return;
    this.stopping = true;
    this.signalGroup(signal);
    if (this.exited) this.linger();
    else this.timer = setTimeout(() => this.kill(), GRACE_MS);
  }

  /** Kills whatever is left of the group and closes the streams. */
  destroy(): void {
    this.signalGroup('SIGKILL');
    this.child?.release();
  }

  started(child: Child): void {
    this.child = child;
  }

  data(stream: Stream, chunk: Buffer): void {
    // Output after the outcome is read and dropped, so that its writer is not blocked.
    if (!this.settle || this.overflowed) return;
    this.chunks[stream].push(chunk);
    this.sizes[stream] += chunk.length;
    if (this.sizes[stream] > MAX_OUTPUT) this.overflow(stream);
  }

  /** Kills the program for printing too much. */
  overflow(stream: Stream): void {
    if (!this.settle || this.overflowed) return;
    this.overflowed = stream;
    this.stopping = true;
    this.kill();
  }

  end(): void {
    if (--this.openStreams === 0) this.finish();
  }

  exit(exit: Exit): void {
    this.exited = exit;
    this.groupIsGone = !this.child?.signal(0, 'group');
    if (this.openStreams === 0) this.finish();
    else this.linger();
  }

  private signalGroup(signal: NodeJS.Signals): void {
    if (!this.exited) this.sent.add(signal);
    if (!this.groupIsGone) this.groupIsGone = !this.child?.signal(signal, 'group') && !!this.exited;
  }

  /** A program that has become another user, as under sudo, refuses the signal and might be waited for for ever. */
  private kill(): void {
    this.signalGroup('SIGKILL');
    if (this.exited) return;
    this.after(LINGER_AFTER_STOP_MS, () => {
      if (this.exited || this.child?.signal(0, 'process')) return;
      this.survived = true;
      this.exited = { signal: 'SIGKILL' };
      this.finish();
    });
  }

  private linger(): void {
    this.after(this.stopping ? LINGER_AFTER_STOP_MS : LINGER_MS, () => this.finish());
  }

  private after(ms: number, giveUp: () => void): void {
    clearTimeout(this.timer);
    // The immediate lets output that is already waiting be read first, should the timer fire late.
    this.timer = setTimeout(() => setImmediate(giveUp), ms);
  }

  private finish(): void {
    if (!this.exited || !this.settle) return;
    clearTimeout(this.timer);
    const crashed = this.exited.signal !== undefined && !this.sent.has(this.exited.signal);
    this.settle({
      exit: this.exited,
      stdout: Buffer.concat(this.chunks.stdout),
      stderr: Buffer.concat(this.chunks.stderr),
      tty: Buffer.concat(this.chunks.tty),
      overflowed: this.overflowed,
      lingered: this.openStreams > 0 && !this.stopping,
      crashed,
      signalled: [...this.sent].some((signal) => !(crashed && NOTICES.has(signal))),
      survived: this.survived,
    });
    this.settle = undefined;
    this.chunks = { stdout: [], stderr: [], tty: [] };
  }

  get pid(): number | undefined {
    return this.child?.pid;
  }

  /** This tells who may now show what is typed. */
  get echoes(): Echoer {
    return this.child?.echoes?.() ?? 'nobody';
  }

  get hasExited(): boolean {
    return this.exited !== undefined;
  }

  /** Nothing is left to stop or to close. */
  get isSpent(): boolean {
    return this.groupIsGone && this.openStreams === 0;
  }
}
