// How often a test is run, and why: once, again under `retries`, and until it settles under `update` or `patch`.
import fs from 'node:fs';
import type { Try } from '../results/types.js';
import { decode } from '../txtar/encoding.js';
import { type Attempt, attemptTest, type Context } from './attempt.js';
import type { TestFile } from './select.js';
import { objection, replaceFile, settle } from './update.js';

export interface Tried {
  /** The attempt that gives the verdict. */
  attempt: Attempt;
  /** The failed attempts before it. */
  earlier: Try[];
  /** The file's bytes, if `update` rewrote it. */
  updated?: Buffer;
  patch?: string;
}

/** A larger patch is of no use to a reviewer, and would weigh on every results file. */
const MAX_PATCHED = 4 * 1024 * 1024;

export async function tryTest(context: Context, test: TestFile, original: Buffer): Promise<Tried> {
  const { options } = context;
  const { clean } = decode(original);
  let refusal: string | undefined;
  let first: Attempt | undefined;
  if (options.update && typeof test.source === 'string') {
    const settled = await settle(context, test, original);
    if ('refusal' in settled) refusal = settled.refusal;
    else if (settled.bytes === original) first = settled.attempt;
    else
      refusal =
        (await objection(context, test, original, settled.bytes)) ??
        replaceFile(test.source, original, settled.bytes);
    if ('bytes' in settled && !first && !refusal)
      return { attempt: settled.attempt, earlier: [], updated: settled.bytes };
  }

  const tried = await retry(context, test, clean, first ?? (await attemptTest(context, test, clean, false)));
  const updatable = tried.attempt.log.failures.filter((failure) => failure.updatable);
  if (updatable.length > 0 && options.patch && !options.update && !context.interrupt.aborted) {
    const settled = await settle(context, test, original);
    if ('refusal' in settled) refusal = settled.refusal;
    else tried.patch = await proposePatch(context, test, original, settled);
  }
  for (const failure of refusal ? updatable : []) {
    failure.updatable = undefined;
    (failure.hints ??= []).push(
      tried.attempt.log.cleanLine(`update cannot accept this output: ${refusal ?? ''}`),
    );
  }
  return tried;
}

async function retry(context: Context, test: TestFile, source: Buffer, first: Attempt): Promise<Tried> {
  const tried: Tried = { attempt: first, earlier: [] };
  while (
    tried.attempt.log.failures.length > 0 &&
    tried.earlier.length < context.options.retries &&
    !context.interrupt.aborted
  ) {
    const next = await attemptTest(context, test, source, false);
    // A retry that skips itself or is called off has not shown that the test holds.
    const isVerdict = next.log.failures.length > 0 || (!next.cutShort && next.skipped === undefined);
    const dropped = isVerdict ? tried.attempt : next;
    if (dropped.workDir) await context.workDirs.discard(dropped.workDir);
    if (!isVerdict) break;
    tried.earlier.push({
      durationMs: dropped.durationMs,
      failures: dropped.log.failures,
      log: dropped.log.finish(false),
    });
    tried.attempt = next;
  }
  return tried;
}

async function proposePatch(
  context: Context,
  test: TestFile,
  original: Buffer,
  { bytes, attempt }: { bytes: Buffer; attempt: Attempt },
): Promise<string | undefined> {
  if (attempt.workDir) await context.workDirs.discard(attempt.workDir);
  // To Git a link has no lines, and one such patch would make it refuse all the others.
  if (
    typeof test.source !== 'string' ||
    fs.lstatSync(test.source, { throwIfNoEntry: false })?.isSymbolicLink()
  )
    return undefined;
  if (bytes === original || Math.max(bytes.length, original.length) > MAX_PATCHED) return undefined;
  const patch = (await import('./patch.js')).patchFor(test.file, original, bytes);
  return context.logSettings.redactor.text(patch) === patch ? patch : undefined;
}
