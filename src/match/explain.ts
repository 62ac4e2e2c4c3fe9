// Explains why a comparison or a search failed, and says what the eye cannot see.
import { stripVTControlCharacters } from 'node:util';
import { type Box, type DiffSides, diffTitle } from '../util/box.js';
import { countNewlines, lineEnd, lineStart, toBytes, toText } from '../util/bytes.js';
import { Deferred } from '../util/deferred.js';
import type { Evidence } from '../util/diagnostic.js';
import { expand, type Lookup, quotePattern } from '../util/expand.js';
import { findMatches } from './pattern.js';

/** Hints are worked out on the shared thread, so only for texts up to this size. */
const HINT_BYTES = 256 * 1024;

const withoutCr = (text: string): string => text.replaceAll('\r\n', '\n');
const trimLines = (text: string): string =>
  text
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n');

/** `advice` is for txtar scripts. */
const INVISIBLE_DIFFERENCES: { hint: string; advice?: string; normalise: (text: string) => string }[] = [
  { hint: 'only the line endings differ (CRLF and LF)', normalise: withoutCr },
  {
    hint: 'only the final newline differs',
    advice: 'every section of an archive ends with one',
    normalise: (text) => text.replace(/\n$/, ''),
  },
  { hint: 'only trailing spaces differ', normalise: trimLines },
  {
    hint: 'only blank lines at the end differ',
    advice: 'those before the next marker belong to the section',
    normalise: (text) => text.trimEnd(),
  },
  { hint: 'only colour codes differ', advice: 'try env NO_COLOR=1', normalise: stripVTControlCharacters },
  { hint: 'only a byte-order mark differs', normalise: (text) => text.replace(/^\ufeff/, '') },
  { hint: 'only the Unicode normal form differs', normalise: (text) => text.normalize() },
  { hint: 'only white space differs', normalise: (text) => text.replace(/\s+/g, '') },
];

/** The diff of two texts that differ. `cutLines` is as for `diffText`. */
export async function diffEvidence(
  sides: DiffSides,
  expected: Buffer,
  actual: Buffer,
  cutLines = 0,
): Promise<Evidence> {
  const { diffText } = await import('./diff.js');
  return Deferred.of([expected, actual], ([before, after]): Box | { hint: string } =>
    before.equals(after)
      ? { hint: 'they differ only in a secret, which is hidden' }
      : { kind: 'diff', title: diffTitle(sides), text: diffText(before, after, cutLines), sides },
  );
}

/** `variables` are those of a txtar script, which also gets advice on what to write. */
export function comparisonHints(expectedBytes: Buffer, actualBytes: Buffer, variables?: Lookup): string[] {
  if (Math.max(expectedBytes.length, actualBytes.length) > HINT_BYTES) return [];
  const [expected, actual] = [toText(expectedBytes), toText(actualBytes)];
  if (variables && actual !== '' && expand(expected, variables) === actual)
    return ['they are equal once variables are expanded: use cmpenv'];
  const found = INVISIBLE_DIFFERENCES.find(({ normalise }) => normalise(expected) === normalise(actual));
  return found ? [variables && found.advice ? `${found.hint}; ${found.advice}` : found.hint] : [];
}

/** Why `pattern` may have missed. `other` is the stream that was not searched. */
export async function searchHints(
  pattern: string,
  bytes: Buffer,
  other: { name: string; bytes: Buffer } | undefined,
  signal: AbortSignal,
): Promise<string[]> {
  if (bytes.length > HINT_BYTES) return [];
  const text = toText(bytes);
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
  if (other && other.bytes.length <= HINT_BYTES)
    guesses.push([`it matches in ${other.name}`, pattern, other.bytes]);
  for (const [hint, variant, input] of guesses) {
    if ((await findMatches(variant, input, 'any', signal)).count > 0) return [hint];
  }
  return [];
}

/** The line that shares the most pairs of letters with the pattern's plain text, if it shares enough. */
export function closestLine(pattern: string, name: string, bytes: Buffer): Evidence {
  return Deferred.of([bytes], ([redacted]) => closestIn(pattern, name, redacted.subarray(0, HINT_BYTES)));
}

function closestIn(pattern: string, name: string, searched: Buffer): Box | undefined {
  const plain = pattern
    .replace(/\\(\W)|\\\w|\[[^\]]*\]|\(\?\w*:?|\{[\d,]+\}|[.*+?()|^$]/g, '$1')
    .toLowerCase();
  const pairs = new Set(
    Array.from({ length: Math.min(plain.length - 1, 200) }, (_, i) => plain.slice(i, i + 2)),
  );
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

/** The number of the first line in which two texts differ. */
export async function differingLine(a: Buffer, b: Buffer): Promise<number> {
  const { firstDifference } = await import('./diff.js');
  return countNewlines(a, 0, firstDifference(a, b)) + 1;
}
