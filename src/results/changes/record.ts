// Works out the hunks by which one content of a file becomes another.
import { createHash } from 'node:crypto';
import { countNewlines, EMPTY, LF, lineEnd, lineStart, replaceBytes, splitLines } from '../../util/bytes.js';
import { lineAt } from '../../util/line-index.js';
import { oncePer } from '../../util/once-per.js';
import { alignItems } from './align.js';
import { marginBefore, type MarginRule, marginRule } from './margins.js';
import type { ChangedFile, Hunk } from './types.js';

export const CONTEXT = 3;
/** Beyond this the texts are too different to be worth aligning. */
const MAX_EDITS = 1000;

/** A range of whole lines, in bytes, and the text that takes its place. */
export interface Splice {
  start: number;
  end: number;
  text: Buffer;
}

export interface RecordSettings {
  /** The file is a test of this format, and not a file beside one. */
  format?: string;
}

/** A checkout on Windows may have other line endings, and the same digest. */
export const fileDigest = oncePer((content: Buffer): string =>
  createHash('sha256')
    .update(replaceBytes(content, '\r\n', '\n'))
    .digest('hex')
    .slice(0, 32),
);

/** `file` is the name to record, and undefined stands for no file. */
export function changedFile(
  file: string,
  before: Buffer | undefined,
  after: Buffer | undefined,
  settings: RecordSettings = {},
): ChangedFile {
  const old = before ?? EMPTY;
  return {
    ...splicedFile(file, old, [{ start: 0, end: old.length, text: after ?? EMPTY }], settings),
    kind: before && after ? 'changed' : after ? 'new' : 'deleted',
    digest: before && fileDigest(before),
  };
}

/** This takes time for the splices alone, which are in order, however large the rest of the file is. */
export function splicedFile(
  file: string,
  old: Buffer,
  splices: readonly Splice[],
  { format }: RecordSettings = {},
): ChangedFile {
  const rule = marginRule(format, old);
  const hunks = splices.flatMap((splice) => hunksOf(old, narrowed(old, splice), rule));
  return { file, kind: 'changed', digest: fileDigest(old), hunks };
}

/** Without the lines at either end that stay the same. */
function narrowed(old: Buffer, { start, end, text }: Splice): Splice {
  const most = Math.min(end - start, text.length);
  let [head, tail] = [0, 0];
  while (head < most && old[start + head] === text[head]) head++;
  head = lineStart(text, head);
  while (tail < most - head && old[end - tail - 1] === text[text.length - tail - 1]) tail++;
  const startsLine = (bytes: Buffer, at: number, first: number): boolean =>
    at === first || bytes[at - 1] === LF;
  while (
    tail > 0 &&
    !(startsLine(old, end - tail, start + head) && startsLine(text, text.length - tail, head))
  )
    tail--;
  return { start: start + head, end: end - tail, text: text.subarray(head, text.length - tail) };
}

function hunksOf(old: Buffer, { start, end, text }: Splice, rule: MarginRule | undefined): Hunk[] {
  let [from, to] = [start, end];
  for (let count = 0; count < CONTEXT; count++)
    [from, to] = [from && lineStart(old, from - 1), lineEnd(old, to)];
  const lines = splitLines(old.subarray(from, to));
  const first = countNewlines(old, from, start);
  const oldLines = lines.slice(first, lines.length - splitLines(old.subarray(end, to)).length);
  const firstLine = lineAt(old, from);
  let margin = rule && marginBefore(old, start, rule);
  let searched = 0;
  return replacements(oldLines, splitLines(text)).map(({ at, count, added }) => {
    for (; rule && searched < at; searched++) margin = rule(oldLines[searched] ?? '') ?? margin;
    const place = first + at;
    const removed = lines.slice(place, place + count);
    const isUnended = removed.at(-1)?.endsWith('\n') === false;
    return {
      line: firstLine + place,
      removed,
      added,
      before: lines.slice(Math.max(0, place - CONTEXT), place),
      after: lines.slice(place + count, place + count + CONTEXT),
      margin: isUnended ? margin : margin || undefined,
      encoding: ENCODINGS[old.toString('hex', 0, 2)],
    };
  });
}

const ENCODINGS: Partial<Record<string, Hunk['encoding']>> = { fffe: 'utf-16le', feff: 'utf-16be' };

function replacements(
  oldLines: string[],
  newLines: string[],
): { at: number; count: number; added: string[] }[] {
  if (oldLines.length + newLines.length === 0) return [];
  const mayAlign = Math.abs(oldLines.length - newLines.length) <= MAX_EDITS;
  const runs = mayAlign ? alignItems(oldLines, newLines, MAX_EDITS) : undefined;
  if (!runs) return [{ at: 0, count: oldLines.length, added: newLines }];
  const found: ReturnType<typeof replacements> = [];
  let [at, taken] = [0, 0];
  for (const { added, removed, count } of runs) {
    if (added || removed) {
      let last = found.at(-1);
      if (!last || last.at + last.count !== at) found.push((last = { at, count: 0, added: [] }));
      if (added) for (const line of newLines.slice(taken, taken + count)) last.added.push(line);
      else last.count += count;
    }
    if (!added) at += count;
    if (!removed) taken += count;
  }
  return found;
}
