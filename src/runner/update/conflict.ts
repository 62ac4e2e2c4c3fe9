// Keeps an update from breaking another test, variant or suite that shares a file with it.
import type { TestFile } from '../../select/test-file.js';
import { readFile } from '../../util/files.js';
import { messageOf } from '../../util/text.js';
import { type Execution, executionStatus } from '../execution.js';
import type { TestRunContext } from '../run-context.js';
import { INTERRUPTED } from './converge.js';
import type { PendingUpdate } from './pending.js';
import { possibleSharers } from './sharers.js';

/** Why the update must not be made, if a test that passes now would then fail, whether it is selected or not. */
export async function variantConflict(
  run: TestRunContext,
  test: TestFile,
  file: string,
  pending: PendingUpdate,
): Promise<string | undefined> {
  const { changes } = pending;
  for (const other of await possibleSharers(run, test, file, changes)) {
    if (typeof other.source !== 'string' || run.interrupt.aborted) continue;
    const profile = await run.profileOf(other).catch(messageOf);
    if (typeof profile === 'string') return `${other.id} shares the file, and cannot be run: ${profile}`;
    const own = changes.find((change) => change.file === other.source);
    const source = own?.before ?? (await readFile(other.source, other.path).catch(() => undefined));
    if (!source) continue;
    const execute = async (side: 'before' | 'after'): Promise<Execution> => {
      const companions = new Map(changes.map((change) => [change.file, change[side]]));
      const execution = await run.execute(other, {
        source: own?.[side] ?? source,
        companions,
      });
      await run.workDirs.discard(execution.workDir);
      return execution;
    };
    const updated = await execute('after');
    if (executionStatus(updated) === 'not-run' && !(run.interrupt.aborted as boolean))
      return `${other.id} may share the file, and cannot be run: ${updated.cancelReason ?? ''}`;
    const isAffected = own ?? changes.some((change) => updated.updates?.read.has(change.file));
    if (
      isAffected &&
      executionStatus(updated) === 'failed' &&
      executionStatus(await execute('before')) !== 'failed'
    )
      return `${other.id} would then fail`;
  }
  return run.interrupt.aborted ? INTERRUPTED : undefined;
}
