// Aligns two lists of lines or words. Of alignments that are equally short, it takes one that replaces in place.
import { diffArrays } from 'diff';

/** So many items in a row are added, are removed, or stay. */
export interface AlignedRun {
  added: boolean;
  removed: boolean;
  count: number;
}

/**
 * A plain diff reads `old new` → `new new` as a word dropped and another added, which would make a rename depend on
 * its neighbours. The result is undefined beyond `maxEdits`.
 */
export function alignItems(old: string[], fresh: string[], maxEdits: number): AlignedRun[] | undefined {
  const most = Math.min(old.length, fresh.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === fresh[head]) head++;
  while (tail < most - head && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  const [left, right] = [old.slice(head, old.length - tail), fresh.slice(head, fresh.length - tail)];
  const runs: AlignedRun[] | undefined = diffArrays(left, right, { maxEditLength: maxEdits });
  if (!runs) return undefined;
  const inPlace =
    left.length === right.length
      ? left.flatMap((item, at): AlignedRun[] =>
          item === right[at]
            ? [kept(1)]
            : [
                { added: false, removed: true, count: 1 },
                { added: true, removed: false, count: 1 },
              ],
        )
      : runs;
  return [kept(head), ...(editsOf(inPlace) <= editsOf(runs) ? inPlace : runs), kept(tail)];
}

function kept(count: number): AlignedRun {
  return { added: false, removed: false, count };
}

function editsOf(runs: AlignedRun[]): number {
  return runs.reduce((sum, { added, removed, count }) => sum + (added || removed ? count : 0), 0);
}
