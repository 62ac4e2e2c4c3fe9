// Explains why a comparison or a search did not hold, and says what the eye cannot see.
import { stripVTControlCharacters } from 'node:util';
import { findMatches } from '../match/pattern.js';
import type { Box } from '../results/types.js';
import type { ScriptState } from '../script/state.js';
import { countNewlines, lineEnd, lineStart, toBytes, toText } from '../util/bytes.js';
import { expand, quotePattern } from '../util/expand.js';

/** Hints are worked out on the shared thread, so only for texts up to this size. */
const HINT_BYTES = 256 * 1024;

const withoutCr = (text: string): string => text.replaceAll('\r\n', '\n');
const trimLines = (text: string): string =>
  text
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n');

const INVISIBLE_DIFFERENCES: [hint: string, normalise: (text: string) => string][] = [
  ['only the line endings differ (CRLF and LF)', withoutCr],
  [
    'only the final newline differs; every section of an archive ends with one',
    (text) => text.replace(/\n$/, ''),
  ],
  ['only trailing spaces differ', trimLines],
  [
    'only blank lines at the end differ; those before the next marker belong to the section',
    (text) => text.trimEnd(),
  ],
  ['only colour codes differ; try env NO_COLOR=1', stripVTControlCharacters],
  ['only a byte-order mark differs', (text) => text.replace(/^\ufeff/, '')],
  ['only the Unicode normal form differs', (text) => text.normalize()],
  ['only white space differs', (text) => text.replace(/\s+/g, '')],
];

/** The diff of two texts that differ, without their secrets. */
export async function diffEvidence(
  state: ScriptState,
  [expected, expectedName]: [Buffer, string],
  [actual, actualName]: [Buffer, string],
): Promise<{ evidence?: Box[]; hints: string[] }> {
  const { redactor } = state.log.settings;
  const [before, after] = [redactor.bytes(expected), redactor.bytes(actual)];
  if (before.equals(after)) return { hints: ['they differ only in a secret, which is hidden'] };
  const { diffText } = await import('../match/diff.js');
  const title = `- expected (${expectedName})  + actual (${actualName})`;
  return { evidence: [{ kind: 'diff', title, text: diffText(before, after) }], hints: [] };
}

export function comparisonHints(
  state: ScriptState,
  expectedBytes: Buffer,
  actualBytes: Buffer,
  isScript = true,
): string[] {
  if (Math.max(expectedBytes.length, actualBytes.length) > HINT_BYTES) return [];
  const [expected, actual] = [toText(expectedBytes), toText(actualBytes)];
  if (isScript && actual !== '' && expand(expected, state.env.get) === actual) {
    return ['they are equal once variables are expanded: use cmpenv'];
  }
  const found = INVISIBLE_DIFFERENCES.find(([, normalise]) => normalise(expected) === normalise(actual));
  // What follows a semicolon is advice on scripts.
  return found ? [isScript ? found[0] : found[0].replace(/;.*/, '')] : [];
}

/** Why `pattern` may have missed in the text called `name`. */
export async function searchHints(
  state: ScriptState,
  pattern: string,
  name: string,
  bytes: Buffer,
): Promise<string[]> {
  if (bytes.length > HINT_BYTES) return [];
  const text = toText(bytes);
  const other = name === 'stdout' ? 'stderr' : name === 'stderr' ? 'stdout' : undefined;
  const guesses: [hint: string, pattern: string, bytes: Buffer][] = [
    ['it matches without the CR that ends each line; write \\r?$', pattern, toBytes(withoutCr(text))],
    ['it matches without the trailing spaces', pattern, toBytes(trimLines(text))],
    [
      'it matches without the colour codes; try env NO_COLOR=1',
      pattern,
      toBytes(stripVTControlCharacters(text)),
    ],
    [
      'it is there as plain text, but this is a pattern: put it between \\Q and \\E',
      quotePattern(pattern),
      bytes,
    ],
    ['it matches if case is ignored: start it with (?i)', `(?i)${pattern}`, bytes],
  ];
  if (other && state[other].length <= HINT_BYTES)
    guesses.push([`it matches in ${other}`, pattern, state[other]]);
  for (const [hint, variant, input] of guesses) {
    if ((await findMatches(variant, input, 'any', state.signal)).count > 0) return [hint];
  }
  return [];
}

/** The line that shares the most pairs of letters with the pattern's plain text, if it shares enough. */
export function closestLine(
  state: ScriptState,
  pattern: string,
  name: string,
  bytes: Buffer,
): Box | undefined {
  const plain = pattern
    .replace(/\\(\W)|\\\w|\[[^\]]*\]|\(\?\w*:?|\{[\d,]+\}|[.*+?()|^$]/g, '$1')
    .toLowerCase();
  const pairs = new Set(
    Array.from({ length: Math.min(plain.length - 1, 200) }, (_, i) => plain.slice(i, i + 2)),
  );
  const searched = state.log.settings.redactor.bytes(bytes).subarray(0, HINT_BYTES);
  const lines = toText(searched).replace(/\n$/, '').split('\n');
  if (lines.length < 2) return undefined;
  let best = { score: pairs.size / 3, index: -1 };
  for (const [index, line] of lines.entries()) {
    const lower = line.toLowerCase();
    // Among equals, the line nearest in length wins.
    let score = 1 / (2 + Math.abs(line.length - plain.length));
    for (const pair of pairs) if (lower.includes(pair)) score++;
    if (score >= 1 && score > best.score) best = { score, index };
  }
  const text = lines[best.index]?.slice(0, 2000);
  if (text === undefined) return undefined;
  return { kind: 'output', title: `closest: line ${best.index + 1} of ${name}`, text };
}

/** The line in which a match starts, and its number. */
export function matchedLine(bytes: Buffer, start: number): { number: number; line: Buffer } {
  const line = bytes.subarray(lineStart(bytes, start), lineEnd(bytes, start));
  return { number: countNewlines(bytes, 0, start) + 1, line };
}
