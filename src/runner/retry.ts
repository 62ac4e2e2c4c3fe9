// Runs a failed test again, as often as `retries` allows.
import { type Execution, executionStatus, isAsExpected, type Profile } from './execution.js';
import type { WorkDirs } from './work-dirs.js';

export interface Tries {
  /** The one that gives the test its status. */
  last: Execution;
  /** The failed ones before it. */
  earlier: Execution[];
}

export async function retry(
  profile: Profile,
  workDirs: WorkDirs,
  first: Execution,
  again: () => Promise<Execution>,
): Promise<Tries> {
  const tries: Tries = { last: first, earlier: [] };
  while (
    executionStatus(tries.last) === 'failed' &&
    tries.earlier.length < profile.options.retries &&
    !profile.interrupt.aborted
  ) {
    const next = await again();
    // A retry that skips itself or is cancelled has not shown that the test passes.
    const counts = isAsExpected(next) || executionStatus(next) === 'failed';
    await workDirs.discard((counts ? tries.last : next).workDir);
    if (!counts) break;
    tries.earlier.push(tries.last);
    tries.last = next;
  }
  return tries;
}
