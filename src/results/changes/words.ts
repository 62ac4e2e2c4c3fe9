// What a change is, whatever surrounds it: the words that it replaces. Its id is the digest of those.
import { toBytes } from '../../util/bytes.js';
import { digest } from '../digest.js';
import { replacedWords, type Replacement } from './line-words.js';
import type { ChangedFile, Hunk } from './types.js';

export type { Replacement };

/** A changed line. The indexes are into its hunk's lines, and one is absent for a line that came or went. */
export interface ChangedLine {
  removed?: number;
  added?: number;
  replacements: Replacement[];
}

/** Few enough to type, and too many for anyone to find other output with the same id. */
const ID_LENGTH = 12;
const MAX_PAIRS = 2500;

export function changeId(files: readonly ChangedFile[]): string {
  return digest([...replacementsOf(files).keys()].sort()).slice(0, ID_LENGTH);
}

export function replacementKey(replacement: Replacement): string {
  return JSON.stringify(replacement);
}

/** The result has each once, by its key, in the order of the files. */
export function replacementsOf(files: readonly ChangedFile[]): Map<string, Replacement> {
  const all = new Map<string, Replacement>();
  for (const { kind, hunks } of files) {
    const own = hunks.flatMap(changedLines).flatMap(({ replacements }) => replacements);
    const ofEmptyFile: Replacement = kind === 'new' ? ['', '(an empty file)'] : ['(an empty file)', ''];
    for (const replacement of hunks.length > 0 ? own : [ofEmptyFile])
      all.set(replacementKey(replacement), replacement);
  }
  return all;
}

/** This gives a hunk of a UTF-16 file as the text that it is, and any other as it is. */
export function readable(hunk: Hunk): Hunk {
  const { encoding } = hunk;
  if (!encoding) return hunk;
  const decode = (lines: string[]): string[] =>
    lines.map((line) => {
      const bytes = toBytes(line);
      // In little-endian text, the second half of each newline starts the next line.
      const start = encoding === 'utf-16le' && bytes[0] === 0 ? 1 : 0;
      const whole = Buffer.concat([bytes.subarray(start), Buffer.alloc((bytes.length - start) % 2)]);
      return (encoding === 'utf-16be' ? whole.swap16() : whole).toString('utf16le');
    });
  const { line, removed, added, before, after } = hunk;
  return {
    line,
    removed: decode(removed),
    added: decode(added),
    before: decode(before),
    after: decode(after),
  };
}

export function changedLines(hunk: Hunk): ChangedLine[] {
  const { removed, added, margin = '' } = readable(hunk);
  const bare = (line: string): string => {
    const text = line.replace(/\r?\n$/, '');
    return text.startsWith(margin) ? text.slice(margin.length) : text === margin.trimEnd() ? '' : text;
  };
  const [old, fresh] = [removed.map(bare), added.map(bare)];
  return pairLines(old, fresh).map(([r, a]): ChangedLine => {
    if (r === undefined) return { added: a, replacements: [['', `${fresh[a ?? 0] ?? ''}\n`]] };
    if (a === undefined) return { removed: r, replacements: [[`${old[r] ?? ''}\n`, '']] };
    const words = replacedWords(old[r] ?? '', fresh[a] ?? '');
    const ending = (line = ''): string =>
      /\r?\n$/.exec(line)?.[0].replace('\r', 'CR').replace('\n', 'LF') ?? 'nothing';
    // Inside a test's own file, a last line stands for the same text with or without its newline.
    if (hunk.margin !== undefined && ending(removed[r]) === 'nothing')
      return { removed: r, added: a, replacements: words };
    const endings: Replacement = [`(ends in ${ending(removed[r])})`, `(ends in ${ending(added[a])})`];
    const others: Replacement[] = endings[0] === endings[1] ? [] : [endings];
    const all = [...words, ...others];
    return {
      removed: r,
      added: a,
      replacements: all.length > 0 ? all : [[removed[r] ?? '', added[a] ?? '']],
    };
  });
}

type Pair = [removed: number | undefined, added: number | undefined];

/** Lines are paired in order, so that the pairs share as many letters of words as they can. */
function pairLines(old: string[], fresh: string[]): Pair[] {
  if (old.length === fresh.length || old.length * fresh.length > MAX_PAIRS)
    return Array.from({ length: Math.max(old.length, fresh.length) }, (_, at) => [
      at < old.length ? at : undefined,
      at < fresh.length ? at : undefined,
    ]);
  const wordsOf = (line: string): Set<string> => new Set(line.slice(0, 1000).match(/[\p{L}\p{N}]+/gu));
  const [left, right] = old.length * fresh.length === 0 ? [[], []] : [old.map(wordsOf), fresh.map(wordsOf)];
  // Any pair counts for something, so that a line of one word is paired too.
  const score = (r: number, a: number): number =>
    [...(left[r] ?? [])].reduce((sum, word) => sum + (right[a]?.has(word) ? 2 * word.length : 0), 1);
  const width = fresh.length + 1;
  const table = new Uint32Array((old.length + 1) * width);
  const best = (r: number, a: number): number => table[r * width + a] ?? 0;
  for (let r = old.length - 1; r >= 0; r--)
    for (let a = fresh.length - 1; a >= 0; a--)
      table[r * width + a] = Math.max(score(r, a) + best(r + 1, a + 1), best(r + 1, a), best(r, a + 1));
  const pairs: Pair[] = [];
  for (let [r, a] = [0, 0]; r < old.length || a < fresh.length;) {
    if (r < old.length && a < fresh.length && best(r, a) === score(r, a) + best(r + 1, a + 1))
      pairs.push([r++, a++]);
    else if (r < old.length && best(r, a) === best(r + 1, a)) pairs.push([r++, undefined]);
    else pairs.push([undefined, a++]);
  }
  return pairs;
}
