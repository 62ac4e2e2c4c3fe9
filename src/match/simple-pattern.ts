// Most patterns are text with a few anchors and repeats. On ASCII, JavaScript's RegExp gives those the same
// answers as Go does, and compiles them in a fraction of the time.
import { isAscii } from 'node:buffer';
import { backtrack, type PatternTerm } from './backtrack.js';
import type { Matches, Question } from './regexp.js';

/** Plain text, an anchor, or one character or class with at most one repeat. There are no groups and no alternatives. */
const TERM =
  /([\w !"#%&',/:;<=>@`~-]+)(?![*+?])|([$^])|([\w !"#%&',/:;<=>@`~.-]|\\[dwsnrt]|\\[!-/:-@[-`{-~])([*+?]?)/y;

/** Where the same spelling means something else in JavaScript. */
const RESPELLED = new Map([
  ['^', '(?<![^\\n])'],
  ['$', '(?![^\\n])'],
  ['.', '[^\\n]'],
  ['\\s', '[\\t\\n\\f\\r ]'],
]);

/** A RegExp takes up to this many steps, at a nanosecond or so each. */
const MAX_STEPS = 20_000_000;
/** Up to this many, it is not worth compiling one. */
const FEW_STEPS = 100_000;

type NextMatch = (from: number) => [start: number, end: number] | undefined;

/** Undefined if the pattern is not that simple, or the text is not ASCII, or it could take long. */
export function searchSimply(bytes: Buffer, pattern: string, question: Question): Matches | undefined {
  const terms: PatternTerm[] = [];
  let steps = bytes.length * pattern.length;
  for (TERM.lastIndex = 0; TERM.lastIndex < pattern.length;) {
    const match = TERM.exec(pattern);
    if (!match) return undefined;
    const repeat = match[4] ?? '';
    terms.push({ atom: match[1] ?? match[2] ?? match[3] ?? '', isText: match[1] !== undefined, repeat });
    if (repeat) steps *= bytes.length + 1;
  }
  if (!(steps <= MAX_STEPS && isAscii(bytes))) return undefined;

  const text = bytes.toString('latin1');
  const find: NextMatch = steps <= FEW_STEPS ? (from) => backtrack(terms, text, from) : compiled(terms, text);
  const matches: Matches = { count: 0 };
  for (let from = 0, lastEnd = -1, match; (match = find(from));) {
    const [start, end] = match;
    matches.start ??= start;
    // Go does not count an empty match that touches the match before it.
    if (end !== lastEnd) matches.count++;
    if (question !== 'all') break;
    lastEnd = end;
    from = end > start ? end : end + 1;
  }
  return matches;
}

function compiled(terms: readonly PatternTerm[], text: string): NextMatch {
  const regexp = new RegExp(
    terms.map(({ atom, repeat }) => (RESPELLED.get(atom) ?? atom) + repeat).join(''),
    'g',
  );
  return (from) => {
    regexp.lastIndex = from;
    const match = regexp.exec(text);
    return match ? [match.index, regexp.lastIndex] : undefined;
  };
}
