// Finds the expected text with which a test passes, and writes it into the test's file.
import fs from 'node:fs';
import { messageOf } from '../results/text.js';
import { fromSystem } from '../script/errors.js';
import { decode } from '../txtar/encoding.js';
import { type Attempt, attemptTest, type Context } from './attempt.js';
import type { TestFile } from './select.js';

/** A section can be the input of a later command, so one change may cause another. */
const MAX_ROUNDS = 5;

/** The file's new bytes with the attempt in which they held unaided, or why there are none. */
export type Settled = { bytes: Buffer; attempt: Attempt } | { refusal: string };

/** Runs the test, accepting output, until a run has nothing to accept. No file is changed. */
export async function settle(context: Context, test: TestFile, original: Buffer): Promise<Settled> {
  const { restore } = decode(original);
  let bytes = original;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const attempt = await attemptTest(context, test, decode(bytes).clean, true);
    if (!attempt.revised && bytes === original) return { bytes, attempt };
    const refusal = refusalFor(attempt);
    if (!attempt.revised && !refusal) return { bytes, attempt };
    if (attempt.workDir) await context.workDirs.discard(attempt.workDir);
    // A failure may only come of a section that this round has corrected, so it counts once nothing changes.
    if (!attempt.revised || attempt.cutShort) return { refusal: refusal ?? '' };
    bytes = restore(attempt.revised);
    if (bytes.equals(original)) break;
  }
  return { refusal: 'the output changes from run to run, or two checks want different text in one section' };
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
  bytes: Buffer,
): Promise<string | undefined> {
  for (const other of test.family?.filter(({ id }) => id !== test.id) ?? []) {
    const fails = async (source: Buffer): Promise<boolean> => {
      const attempt = await attemptTest(context.of(other), other, decode(source).clean, false);
      if (attempt.workDir) await context.workDirs.discard(attempt.workDir);
      return refusalFor(attempt) !== undefined;
    };
    if ((await fails(bytes)) && !(await fails(original))) return `${other.id} would then fail`;
  }
  return context.interrupt.aborted ? 'the run was interrupted' : undefined;
}

/** Replaces the file in one step, so that a crash or a full disk leaves the old one whole. Returns why not. */
export function replaceFile(file: string, original: Buffer, bytes: Buffer): string | undefined {
  let temporary: string | undefined;
  try {
    const target = fs.realpathSync(file);
    if (!fs.readFileSync(target).equals(original)) return 'the file changed during the run';
    temporary = `${target}.${process.pid}.tmp`;
    fs.writeFileSync(temporary, bytes);
    fs.chmodSync(temporary, fs.statSync(target).mode);
    fs.renameSync(temporary, target);
    return undefined;
  } catch (error) {
    if (temporary) fs.rmSync(temporary, { force: true });
    return messageOf(fromSystem(error, 'the file cannot be written'));
  }
}
