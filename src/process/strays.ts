// Finds and kills daemons that left their process group. It needs Linux's /proc, and does nothing elsewhere.
import fs from 'node:fs';

const MAX_ROUNDS = 10;

/** Up to this many new process numbers are tried one by one, which is cheaper than listing every process. */
const FEW = 64;

/**
 * A process belongs to the test if it is younger than the test's first program, and its environment or its
 * current directory names the work directory. `started` contains that program and those that txtest started since.
 */
export function killStrays(workDir: string, started: ReadonlySet<number>): void {
  const [firstPid] = started;
  if (process.platform !== 'linux' || firstPid === undefined) return;
  const folder = Buffer.from(workDir).toString('latin1');
  const killed = new Set<number>();
  // A daemon may fork between the look and the kill.
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const strays = pidsSince(firstPid, started).filter((pid) => !killed.has(pid) && belongs(pid, folder));
    if (strays.length === 0) return;
    for (const pid of strays) {
      killed.add(pid);
      ignoringErrors(() => process.kill(pid, 'SIGKILL'));
    }
  }
}

function pidsSince(firstPid: number, started: ReadonlySet<number>): number[] {
  const lastPid = Number(ignoringErrors(() => fs.readFileSync('/proc/sys/kernel/ns_last_pid', 'utf8')));
  const born = lastPid - firstPid;
  if (born >= 0 && born <= FEW) {
    return Array.from({ length: born }, (_, i) => firstPid + 1 + i).filter((pid) => !started.has(pid));
  }
  // The numbers have wrapped around, or the kernel does not say, unless `born` is positive.
  const pids = (ignoringErrors(() => fs.readdirSync('/proc')) ?? []).map(Number);
  return pids.filter((pid) => pid !== process.pid && pid > (born > 0 ? firstPid : 1));
}

function belongs(pid: number, folder: string): boolean {
  const cwd = ignoringErrors(() => fs.readlinkSync(`/proc/${pid}/cwd`, 'latin1'));
  if (cwd === undefined) return false;
  if (`${cwd}/`.startsWith(`${folder}/`)) return true;
  const env = ignoringErrors(() => fs.readFileSync(`/proc/${pid}/environ`, 'latin1')) ?? '';
  return env.includes(`=${folder}\0`) || env.includes(`=${folder}/`);
}

/** Processes come and go, and those of other users are closed to us. */
function ignoringErrors<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
