// Tells a test that Git could not merge from one that has conflict markers as its data, as a test of a merge tool does.
import { isUnmerged } from '../config/unmerged.js';
import type { Task } from '../formats/format.js';
import { hasMarker, parse } from '../txtar/archive.js';
import { type Conflict, findConflicts } from '../txtar/conflicts.js';
import type { Diagnostic } from '../util/diagnostic.js';

type IsData = (source: Buffer, conflict: Conflict) => boolean;

const isInOneSection: IsData = (source, { start, end }) =>
  start >= parse(source).comment.length && !hasMarker(source.subarray(start, end));

const FENCE = /^ {0,3}(`{3,}|~{3,})(.*)$/gm;

const isInOneFence: IsData = (source, { start, end }) => {
  let open: { fence: string; at: number } | undefined;
  for (const { 1: fence = '', 2: rest = '', index } of source.toString('latin1', 0, end).matchAll(FENCE)) {
    if (!open) open = { fence, at: index };
    else if (fence.startsWith(open.fence) && rest.trim() === '') open = undefined;
  }
  return open !== undefined && open.at < start;
};

/** In any other format the whole file is a program's input, so only Git can tell. */
const IS_DATA: Partial<Record<string, IsData>> = {
  txtar: isInOneSection,
  txtartesting: isInOneSection,
  markdown: isInOneFence,
  // Their data is indented, and any other line is prose.
  cram: () => false,
};

/** This is the warning for the first conflict of a test's file, if it has one. */
export async function conflictWarning(
  format: string,
  { source, path }: Task,
): Promise<(Diagnostic & { line: number }) | undefined> {
  const conflicts = findConflicts(source);
  if (conflicts.length === 0) return undefined;
  const isData = IS_DATA[format];
  const conflict =
    conflicts.slice(0, 100).find((each) => isData && !isData(source, each)) ??
    ((await isUnmerged(path)) ? conflicts[0] : undefined);
  return (
    conflict && {
      line: conflict.line,
      code: 'merge-conflict',
      message: 'the file has an unresolved merge conflict, so both sides are read as one test',
    }
  );
}
