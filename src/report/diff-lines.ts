// Reads a diff box into lines, and finds the words that changed within them.
import { diffArrays } from 'diff';

/** Beyond this many changed words, marks would cover most of a line anyway. */
const MAX_EDITS = 60;

export interface DiffPiece {
  text: string;
  isChanged: boolean;
}

export interface DiffLine {
  /** An `info` line is a hunk's header, or a remark such as that lines were left out. */
  kind: 'removed' | 'added' | 'same' | 'info';
  sign: string;
  pieces: DiffPiece[];
  /** The other side has a similar line. Only then is any piece marked as changed. */
  isPaired?: boolean;
}

export function diffLines(diff: string): DiffLine[] {
  const lines = diff.split('\n').map(readLine);
  let [removed, added]: [DiffLine[], DiffLine[]] = [[], []];
  for (const line of [...lines, undefined]) {
    if (line?.kind === 'added') added.push(line);
    else if (line?.kind !== 'info' && added.length > 0) {
      for (const pair of pairs(removed, added)) markWords(...pair);
      [removed, added] = [[], []];
    }
    if (line?.kind === 'removed') removed.push(line);
    else if (line?.kind === 'same') removed = [];
  }
  return lines;
}

function readLine(text: string): DiffLine {
  const sign = /^[-+ ]/.exec(text)?.[0] ?? '';
  const kind = sign === '-' ? 'removed' : sign === '+' ? 'added' : /^[@…\\]/.test(text) ? 'info' : 'same';
  return { kind, sign, pieces: [{ text: text.slice(sign.length), isChanged: false }] };
}

/** A spelled-out control character is one word. */
function wordsOf({ pieces }: DiffLine): string[] {
  return pieces[0]?.text.match(/\\x..|\\r|[\p{L}\p{M}\p{N}]+|./gsu) ?? [];
}

/** Each line of the shorter side with the most similar of the other, keeping their order. */
function pairs(removed: DiffLine[], added: DiffLine[]): [DiffLine, DiffLine][] {
  const [few, many] = removed.length <= added.length ? [removed, added] : [added, removed];
  let next = 0;
  return few.flatMap((line, at): [DiffLine, DiffLine][] => {
    const own = new Set(wordsOf(line));
    const candidates = many.slice(next, many.length - few.length + at + 1);
    const scores = candidates.map(
      (other) => [...new Set(wordsOf(other))].filter((word) => own.has(word)).join('').length,
    );
    const best = scores.indexOf(Math.max(...scores));
    const partner = candidates[best];
    next += best + 1;
    return partner ? [[line, partner]] : [];
  });
}

function markWords(first: DiffLine, second: DiffLine): void {
  const changes = diffArrays(wordsOf(first), wordsOf(second), { maxEditLength: MAX_EDITS }) ?? [];
  const parts = changes.map(({ value, added, removed }) => ({ text: value.join(''), added, removed }));
  const hasText = (isChanged: boolean): boolean =>
    parts.some(({ text, added, removed }) => (added || removed) === isChanged && text.trim() !== '');
  if (parts.length === 0 || (hasText(true) && !hasText(false))) return;
  const side = (other: 'added' | 'removed'): DiffPiece[] =>
    joinMarks(
      parts.flatMap((part) =>
        part[other] ? [] : { text: part.text, isChanged: part.added || part.removed },
      ),
    );
  first.pieces = side('added');
  second.pieces = side('removed');
  first.isPaired = second.isPaired = true;
}

/** Changed words with only a space between them read better as one mark. */
function joinMarks(pieces: DiffPiece[]): DiffPiece[] {
  const joined: DiffPiece[] = [];
  for (const [at, piece] of pieces.entries()) {
    const last = joined.at(-1);
    const isChanged =
      piece.isChanged || (piece.text === ' ' && !!last?.isChanged && !!pieces[at + 1]?.isChanged);
    if (last?.isChanged === isChanged) last.text += piece.text;
    else joined.push({ text: piece.text, isChanged });
  }
  return joined;
}
