// How often a test is run, and why: once, again under `retries`, and until it settles under `update` or `patch`.
import fs from 'node:fs';
import path from 'node:path';
import type { Try } from '../results/types.js';
import type { TestFile } from '../select/select.js';
import { slashed } from '../util/paths.js';
import { type Context, executeTest, type Execution } from './execution.js';
import { converge, variantConflict } from './update/converge.js';
import { applyChanges, type FileChange, type PendingUpdate, unchanged } from './update/pending.js';

export interface Tried {
  /** The attempt that gives the verdict. */
  attempt: Execution;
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
  const file = typeof test.source === 'string' ? test.source : undefined;
  const asItIs = unchanged(original);
  let refusal: string | undefined;
  let first: Execution | undefined;
  if (options.update && file) {
    const settled = await converge(context, test, file, original);
    if ('refusal' in settled) {
      refusal = settled.refusal;
    } else if (settled.changes.length === 0) {
      first = settled.attempt;
    } else {
      refusal =
        (await variantConflict(context, test, original, settled.draft)) ?? applyChanges(settled.changes);
      if (!refusal) return { attempt: settled.attempt, earlier: [], updated: settled.draft.bytes };
    }
  }

  const tried = await retry(
    context,
    test,
    asItIs,
    first ?? (await executeTest(context, test, asItIs, false)),
  );
  const updatable = tried.attempt.log.failures.filter((failure) => failure.updatable);
  // The patches of one file's cases would not apply one after another.
  const wantsPatch = options.patch && !options.update && test.caseIndex === undefined;
  if (updatable.length > 0 && wantsPatch && file && !context.interrupt.aborted) {
    const settled = await converge(context, test, file, original);
    if ('refusal' in settled) {
      refusal = settled.refusal;
    } else {
      if (settled.attempt.workDir) await context.workDirs.discard(settled.attempt.workDir);
      tried.patch = await proposePatch(context, test, file, settled.changes);
    }
  }
  for (const failure of refusal ? updatable : []) {
    failure.updatable = undefined;
    (failure.hints ??= []).push(
      tried.attempt.log.cleanLine(`update cannot accept this output: ${refusal ?? ''}`),
    );
  }
  return tried;
}

async function retry(
  context: Context,
  test: TestFile,
  draft: PendingUpdate,
  first: Execution,
): Promise<Tried> {
  const tried: Tried = { attempt: first, earlier: [] };
  while (
    tried.attempt.log.failures.length > 0 &&
    tried.earlier.length < context.options.retries &&
    !context.interrupt.aborted
  ) {
    const next = await executeTest(context, test, draft, false);
    // A retry that skips itself or is called off has not shown that the test holds.
    const isVerdict = next.log.failures.length > 0 || (!next.cancelled && next.skipped === undefined);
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
  source: string,
  changes: FileChange[],
): Promise<string | undefined> {
  const { patchFor } = await import('./update/patch.js');
  let patch = '';
  for (const { file, before, after } of changes) {
    const name = path.posix.join(
      path.posix.dirname(test.file),
      slashed(path.relative(path.dirname(source), file)),
    );
    // Git would refuse the whole patch for one file that is a link or is outside the repository.
    if (name.startsWith('../') || fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink())
      return undefined;
    if (Math.max(before?.length ?? 0, after?.length ?? 0) > MAX_PATCHED) return undefined;
    patch += patchFor(name, before, after);
  }
  return patch && context.logSettings.redactor.text(patch) === patch ? patch : undefined;
}
