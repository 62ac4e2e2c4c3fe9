// The programs of one test: starts them with the best back end at hand, and ends all that they started.
import { setTimeout as sleep } from 'node:timers/promises';
import { WINDOWS } from '../util/platform.js';
import type { Backend, Launch } from './backend.js';
import { nativeLibc } from './libc.js';
import { Program } from './program.js';
import { killStrays } from './strays.js';

const BUSY_RETRIES = 50;
const BUSY_WAIT_MS = 20;

let backend: Promise<Backend> | undefined;
const openScopes = new Set<ProcessScope>();

export class ProcessScope {
  private programs: Program[] = [];
  /** This scope's first program, and every program that any scope started after it. */
  private readonly started = new Set<number>();

  /** `workDir` tells this test's daemons from other processes. */
  constructor(private readonly workDir: string) {}

  /** For when txtest itself must exit at once. */
  static destroyAll(): void {
    for (const scope of openScopes) scope.destroy();
  }

  async start(launch: Launch): Promise<Program> {
    const spawn = await (backend ??= chooseBackend());
    this.programs = this.programs.filter((program) => !program.isSpent);
    for (let tries = 0; ; tries++) {
      const program = new Program();
      try {
        await spawn(launch, program);
      } catch (error) {
        // A program that was just written stays busy while any forked process has it open.
        if ((error as NodeJS.ErrnoException).code !== 'ETXTBSY' || tries === BUSY_RETRIES) throw error;
        await sleep(BUSY_WAIT_MS);
        continue;
      }
      this.programs.push(program);
      openScopes.add(this);
      for (const scope of openScopes) if (program.pid) scope.started.add(program.pid);
      return program;
    }
  }

  /** Kills every process group, and on Linux the daemons that left theirs. */
  destroy(): void {
    for (const program of this.programs.splice(0)) program.destroy();
    killStrays(this.workDir, this.started);
    openScopes.delete(this);
  }
}

async function chooseBackend(): Promise<Backend> {
  if (WINDOWS) return (await import('./windows.js')).windowsBackend;
  const libc = nativeLibc();
  return libc
    ? (await import('./posix.js')).posixBackend(libc)
    : (await import('./portable.js')).portableBackend;
}
