// The lines that an update changes in one file. Both the patch and the review suggestion are made from this.
import { diffArrays } from 'diff';
import type { LineEdit } from '../../results/types.js';
import { splitLines } from '../../util/bytes.js';
import type { FileChange } from '../write/index.js';

/** Beyond this the files are too different to be worth aligning. */
const MAX_EDITS = 1000;

/** Lines keep their line endings. Bytes that are not UTF-8 are lone surrogates, as `toText` gives them. */
export interface FileDiff {
  /** From the repository's root. */
  name: string;
  kind: 'new' | 'deleted' | 'changed';
  oldLines: string[];
  /** In order. `at` is an index into `oldLines`. */
  replacements: { at: number; count: number; added: string[] }[];
}

export function diffFile(name: string, { before, after }: FileChange): FileDiff {
  const [oldLines, newLines] = [splitLines(before), splitLines(after)];
  const mayAlign = Math.abs(oldLines.length - newLines.length) <= MAX_EDITS;
  const runs = mayAlign ? diffArrays(oldLines, newLines, { maxEditLength: MAX_EDITS }) : undefined;
  const replacements: FileDiff['replacements'] = runs
    ? []
    : [{ at: 0, count: oldLines.length, added: newLines }];
  let at = 0;
  for (const { added, removed, count, value } of runs ?? []) {
    if (added || removed) {
      let last = replacements.at(-1);
      if (!last || last.at + last.count !== at) replacements.push((last = { at, count: 0, added: [] }));
      if (added) last.added = value;
      else last.count += count;
    }
    if (!added) at += count;
  }
  return { name, kind: before && after ? 'changed' : after ? 'new' : 'deleted', oldLines, replacements };
}

/** A suggestion must replace something, so an insertion takes in the line before it, or at the start the one after. */
export function suggestedEdits({ oldLines, replacements }: FileDiff): LineEdit[] {
  const bare = (lines: string[]): string[] => lines.map((line) => line.replace(/\r?\n$/, ''));
  return replacements.map(({ at, count, added }) => {
    const start = count > 0 ? at : Math.max(0, at - 1);
    const removed = oldLines.slice(start, start + Math.max(1, count));
    const lines = count > 0 ? added : at > 0 ? [...removed, ...added] : [...added, ...removed];
    return { line: start + 1, removed: bare(removed), added: bare(lines) };
  });
}
