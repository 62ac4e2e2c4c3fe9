// Finds the expected text with which a test passes. No file is changed.
import { cleanFailure } from '../../results/sanitize.js';
import type { TestFile } from '../../select/test-file.js';
import { MAX_FILE } from '../../util/files.js';
import type { Execution } from '../execution.js';
import type { TestRunContext } from '../run-context.js';
import { PendingUpdate } from './pending.js';

/** A section can be the input of a later command, so one change may cause another. */
const MAX_ROUNDS = 5;

export const INTERRUPTED = 'the run was interrupted';

/** The new files, perhaps with no change, and the execution in which they needed none; or why there are none. */
export type Converged =
  { pending: PendingUpdate; execution: Execution } | { refusal: string; isTooLarge?: boolean };

const TOO_LARGE = { refusal: 'the file would be larger than txtest reads', isTooLarge: true };

/** Runs the test, accepting output, until an execution has nothing to accept. */
export async function converge(
  run: TestRunContext,
  test: TestFile,
  file: string,
  source: Buffer,
  maxBytes = MAX_FILE,
): Promise<Converged> {
  const pending = new PendingUpdate(file, source);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const execution = await run.execute(test, pending.content, {
      accept: true,
      maxBytes,
    });
    const { accepted = [], read = new Map(), largest = 0 } = execution.updates ?? {};
    const refusal = refusalFor(run, execution) ?? execution.updates?.unsound;
    if (accepted.length === 0 && largest <= maxBytes && (round === 0 || !refusal))
      return { pending, execution };
    await run.workDirs.discard(execution.workDir);
    if (largest > maxBytes) return TOO_LARGE;
    // A failure may only come of a section that this round has corrected, so it counts once nothing changes.
    if (accepted.length === 0 || execution.cancelled) return { refusal: refusal ?? INTERRUPTED };
    pending.add(accepted, read);
    if (pending.changes.length === 0) break;
    if (pending.changes.some(({ after }) => after && after.length > maxBytes)) return TOO_LARGE;
  }
  return {
    refusal:
      'the output changes from run to run, or two checks want different text in one place; use a wildcard for the part that changes, as with match and [..], or a normalize rule',
  };
}

function refusalFor(
  { redactor }: TestRunContext,
  { failures: [failure], cancelled }: Execution,
): string | undefined {
  if (!failure) return cancelled ? INTERRUPTED : undefined;
  const { source = 'its start', message } = cleanFailure({ ...failure, evidence: undefined }, redactor);
  return `the test would still fail at \`${source}\`: ${message}`;
}
