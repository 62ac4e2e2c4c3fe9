// Works out the hunks by which one content of a file becomes another.
import { diffArrays } from 'diff';
import { createHash } from 'node:crypto';
import { countNewlines, EMPTY, LF, lineEnd, lineStart, replaceBytes, splitLines } from '../../util/bytes.js';
import { lineAt } from '../../util/line-index.js';
import { oncePer } from '../../util/once-per.js';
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
  /** The file is a transcript, in which output has the indent of the `$` above it. */
  hasMargins?: boolean;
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
  { hasMargins = false }: RecordSettings = {},
): ChangedFile {
  const hunks = splices.flatMap((splice) => hunksOf(old, narrowed(old, splice), hasMargins));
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

function hunksOf(old: Buffer, { start, end, text }: Splice, hasMargins: boolean): Hunk[] {
  let [from, to] = [start, end];
  for (let count = 0; count < CONTEXT; count++)
    [from, to] = [from && lineStart(old, from - 1), lineEnd(old, to)];
  const lines = splitLines(old.subarray(from, to));
  const first = countNewlines(old, from, start);
  const oldLines = lines.slice(first, lines.length - splitLines(old.subarray(end, to)).length);
  const firstLine = lineAt(old, from);
  let margin = hasMargins ? marginBefore(old, start) : undefined;
  let searched = 0;
  return replacements(oldLines, splitLines(text)).map(({ at, count, added }) => {
    for (; hasMargins && searched < at; searched++)
      margin = PROMPT.exec(oldLines[searched] ?? '')?.[1] ?? margin;
    const place = first + at;
    return {
      line: firstLine + place,
      removed: lines.slice(place, place + count),
      added,
      before: lines.slice(Math.max(0, place - CONTEXT), place),
      after: lines.slice(place + count, place + count + CONTEXT),
      margin: margin || undefined,
      encoding: ENCODINGS[old.toString('hex', 0, 2)],
    };
  });
}

const ENCODINGS: Partial<Record<string, Hunk['encoding']>> = { fffe: 'utf-16le', feff: 'utf-16be' };
const PROMPT = /^([ \t>]*)\$\s/;

function marginBefore(old: Buffer, offset: number): string | undefined {
  for (let end = offset; end > 0;) {
    const start = lineStart(old, end - 1);
    const margin = PROMPT.exec(old.toString('latin1', start, Math.min(end, start + 80)))?.[1];
    if (margin !== undefined) return margin;
    end = start;
  }
  return undefined;
}

function replacements(
  oldLines: string[],
  newLines: string[],
): { at: number; count: number; added: string[] }[] {
  if (oldLines.length + newLines.length === 0) return [];
  const mayAlign = Math.abs(oldLines.length - newLines.length) <= MAX_EDITS;
  const runs = mayAlign ? diffArrays(oldLines, newLines, { maxEditLength: MAX_EDITS }) : undefined;
  if (!runs) return [{ at: 0, count: oldLines.length, added: newLines }];
  const found: ReturnType<typeof replacements> = [];
  let at = 0;
  for (const { added, removed, count, value } of runs) {
    if (added || removed) {
      let last = found.at(-1);
      if (!last || last.at + last.count !== at) found.push((last = { at, count: 0, added: [] }));
      if (added) last.added = last.added.concat(value);
      else last.count += count;
    }
    if (!added) at += count;
  }
  return found;
}
