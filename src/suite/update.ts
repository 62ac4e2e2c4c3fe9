// `update`: runs a test until its expected text settles, and only then rewrites the file.
import fs from 'node:fs';
import { messageOf } from '../results/text.js';
import { fromSystem } from '../script/errors.js';
import { decode } from '../txtar/encoding.js';
import { type Attempt, attemptTest, type Context } from './attempt.js';
import type { TestFile } from './select.js';

/** A section can be the input of a later command, so one change may cause another. */
const MAX_ROUNDS = 5;

export async function updateTest(
  context: Context,
  test: TestFile,
  file: string,
  original: Buffer,
): Promise<Attempt & { updated?: boolean }> {
  const { clean, restore } = decode(original);
  let bytes = original;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const attempt = await attemptTest(context, test, decode(bytes).clean, true);
    if (!attempt.revised && bytes === original) return attempt;
    if (attempt.cutShort) return attempt;
    if (!attempt.revised) return { ...attempt, updated: save(attempt, file, original, bytes) };
    if (attempt.workDir) await context.workDirs.discard(attempt.workDir);
    bytes = restore(attempt.revised);
  }
  const attempt = await attemptTest(context, test, clean, false);
  for (const failure of attempt.log.failures.filter(({ updatable }) => updatable)) {
    failure.updatable = undefined;
    (failure.hints ??= []).push(
      'update left the file alone: the output changes from run to run, or two checks want different text in one section',
    );
  }
  return attempt;
}

/** Replaces the file in one step, so that a crash or a full disk leaves the old one whole. */
function save(attempt: Attempt, file: string, original: Buffer, bytes: Buffer): boolean {
  const holdsSecret = (data: Buffer): boolean => attempt.log.settings.redactor.bytes(data) !== data;
  const refuse = (message: string): false => {
    attempt.log.fail(1, { message });
    return false;
  };
  if (holdsSecret(bytes) && !holdsSecret(original)) {
    return refuse('cannot update the file: the new output holds a secret');
  }
  let temporary: string | undefined;
  try {
    const target = fs.realpathSync(file);
    if (!fs.readFileSync(target).equals(original))
      return refuse('cannot update the file: it changed during the run');
    temporary = `${target}.${process.pid}.tmp`;
    fs.writeFileSync(temporary, bytes);
    fs.chmodSync(temporary, fs.statSync(target).mode);
    fs.renameSync(temporary, target);
    return true;
  } catch (error) {
    if (temporary) fs.rmSync(temporary, { force: true });
    return refuse(messageOf(fromSystem(error, 'cannot update the file')));
  }
}
