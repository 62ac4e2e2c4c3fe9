// Finds the expected text with which a test passes.
import type { TestFile } from '../../select/select.js';
import { decode } from '../../txtar/encoding.js';
import { type Context, executeTest, type Execution } from '../execution.js';
import { changesOf, type FileChange, type PendingUpdate, unchanged } from './pending.js';

/** A section can be the input of a later command, so one change may cause another. */
const MAX_ROUNDS = 5;

/** The new files, perhaps with no change, and the attempt in which they needed none; or why there are none. */
export type Settled =
  { draft: PendingUpdate; changes: FileChange[]; attempt: Execution } | { refusal: string };

/** Runs the test, accepting output, until a run has nothing to accept. No file is changed. */
export async function converge(
  context: Context,
  test: TestFile,
  file: string,
  original: Buffer,
): Promise<Settled> {
  const { restore } = decode(original);
  let draft = unchanged(original);
  let changes: FileChange[] = [];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const attempt = await executeTest(context, test, draft, true);
    const { revised, revisedCompanions = [] } = attempt;
    const isSettled = !revised && [...revisedCompanions].length === 0;
    const refusal = refusalFor(attempt);
    if (isSettled && (round === 0 || !refusal)) return { draft, changes, attempt };
    if (attempt.workDir) await context.workDirs.discard(attempt.workDir);
    // A failure may only come of a section that this round has corrected, so it counts once nothing changes.
    if (isSettled || attempt.cancelled) return { refusal: refusal ?? '' };
    draft = {
      bytes: revised ? restore(revised) : draft.bytes,
      companions: new Map([...draft.companions, ...revisedCompanions]),
    };
    changes = changesOf(file, original, draft);
    if (changes.length === 0) break;
  }
  return { refusal: 'the output changes from run to run, or two checks want different text in one place' };
}

function refusalFor({ log, cancelled }: Execution): string | undefined {
  const [failure] = log.failures;
  if (failure) return `the test would still fail at \`${failure.source ?? 'its start'}\`: ${failure.message}`;
  return cancelled ? 'the run was interrupted' : undefined;
}

/** Variants share a file, and one must not be given text that makes another fail, whether that is being run or not. */
export async function variantConflict(
  context: Context,
  test: TestFile,
  original: Buffer,
  draft: PendingUpdate,
): Promise<string | undefined> {
  for (const other of test.family?.filter(({ id }) => id !== test.id) ?? []) {
    const fails = async (files: PendingUpdate): Promise<boolean> => {
      const attempt = await executeTest(context.of(other), other, files, false);
      if (attempt.workDir) await context.workDirs.discard(attempt.workDir);
      return refusalFor(attempt) !== undefined;
    };
    if ((await fails(draft)) && !(await fails(unchanged(original)))) return `${other.id} would then fail`;
  }
  return context.interrupt.aborted ? 'the run was interrupted' : undefined;
}
