// Chooses the lines of one change that show what it replaces, each replacement once.
import type { ChangedFile, Hunk } from '../../results/changes/types.js';
import { type ChangedLine, changedLines, readable, replacementKey } from '../../results/changes/words.js';
import { oneLine, plural, shorten, visible } from '../../util/text.js';
import { byRarity } from './rarity.js';

export interface Example {
  /** The first changed line that it shows is here. The file is relative to the repository's root. */
  file: string;
  line: number;
  /** These are the printable rows of a unified diff. A row `@@ place @@` starts each later piece. */
  diff: string;
}

const [MAX_ROWS, MAX_COLUMNS, CONTEXT] = [40, 200, 2];

/** These lines of one hunk are shown together. */
interface ExamplePiece {
  file: string;
  hunks: readonly Hunk[];
  index: number;
  /** This is the readable form of `hunks[index]`, and `all` has its changed lines. */
  hunk: Hunk;
  all: readonly ChangedLine[];
  telling: ChangedLine[];
}

/** `wanted` has the keys of the replacements to show. Those with the fewest uses come first. */
export function exampleOf(
  files: readonly ChangedFile[],
  wanted: ReadonlySet<string>,
  usesOf: (key: string) => number = () => 0,
): Example {
  const rows: string[] = [];
  let first: Pick<Example, 'file' | 'line'> | undefined;
  let leftOut = 0;
  /** `end` is the line of the old file after the last that is shown. */
  let last: { file: string; index: number; end: number } | undefined;
  for (const { file, hunks, index, hunk, all, telling } of piecesOf(files, wanted, usesOf)) {
    const shown = telling.slice(0, Math.max(0, Math.floor((MAX_ROWS - rows.length) / 2)));
    leftOut += telling.length - shown.length;
    if (shown.length === 0) continue;
    const reached = last?.file === file && last.index < index ? last.end : 0;
    const line = hunk.line + (shown[0]?.removed ?? 0);
    // Context is of the old file, so it stops short of another hunk's lines.
    const [previous, next] = [hunks[index - 1], hunks[index + 1]];
    const free = Math.max(reached, previous ? previous.line + previous.removed.length : 0);
    const end = hunk.line + hunk.removed.length;
    const above = shown[0] === all[0] ? Math.min(CONTEXT, hunk.before.length, hunk.line - free) : 0;
    const below = shown.at(-1) === all.at(-1) ? Math.min(CONTEXT, (next?.line ?? Infinity) - end) : 0;
    if (first && line - above !== reached)
      rows.push(`@@ ${file === first.file ? 'line ' : `${oneLine(file)}:`}${line} @@`);
    first ??= { file, line };
    rows.push(
      ...hunk.before.slice(hunk.before.length - above).map((text) => row(' ', text)),
      ...changedRows(hunk, shown),
      ...hunk.after.slice(0, below).map((text) => row(' ', text)),
    );
    last = { file, index, end: end + below };
  }
  if (leftOut > 0) rows.push(`… ${plural(leftOut, 'more changed line')} …`);
  return { file: files[0]?.file ?? '', line: 1, ...first, diff: rows.join('\n') };
}

function piecesOf(
  files: readonly ChangedFile[],
  wanted: ReadonlySet<string>,
  usesOf: (key: string) => number,
): ExamplePiece[] {
  const unseen = new Set(wanted);
  const pieces = files.flatMap(({ file, hunks }) =>
    hunks.map(readable).flatMap((hunk, index) => {
      const all = changedLines(hunk);
      const lines = all.flatMap((line) => {
        const keys = line.replacements.map(replacementKey).filter((key) => unseen.delete(key));
        return keys.length > 0
          ? { line, uses: keys.reduce((least, key) => Math.min(least, usesOf(key)), Infinity) }
          : [];
      });
      return byRarity(lines, ({ uses }) => uses).map((same) => ({
        file,
        hunks,
        index,
        hunk,
        all,
        telling: same.map(({ line }) => line),
        uses: same[0]?.uses ?? 0,
      }));
    }),
  );
  return byRarity(pieces, ({ uses }) => uses).flat();
}

function changedRows({ removed, added }: Hunk, lines: readonly ChangedLine[]): string[] {
  const sides = lines.map((line) => [removed[line.removed ?? -1], added[line.added ?? -1]] as const);
  const starts = sides.map(([old = '', fresh = '']) => {
    let same = 0;
    while (same < old.length && old[same] === fresh[same]) same++;
    return same > MAX_COLUMNS / 2 ? same - MAX_COLUMNS / 4 : 0;
  });
  return (['-', '+'] as const).flatMap((sign, side) =>
    sides.flatMap((texts, at) => (texts[side] === undefined ? [] : row(sign, texts[side], starts[at]))),
  );
}

/** A long line is shown from a little before its first difference. */
function row(sign: string, text: string, start = 0): string {
  const shown = text.slice(start, start + 2 * MAX_COLUMNS).replace(/\r?\n$/, '');
  return shorten(sign + (start > 0 ? '…' : '') + visible(shown), MAX_COLUMNS);
}
