// Applies recorded hunks to a file that may have other line endings, and may have some of those hunks already.
import { splitLines, toBytes } from '../../util/bytes.js';
import { fileDigest } from './record.js';
import type { Hunk } from './types.js';

export type Applied =
  | { kind: 'applied'; content: Buffer }
  /** The file is neither what the hunks were made for, nor that with some of them. */
  | { kind: 'other-content' }
  /** The file is right, but the hunks are not ones that it could have. */
  | { kind: 'misfit' };

/** It is rare for a file to fit a hunk both ways, so few readings need be tried. */
const MAX_READINGS = 64;

/** `wanted` and `others` were all made for the content with that digest. Only the wanted ones are applied. */
export function applyHunks(
  content: Buffer,
  digest: string | undefined,
  wanted: readonly Hunk[],
  others: readonly Hunk[],
): Applied {
  const lines = splitLines(content);
  const byKey = new Map([...others, ...wanted].map((hunk) => [keyOf(hunk), hunk]));
  const all = [...byKey.values()].sort((a, b) => a.line - b.line || a.removed.length - b.removed.length);
  const isUntouched = fileDigest(content) === digest;
  const reading = isUntouched ? { old: lines, present: new Set<Hunk>() } : findReading(lines, all, digest);
  if (!reading) return { kind: 'other-content' };

  const { old, present } = reading;
  const keys = new Set(wanted.map(keyOf));
  const isCrlf = endsInCrlf(lines);
  const pieces: string[][] = [];
  /** These are indexes into the old lines and the file's, just past what has been taken. */
  let [end, taken] = [0, 0];
  let last: Hunk | undefined;
  for (const hunk of all.filter((each) => present.has(each) || keys.has(keyOf(each)))) {
    const start = hunk.line - 1;
    const isApart = start >= end && !(last?.line === hunk.line && hunk.removed.length === 0);
    if (!isApart || !fitsOld(old, hunk)) return { kind: 'misfit' };
    const at = taken + start - end;
    const length = present.has(hunk) ? hunk.added.length : hunk.removed.length;
    pieces.push(
      lines.slice(taken, at),
      present.has(hunk) ? lines.slice(at, at + length) : addedLines(hunk, isCrlf),
    );
    [end, taken, last] = [start + hunk.removed.length, at + length, hunk];
  }
  const result = [...pieces, lines.slice(taken)].flat();
  const areLines = result.every((line, at) =>
    (at === result.length - 1 ? /^[^\n]*\n?$/ : /^[^\n]*\n$/).test(line),
  );
  return areLines ? { kind: 'applied', content: toBytes(result.join('')) } : { kind: 'misfit' };
}

/** `old` is the file without the hunks that are `present` in it. */
interface FileReading {
  old: string[];
  present: Set<Hunk>;
}

/** The digest decides: a reading is right only if taking its hunks back gives the old content. */
function findReading(
  lines: string[],
  hunks: readonly Hunk[],
  digest: string | undefined,
): FileReading | undefined {
  /** Each set has the hunks that are taken to be absent, although the file fits them. */
  const guesses = [new Set<Hunk>()];
  for (const absent of guesses) {
    const { doubtful, ...reading } = takeBack(lines, hunks, absent);
    if (fileDigest(toBytes(reading.old.join(''))) === digest) return reading;
    const latest = Math.max(0, ...[...absent].map(({ line }) => line));
    const later = doubtful.filter(({ line }) => line >= latest);
    guesses.push(...later.slice(0, MAX_READINGS - guesses.length).map((hunk) => new Set([...absent, hunk])));
  }
  return undefined;
}

function takeBack(
  lines: string[],
  hunks: readonly Hunk[],
  absent: ReadonlySet<Hunk>,
): FileReading & { doubtful: Hunk[] } {
  const [present, doubtful, pieces]: [Set<Hunk>, Hunk[], string[][]] = [new Set(), [], []];
  let [end, taken] = [0, 0];
  for (const [index, hunk] of hunks.entries()) {
    const { line, removed, added, after } = hunk;
    const at = taken + line - 1 - end;
    // The lines that follow tell an insertion or a removal from its absence, up to where the next hunk may change them.
    const steady = after.slice(0, Math.max(0, (hunks[index + 1]?.line ?? Infinity) - line - removed.length));
    const has = (own: string[]): boolean => hasLines(lines, at, [...own, ...steady]);
    // The digest cannot show a change of line endings alone, and it does no harm to make one twice.
    const isSeen = removed.length !== added.length || !hasLines(removed, 0, added);
    if (at < taken || absent.has(hunk) || !isSeen || !has(added)) continue;
    if (has(removed)) doubtful.push(hunk);
    present.add(hunk);
    pieces.push(lines.slice(taken, at), removed);
    [end, taken] = [line - 1 + removed.length, at + added.length];
  }
  return { old: [...pieces, lines.slice(taken)].flat(), present, doubtful };
}

function fitsOld(old: string[], { line, before, removed, after }: Hunk): boolean {
  return hasLines(old, line - 1 - before.length, [...before, ...removed, ...after]);
}

function hasLines(lines: string[], at: number, wanted: string[]): boolean {
  return (
    at >= 0 &&
    at + wanted.length <= lines.length &&
    wanted.every((line, index) => withLf(line) === withLf(lines[at + index] ?? ''))
  );
}

/** The lines are converted only if the two checkouts differ, since output may have line endings of its own. */
function addedLines({ before, removed, after, added }: Hunk, isCrlf: boolean | undefined): string[] {
  const wasCrlf = endsInCrlf([...before, ...removed, ...after]);
  if (isCrlf === true && wasCrlf === false) return added.map((line) => withLf(line).replace(/\n$/, '\r\n'));
  return isCrlf === false && wasCrlf === true ? added.map(withLf) : added;
}

/** It is undefined for lines with both endings, or with none. */
function endsInCrlf(lines: string[]): boolean | undefined {
  const kinds = new Set(lines.filter((line) => line.endsWith('\n')).map((line) => line.endsWith('\r\n')));
  return kinds.size === 1 ? kinds.has(true) : undefined;
}

function keyOf({ line, removed, added }: Hunk): string {
  return JSON.stringify([line, removed.map(withLf), added.map(withLf)]);
}

function withLf(line: string): string {
  return line.endsWith('\r\n') ? `${line.slice(0, -2)}\n` : line;
}
