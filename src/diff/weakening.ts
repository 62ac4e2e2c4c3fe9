// Tells whether a check, or its expected text, lets more pass than it did.
import type { Check, Outline } from '../formats/outline/index.js';
import type { Loss } from '../results/changes/test-diff.js';
import type { Hunk } from '../results/changes/types.js';
import { changedLines } from '../results/changes/words.js';

interface Outlines {
  old: Outline;
  fresh: Outline;
}

const ANY_LINES = /^[\s>]*\.\.\.\s*$/;

/** An inverted check counts as weakened, because what it asked for is no longer asked for. */
export function lossOfCheck(old: Check, fresh: Check, outlines: Outlines): Loss['kind'] | undefined {
  if (fresh.conditions?.some((condition) => !old.conditions?.includes(condition))) return 'skipped';
  if (fresh.strictness < old.strictness || Boolean(fresh.isNegated) !== Boolean(old.isNegated))
    return 'weakened';
  const [before, after] = [old.pattern, fresh.pattern];
  if (before === undefined || after === undefined || before === after) return undefined;
  // What must be absent is the more easily so, the more it says.
  const isLooser = old.isNegated
    ? after.includes(before)
    : before.includes(after) ||
      after === '.' ||
      outlines.fresh.wildcardsIn(after, 'pattern') > outlines.old.wildcardsIn(before, 'pattern');
  return isLooser ? 'weakened' : undefined;
}

/** This gives the lines that have gained a wildcard, each with its index among those that the hunk adds. */
export function newWildcards(hunk: Hunk, outlines: Outlines): { at: number; old: string; fresh: string }[] {
  return changedLines(hunk).flatMap(({ removed, added }) => {
    if (added === undefined) return [];
    const [old = '', fresh = ''] = [hunk.removed[removed ?? -1], hunk.added[added]].map((text) =>
      text?.trimEnd(),
    );
    // A new line with a wildcard asks for more output, unless it stands for any lines.
    if (removed === undefined && !ANY_LINES.test(fresh)) return [];
    const hasGained =
      outlines.fresh.wildcardsIn(fresh, 'expected') > outlines.old.wildcardsIn(old, 'expected');
    return hasGained ? { at: added, old, fresh } : [];
  });
}
