// The update pipeline. A format proposes changes (runtime/updates.ts), the test converges on them, other tests may
// object, and only then are they written, or made into a patch and a suggestion.
import fs from 'node:fs';
import path from 'node:path';
import type { TestOutcome } from '../../results/events.js';
import type { TestFile } from '../../select/test-file.js';
import { relativePath } from '../../util/paths.js';
import { MAX_FILE } from '../../util/files.js';
import { type Execution, isAsExpected, type TestContent } from '../execution.js';
import { repeat } from '../repeat.js';
import type { TestRunContext } from '../run-context.js';
import { type FileChange, writeChanges } from '../write/index.js';
import { variantConflict } from './conflict.js';
import { converge, type Converged, refusalFor, UNSTEADY } from './converge.js';
import { diffFile, suggestedEdits } from './file-diff.js';
import { MAX_PATCHED } from './limits.js';
import { gitPatch } from './patch.js';
import { PendingUpdate } from './pending.js';

/** A test that has failed, and has proposed new expected text. */
export interface UpdateRequest {
  test: TestFile;
  /** This is the test's absolute path, and `source` what it contains. */
  file: string;
  source: Buffer;
  failed: Execution;
  /** The new text must pass so many times. */
  repetitions: number;
}

export type UpdateResult =
  | { kind: 'written'; execution: Execution; source: Buffer }
  /** The test passed in `execution` with its files as they are. */
  | { kind: 'flaky'; execution: Execution }
  | { kind: 'refused'; refusal: string };

export async function updateTest(run: TestRunContext, request: UpdateRequest): Promise<UpdateResult> {
  const { test, file, source } = request;
  const pending = new PendingUpdate(file, source);
  const planned = await planUpdate(run, request, pending, MAX_FILE);
  if (planned.kind === 'refused') return planned;
  if (planned.kind === 'too-large')
    return { kind: 'refused', refusal: 'the file would be larger than txtest reads' };
  if (planned.kind === 'unchanged') {
    const execution = await repeated(run, request, { source }, await run.execute(test, { source }));
    if (isAsExpected(execution)) return { kind: 'flaky', execution };
    await run.workDirs.discard(execution.workDir);
    return { kind: 'refused', refusal: UNSTEADY };
  }
  const result = writeChanges(pending.changes, file, run.history);
  if (result.isWritten)
    return { kind: 'written', execution: planned.execution, source: pending.content.source };
  await run.workDirs.discard(planned.execution.workDir);
  return { kind: 'refused', refusal: result.refusal };
}

/** Works out what `updateTest` would do, and changes nothing. */
export async function patchTest(
  run: TestRunContext,
  request: UpdateRequest,
): Promise<{ proposed?: Pick<TestOutcome, 'patch' | 'patchedFiles' | 'suggestion'>; refusal?: string }> {
  const { test, file, source } = request;
  const pending = new PendingUpdate(file, source);
  const planned = await planUpdate(run, request, pending, MAX_PATCHED);
  // Too large for a patch is no reason for `update` to refuse.
  if (planned.kind === 'too-large') return {};
  if (planned.kind !== 'settled') return { refusal: planned.kind === 'refused' ? planned.refusal : UNSTEADY };
  await run.workDirs.discard(planned.execution.workDir);
  const { changes, isIndivisible } = pending;
  const nameOf = (change: FileChange): string =>
    path.posix.join(path.posix.dirname(test.file), relativePath(path.dirname(file), change.file));
  if (!changes.every((change) => canPatch(nameOf(change), change))) return {};

  const diffs = changes.map((change) => diffFile(nameOf(change), change));
  const own = changes.every((change) => change.file === file) ? diffs[0] : undefined;
  const suggestion = own && { edits: suggestedEdits(own), indivisible: isIndivisible || undefined };
  return {
    proposed: {
      patch: diffs.map(gitPatch).join(''),
      patchedFiles: own ? undefined : diffs.map(({ name }) => name),
      suggestion,
    },
  };
}

async function planUpdate(
  run: TestRunContext,
  request: UpdateRequest,
  pending: PendingUpdate,
  maxBytes: number,
): Promise<Converged> {
  const { test, file, failed } = request;
  const converged = await converge(run, test, pending, failed, maxBytes);
  if (converged.kind !== 'settled') return converged;
  const execution = await repeated(run, request, pending.content, converged.execution);
  const refusal =
    refusalFor(run, execution) ??
    execution.updates?.soundness.refusal() ??
    (await variantConflict(run, test, file, pending));
  if (!refusal) return { kind: 'settled', execution };
  await run.workDirs.discard(execution.workDir);
  return { kind: 'refused', refusal };
}

function repeated(
  run: TestRunContext,
  { test, repetitions }: UpdateRequest,
  content: TestContent,
  first: Execution,
): Promise<Execution> {
  return repeat(repetitions, run.workDirs, first, () => run.execute(test, content));
}

/** Git would refuse the whole patch for one file that is a link or is outside the repository. */
function canPatch(name: string, { file, before, after }: FileChange): boolean {
  const isLink = fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  return (
    !name.startsWith('../') && !isLink && Math.max(before?.length ?? 0, after?.length ?? 0) <= MAX_PATCHED
  );
}
