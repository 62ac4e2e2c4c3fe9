// Puts what an update would do into the form that results have.
import fs from 'node:fs';
import path from 'node:path';
import { gitPatch, suggestedEdits } from '../../results/changes/patch.js';
import { changedFile, splicedFile } from '../../results/changes/record.js';
import type { Change, ChangedFile } from '../../results/changes/types.js';
import { changeId } from '../../results/changes/words.js';
import { redactFiles } from '../../results/sanitize.js';
import { relativePath } from '../../util/paths.js';
import type { RunContext } from '../run-context.js';
import type { ChangeFields, UpdateRequest } from './request.js';
import { MAX_CHANGED_LINES, MAX_PATCHED } from './limits.js';
import type { PendingUpdate } from './pending.js';

/** The change is redacted, and its id is that of the redacted text. Only a verified one gets a patch. */
export function changeFields(
  { redactor, options }: RunContext,
  request: UpdateRequest,
  pending: PendingUpdate,
  status: Change['status'],
): ChangeFields {
  if (pending.size > MAX_PATCHED) return {};
  const wantsPatch = status === 'verified' && Boolean(options.patch);
  // Dividing a huge text into lines takes many times its size.
  if (!wantsPatch && pending.gainedLines > MAX_CHANGED_LINES) return {};
  const exact = changedFiles(request, pending);
  const lines = exact
    .flatMap(({ hunks }) => hunks)
    .reduce((sum, hunk) => sum + hunk.removed.length + hunk.added.length, 0);
  const indivisible = pending.isIndivisible || undefined;
  const patch = wantsPatch ? patchFields(exact, request, pending) : {};
  if (lines > MAX_CHANGED_LINES || exact.length === 0) return patch;
  const { files, redacted } = redactFiles(exact, redactor);
  const partial = (status === 'proposed' && request.failed.updates?.rest === 'unknown') || undefined;
  return { change: { id: changeId(files), status, partial, indivisible, redacted, files }, ...patch };
}

function changedFiles({ test, file, source, failed }: UpdateRequest, pending: PendingUpdate): ChangedFile[] {
  const settings = { format: failed.format };
  const { splices } = pending;
  if (splices)
    return [splicedFile(test.file, source, splices, settings)].filter(({ hunks }) => hunks.length > 0);
  return pending.changes.map(({ file: other, before, after }) => {
    const name = path.posix.join(path.posix.dirname(test.file), relativePath(path.dirname(file), other));
    return changedFile(name, before, after, other === file ? settings : {});
  });
}

/** Git would refuse the whole patch for one file that is a link or is outside the repository. */
function patchFields(files: ChangedFile[], { test }: UpdateRequest, pending: PendingUpdate): ChangeFields {
  const isLink = ({ file }: { file: string }): boolean =>
    fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
  if (files.some(({ file }) => file.startsWith('../')) || pending.changes.some(isLink)) return {};
  const own = files.every(({ file }) => file === test.file) ? files[0] : undefined;
  return {
    patch: files.map(gitPatch).join(''),
    patchedFiles: own ? undefined : files.map(({ file }) => file),
    suggestion: own && { edits: suggestedEdits(own), indivisible: pending.isIndivisible || undefined },
  };
}
