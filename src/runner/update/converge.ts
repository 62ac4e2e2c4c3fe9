// Finds the expected text with which a test passes. No file is changed.
import { cleanFailure } from '../../results/sanitize.js';
import type { TestFile } from '../../select/test-file.js';
import type { Execution } from '../execution.js';
import type { TestRunContext } from '../run-context.js';
import type { PendingUpdate } from './pending.js';

/** A section can be the input of a later command, so one change may cause another. */
const MAX_ROUNDS = 5;

export const INTERRUPTED = 'the run was interrupted';
export const UNSTEADY =
  'the output changes from run to run, or two checks want different text in one place; use a wildcard for the part that changes, as with match and [..], or a normalize rule';

export type Converged =
  /** The pending files needed no more change in `execution`. */
  | { kind: 'settled'; execution: Execution }
  /** The output came back to what the files have now. */
  | { kind: 'unchanged' }
  | { kind: 'too-large' }
  | { kind: 'refused'; refusal: string };

/** Starting from what `failed` proposed, this runs the test and accepts output until there is none to accept. */
export async function converge(
  run: TestRunContext,
  test: TestFile,
  pending: PendingUpdate,
  failed: Execution,
  maxBytes: number,
): Promise<Converged> {
  for (let [execution, round] = [failed, 0]; ; round++) {
    const { changes = [], read = new Map(), largest = 0, soundness } = execution.updates ?? {};
    const refusal = refusalFor(run, execution) ?? soundness?.refusal();
    if (changes.length === 0 && largest <= maxBytes && !refusal) return { kind: 'settled', execution };
    if (execution !== failed) await run.workDirs.discard(execution.workDir);
    if (largest > maxBytes) return { kind: 'too-large' };
    // A failure may only come of a section that this round has corrected, so it counts once nothing changes.
    if (changes.length === 0 || execution.cancelled)
      return { kind: 'refused', refusal: refusal ?? INTERRUPTED };
    pending.add(changes, read);
    if (pending.changes.length === 0) return { kind: 'unchanged' };
    if (pending.changes.some(({ after }) => after && after.length > maxBytes)) return { kind: 'too-large' };
    if (round === MAX_ROUNDS) return { kind: 'refused', refusal: UNSTEADY };
    execution = await run.execute(test, pending.content, { accept: true, maxBytes });
  }
}

export function refusalFor(
  { redactor }: TestRunContext,
  { failures: [failure], cancelled }: Execution,
): string | undefined {
  if (!failure) return cancelled ? INTERRUPTED : undefined;
  const { source = 'its start', message } = cleanFailure({ ...failure, evidence: undefined }, redactor);
  return `the test would still fail at \`${source}\`: ${message}`;
}
