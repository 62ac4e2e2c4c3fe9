// The update pipeline. A format proposes changes (runtime/updates.ts), the test converges on them, other tests may
// object, and only then are they written, or made into a patch and a suggestion.
import fs from 'node:fs';
import path from 'node:path';
import type { TestOutcome } from '../../results/events.js';
import type { TestFile } from '../../select/test-file.js';
import { relativePath } from '../../util/paths.js';
import type { Execution } from '../execution.js';
import type { TestRunContext } from '../run-context.js';
import { variantConflict } from './conflict.js';
import { converge, type Converged } from './converge.js';
import { diffFile, suggestedEdits } from './file-diff.js';
import { gitPatch } from './patch.js';
import type { FileChange } from './pending.js';
import { writeChanges } from './write.js';

/** A larger patch is of no use to a reviewer, and would weigh on every results file. */
const MAX_PATCHED = 4 * 1024 * 1024;

type UpdateResult =
  /** `written` is the test's source, if any file has changed. */
  | { execution: Execution; written?: Buffer; refusal?: never }
  | { execution?: never; written?: never; refusal: string };

/** `file` is the test's absolute path, and `source` what it contains. */
export async function updateTest(
  run: TestRunContext,
  test: TestFile,
  file: string,
  source: Buffer,
): Promise<UpdateResult> {
  const planned = await planUpdate(run, test, file, source);
  if ('refusal' in planned) return planned;
  const { pending, execution } = planned;
  if (pending.changes.length === 0) return { execution };
  const refusal = writeChanges(pending.changes, file, run.history);
  if (!refusal) return { execution, written: pending.content.source };
  await run.workDirs.discard(execution.workDir);
  return { refusal };
}

/** Works out what `updateTest` would do, and changes nothing. */
export async function patchTest(
  run: TestRunContext,
  test: TestFile,
  file: string,
  source: Buffer,
  failed: Execution,
): Promise<{ proposed?: Pick<TestOutcome, 'patch' | 'patchedFiles' | 'suggestion'>; refusal?: string }> {
  if ((failed.updates?.largest ?? 0) > MAX_PATCHED) return {};
  const planned = await planUpdate(run, test, file, source, MAX_PATCHED);
  // Too large for a patch is no reason for `update` to refuse.
  if ('refusal' in planned) return planned.isTooLarge ? {} : planned;
  await run.workDirs.discard(planned.execution.workDir);
  const { changes, isIndivisible } = planned.pending;
  const nameOf = (change: FileChange): string =>
    path.posix.join(path.posix.dirname(test.file), relativePath(path.dirname(file), change.file));
  if (changes.length === 0 || !changes.every((change) => canPatch(nameOf(change), change))) return {};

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
  test: TestFile,
  file: string,
  source: Buffer,
  maxBytes?: number,
): Promise<Converged> {
  const converged = await converge(run, test, file, source, maxBytes);
  if ('refusal' in converged || converged.pending.changes.length === 0) return converged;
  const refusal = await variantConflict(run, test, file, converged.pending);
  if (!refusal) return converged;
  await run.workDirs.discard(converged.execution.workDir);
  return { refusal };
}

/** Git would refuse the whole patch for one file that is a link or is outside the repository. */
function canPatch(name: string, { file, before, after }: FileChange): boolean {
  const isLink = fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  return (
    !name.startsWith('../') && !isLink && Math.max(before?.length ?? 0, after?.length ?? 0) <= MAX_PATCHED
  );
}
