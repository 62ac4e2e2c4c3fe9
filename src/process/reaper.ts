// Collects the exit status of the programs that posix_spawn started, and of no others: Node waits for its own.
import os from 'node:os';
import { isMainThread } from 'node:worker_threads';
import type { Exit } from './backend.js';
import { type Libc, WNOHANG } from './libc.js';

export class Reaper {
  private readonly waiting = new Map<number, (exit: Exit) => void>();
  private readonly status = new Int32Array(1);
  /** A signal handler does not keep Node running. On a worker thread, as Vitest may use, it is never even called. */
  private readonly keepAlive: NodeJS.Timeout;

  constructor(private readonly libc: Libc) {
    process.on('SIGCHLD', this.reap);
    this.keepAlive = setInterval(this.reap, isMainThread ? 250 : 2).unref();
  }

  watch(pid: number, onExit: (exit: Exit) => void): void {
    this.waiting.set(pid, onExit);
    this.keepAlive.ref();
    // Its signal may have come before we learned its number.
    this.reap();
  }

  private readonly reap = (): void => {
    for (const [pid, onExit] of this.waiting) {
      const answer = this.libc.waitpid(pid, this.status, WNOHANG);
      if (answer === 0) continue;
      this.waiting.delete(pid);
      // Native code in the same process can take the status first, or have the kernel drop it.
      onExit(answer === pid ? exitOf(this.status[0] ?? 0) : { signal: 'an unknown cause' });
    }
    if (this.waiting.size === 0) this.keepAlive.unref();
  };
}

function exitOf(status: number): Exit {
  const signal = status & 0x7f;
  return signal === 0 ? { code: (status >> 8) & 0xff } : { signal: signalName(signal) };
}

function signalName(signal: number): string {
  const known = Object.entries(os.constants.signals).find(([, number]) => number === signal);
  return known?.[0] ?? `SIG${signal}`;
}
