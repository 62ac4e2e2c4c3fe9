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
      if (this.libc.waitpid(pid, this.status, WNOHANG) !== pid) continue;
      this.waiting.delete(pid);
      const [status = 0] = this.status;
      const signal = status & 0x7f;
      onExit(signal === 0 ? { code: (status >> 8) & 0xff } : { signal: signalName(signal) });
    }
    if (this.waiting.size === 0) this.keepAlive.unref();
  };
}

function signalName(signal: number): string {
  const known = Object.entries(os.constants.signals).find(([, number]) => number === signal);
  return known?.[0] ?? `SIG${signal}`;
}
