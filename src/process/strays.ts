// Finds and kills daemons that left their process group. It needs Linux's /proc, and does nothing elsewhere.
import fs from 'node:fs';

const MAX_ROUNDS = 10;

/**
 * A process belongs to the test if it is younger than the test's first program, and its environment or its
 * current directory names the work directory.
 */
export function killStrays(workDir: string, firstPid: number): void {
  if (process.platform !== 'linux') return;
  const folder = Buffer.from(workDir).toString('latin1');
  const killed = new Set<number>();
  // A daemon may fork between the look and the kill.
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const strays = pidsSince(firstPid).filter((pid) => !killed.has(pid) && belongs(pid, folder));
    if (strays.length === 0) return;
    for (const pid of strays) {
      killed.add(pid);
      attempt(() => process.kill(pid, 'SIGKILL'));
    }
  }
}

function pidsSince(firstPid: number): number[] {
  const pids = (attempt(() => fs.readdirSync('/proc')) ?? []).map(Number);
  const lastPid = Number(attempt(() => fs.readFileSync('/proc/loadavg', 'utf8'))?.split(' ')[4]);
  const wrapped = lastPid < firstPid;
  return pids.filter((pid) => pid !== process.pid && (pid > firstPid || (wrapped && pid <= lastPid)));
}

function belongs(pid: number, folder: string): boolean {
  const cwd = attempt(() => fs.readlinkSync(`/proc/${pid}/cwd`, 'latin1'));
  if (cwd === undefined) return false;
  if (`${cwd}/`.startsWith(`${folder}/`)) return true;
  const env = attempt(() => fs.readFileSync(`/proc/${pid}/environ`, 'latin1')) ?? '';
  return env.includes(`=${folder}\0`) || env.includes(`=${folder}/`);
}

/** Processes come and go, and those of other users are closed to us. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
