// Keeps an update from breaking another test that shares a file with it.
import type { TestFile } from '../../select/test-file.js';
import { messageOf } from '../../util/text.js';
import { executeTest, executionStatus, type TestContent } from '../execution.js';
import type { RunContext } from '../run-context.js';
import { INTERRUPTED } from './converge.js';
import type { PendingUpdate } from './pending.js';

/** Why the update must not be made, if a test that passes now would then fail, whether it is selected or not. */
export async function variantConflict(
  run: RunContext,
  test: TestFile,
  source: Buffer,
  pending: PendingUpdate,
): Promise<string | undefined> {
  for (const other of test.family?.filter(({ id }) => id !== test.id) ?? []) {
    const profile = await run.profileOf(other).catch(messageOf);
    if (typeof profile === 'string') return `${other.id} shares the file, and cannot be run: ${profile}`;
    const fails = async (content: TestContent): Promise<boolean> => {
      const execution = await executeTest(profile, run.workDirs, other, content);
      await run.workDirs.discard(execution.workDir);
      return executionStatus(execution) === 'failed';
    };
    if ((await fails(pending.content)) && !(await fails({ source }))) return `${other.id} would then fail`;
  }
  return run.interrupt.aborted ? INTERRUPTED : undefined;
}
