// Lets one process at a time read, change and write back a file.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Awaitable } from '../util/awaitable.js';
import { errnoName } from '../util/errors.js';

/** The work takes milliseconds, so a lock that stays the same for this long was left by a killed process. */
const ABANDONED_MS = 3000;
const POLL_MS = 10;

/** Runs `work` while this process holds the lock beside `file`. It rejects if no lock can be made there. */
export async function withFileLock(file: string, work: () => Awaitable<void>): Promise<void> {
  const lock = `${file}.lock`;
  let seen = { madeAt: NaN, since: 0 };
  while (!takes(lock)) {
    const madeAt = fs.statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? NaN;
    if (madeAt !== seen.madeAt) seen = { madeAt, since: performance.now() };
    else if (performance.now() - seen.since > ABANDONED_MS) fs.rmSync(lock, { force: true });
    await sleep(POLL_MS);
  }
  try {
    await work();
  } finally {
    fs.rmSync(lock, { force: true });
  }
}

function takes(lock: string): boolean {
  try {
    fs.writeFileSync(lock, '', { flag: 'wx' });
    return true;
  } catch (error) {
    if (errnoName(error) === 'EEXIST') return false;
    throw error;
  }
}
