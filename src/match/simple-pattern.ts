// Most patterns are text with a few anchors and repeats. On ASCII, JavaScript's RegExp gives those the same
// answers as Go does, and compiles them in a fraction of the time.
import { isAscii } from 'node:buffer';
import type { Matches, Question } from './regexp.js';

/** An anchor, or one character or class with at most one repeat. There are no groups and no alternatives. */
const TERM = /([$^])|([\w !"#%&',/:;<=>@`~.-]|\\[dwsnrt]|\\[!-/:-@[-`{-~])([*+?]?)/y;

/** Where the same spelling means something else in JavaScript. */
const RESPELLED: Record<string, string> = {
  '^': '(?<![^\\n])',
  $: '(?![^\\n])',
  '.': '[^\\n]',
  '\\s': '[\\t\\n\\f\\r ]',
};

/** Backtracking takes up to this many steps, at a nanosecond or so each. */
const MAX_STEPS = 20_000_000;

/** Undefined if the pattern is not that simple, or the text is not ASCII, or it could take long. */
export function searchSimply(bytes: Buffer, pattern: string, question: Question): Matches | undefined {
  let source = '';
  let steps = bytes.length * pattern.length;
  for (TERM.lastIndex = 0; TERM.lastIndex < pattern.length;) {
    const match = TERM.exec(pattern);
    if (!match) return undefined;
    const atom = match[1] ?? match[2] ?? '';
    source += (RESPELLED[atom] ?? atom) + (match[3] ?? '');
    if (match[3]) steps *= bytes.length + 1;
  }
  if (!(steps <= MAX_STEPS && isAscii(bytes))) return undefined;

  const text = bytes.toString('latin1');
  const regexp = new RegExp(source, 'g');
  const matches: Matches = { count: 0 };
  for (let lastEnd = -1, match; (match = regexp.exec(text));) {
    matches.start ??= match.index;
    // Go does not count an empty match that touches the match before it.
    if (regexp.lastIndex !== lastEnd) matches.count++;
    if (question !== 'all') break;
    lastEnd = regexp.lastIndex;
    if (match[0] === '') regexp.lastIndex++;
  }
  return matches;
}
