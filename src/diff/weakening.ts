// Tells whether a check, or its expected text, lets more pass than it did.
import type { OutlinedCheck, Outline } from '../formats/outline/index.js';
import type { TestLoss } from '../results/changes/test-diff.js';
import type { Hunk } from '../results/changes/types.js';
import { replacedWords } from '../results/changes/line-words.js';
import { changedLines } from '../results/changes/words.js';

interface Outlines {
  old: Outline;
  fresh: Outline;
}

const ANY_LINES = /^[\s>]*\.\.\.\s*$/;
const [WILDCARD_START, WILDCARD_END] = [/^\s*(?:\[\.\.\]|\.?\*|\.\+)/, /(?:\[\.\.\]|\*|\.\+)\s*$/];

/** An inverted check counts as weakened, because what it asked for is no longer asked for. */
export function lossOfCheck(
  old: OutlinedCheck,
  fresh: OutlinedCheck,
  outlines: Outlines,
): TestLoss['kind'] | undefined {
  if (fresh.conditions?.some((condition) => !old.conditions?.includes(condition))) return 'skipped';
  if (fresh.strictness < old.strictness || Boolean(fresh.isNegated) !== Boolean(old.isNegated))
    return 'weakened';
  const [before, after] = [old.pattern, fresh.pattern];
  if (before === undefined || after === undefined || before === after) return undefined;
  // What must be absent is the more easily so, the more it says.
  const isLooser = old.isNegated
    ? after.includes(before) || before === '.'
    : before.includes(after) ||
      after === '.' ||
      anchorsOf(after) < anchorsOf(before) ||
      (outlines.fresh.wildcardsIn(after, 'pattern') > 0 && isSwallowing(before, after)) ||
      outlines.fresh.wildcardsIn(after, 'pattern') > outlines.old.wildcardsIn(before, 'pattern');
  return isLooser ? 'weakened' : undefined;
}

/** This gives the lines that have gained a wildcard or lost text to one, each with its index among those that the hunk adds. */
export function newWildcards(hunk: Hunk, outlines: Outlines): { at: number; old: string; fresh: string }[] {
  return changedLines(hunk).flatMap(({ removed, added }) => {
    if (added === undefined) {
      // Lines that go from beside a wildcard for any lines may still be printed, unchecked.
      const beside = [hunk.before.at(-1), hunk.after[0]].find((text = '') => ANY_LINES.test(text))?.trimEnd();
      const isSwallowed =
        beside &&
        removed === 0 &&
        hunk.added.length === 0 &&
        outlines.fresh.wildcardsIn(beside, 'expected') > 0;
      return isSwallowed ? { at: 0, old: hunk.removed[0] ?? '', fresh: beside } : [];
    }
    const [old = '', fresh = ''] = [hunk.removed[removed ?? -1], hunk.added[added]].map((text) =>
      text?.trimEnd(),
    );
    // A new line with a wildcard asks for more output, unless it stands for any lines.
    if (removed === undefined && !ANY_LINES.test(fresh)) return [];
    const count = outlines.fresh.wildcardsIn(fresh, 'expected');
    const isLooser =
      count > outlines.old.wildcardsIn(old, 'expected') || (count > 0 && isSwallowing(old, fresh));
    return isLooser ? { at: added, old, fresh } : [];
  });
}

/** One piece of the line has gone, and a wildcard that was next to it now stands for it too. */
function isSwallowing(old: string, fresh: string): boolean {
  const [first, ...others] = replacedWords(old, fresh);
  if (!first || first[1] !== '' || others.length > 0 || first[0].trim() === '') return false;
  const at = old.indexOf(first[0]);
  return WILDCARD_END.test(old.slice(0, at)) || WILDCARD_START.test(old.slice(at + first[0].length));
}

function anchorsOf(pattern: string): number {
  return Number(/^(?:\(\?\w+\))?(?:\^|\\A)/.test(pattern)) + Number(/(?:(?<!\\)\$|\\z|\\n)$/.test(pattern));
}
