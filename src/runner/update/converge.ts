// Finds the expected text with which a test passes.
import type { TestFile } from '../../select/select.js';
import { decode } from '../../txtar/encoding.js';
import { type Attempt, attemptTest, type Context } from '../execution.js';
import { type Change, changesOf, type Draft, unchanged } from './pending.js';

/** A section can be the input of a later command, so one change may cause another. */
const MAX_ROUNDS = 5;

/** The new files, perhaps with no change, and the attempt in which they needed none; or why there are none. */
export type Settled = { draft: Draft; changes: Change[]; attempt: Attempt } | { refusal: string };

/** Runs the test, accepting output, until a run has nothing to accept. No file is changed. */
export async function settle(
  context: Context,
  test: TestFile,
  file: string,
  original: Buffer,
): Promise<Settled> {
  const { restore } = decode(original);
  let draft = unchanged(original);
  let changes: Change[] = [];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const attempt = await attemptTest(context, test, draft, true);
    const { revised, revisedCompanions = [] } = attempt;
    const isSettled = !revised && [...revisedCompanions].length === 0;
    const refusal = refusalFor(attempt);
    if (isSettled && (round === 0 || !refusal)) return { draft, changes, attempt };
    if (attempt.workDir) await context.workDirs.discard(attempt.workDir);
    // A failure may only come of a section that this round has corrected, so it counts once nothing changes.
    if (isSettled || attempt.cutShort) return { refusal: refusal ?? '' };
    draft = {
      bytes: revised ? restore(revised) : draft.bytes,
      companions: new Map([...draft.companions, ...revisedCompanions]),
    };
    changes = changesOf(file, original, draft);
    if (changes.length === 0) break;
  }
  return { refusal: 'the output changes from run to run, or two checks want different text in one place' };
}

function refusalFor({ log, cutShort }: Attempt): string | undefined {
  const [failure] = log.failures;
  if (failure) return `the test would still fail at \`${failure.source ?? 'its start'}\`: ${failure.message}`;
  return cutShort ? 'the run was interrupted' : undefined;
}

/** Variants share a file, and one must not be given text that makes another fail, whether that is being run or not. */
export async function objection(
  context: Context,
  test: TestFile,
  original: Buffer,
  draft: Draft,
): Promise<string | undefined> {
  for (const other of test.family?.filter(({ id }) => id !== test.id) ?? []) {
    const fails = async (files: Draft): Promise<boolean> => {
      const attempt = await attemptTest(context.of(other), other, files, false);
      if (attempt.workDir) await context.workDirs.discard(attempt.workDir);
      return refusalFor(attempt) !== undefined;
    };
    if ((await fails(draft)) && !(await fails(unchanged(original)))) return `${other.id} would then fail`;
  }
  return context.interrupt.aborted ? 'the run was interrupted' : undefined;
}
