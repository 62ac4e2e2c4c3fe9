// Finds the words by which one line becomes another, so that the result does not depend on what surrounds them.
import { alignItems } from './align.js';

/** Either side may be empty. One that ends in a newline is a whole line. */
export type Replacement = readonly [removed: string, added: string];

interface LineWord {
  /** This is what comes before it. */
  space: string;
  text: string;
  column: number;
}

const [MAX_EDITS, MAX_LINE] = [100, 20_000];
/** These scripts put no space between words, so each character counts as one. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]`;
/** A dot between digits is part of the word, or a total that goes from 3 to 4 would hide behind version 1.2.4. */
const LETTERS = String.raw`(?:(?!${UNSPACED})[\p{L}\p{M}\p{N}_]|(?<=\d)\.(?=\d))+`;
/** The last letter of a colour code, raw or escaped, is no part of the word after it. */
const CODE = String.raw`(?:\x1b|\\x1b|\\u001b)\[[\d;]*[A-Za-z]|\\x[\da-f]{2}`;
const ESCAPE = /\\[nrt]/g;
/** The last match is the space at the end of the line. */
const wordPattern = (codes: string): RegExp => new RegExp(String.raw`(\s*)(${codes}|${LETTERS}|\S|$)`, 'gu');
const [WORD, WORD_OR_ESCAPE] = [wordPattern(CODE), wordPattern(`${CODE}|${ESCAPE.source}`)];

export function replacedWords(oldLine: string, newLine: string): Replacement[] {
  if (oldLine.length + newLine.length > MAX_LINE) return [[oldLine, newLine]];
  // A `\t` that only one line has may be the start of a name in a Windows path.
  const hasEscapes = String(oldLine.match(ESCAPE)) === String(newLine.match(ESCAPE));
  const pattern = hasEscapes ? WORD_OR_ESCAPE : WORD;
  const [old, fresh] = [split(oldLine, pattern), split(newLine, pattern)];
  const texts = (words: LineWord[]): string[] => words.map(({ text }) => text);
  const runs = alignItems(texts(old), texts(fresh), MAX_EDITS);
  if (!runs) return [[oldLine, newLine]];
  const found: Replacement[] = [];
  let [o, n, keptO, keptN] = [0, 0, 0, 0];
  for (const { added, removed, count } of runs) {
    if (removed) o += count;
    else if (added) n += count;
    else
      for (let left = count; left > 0; left--) {
        found.push(...between(old.slice(keptO, ++o), fresh.slice(keptN, ++n)));
        [keptO, keptN] = [o, n];
      }
  }
  return found;
}

function split(line: string, pattern: RegExp): LineWord[] {
  const words = [...line.matchAll(pattern)].map(({ 1: space = '', 2: text = '', index }) => ({
    space,
    text,
    column: index + space.length,
  }));
  return words.slice(0, words.findIndex(({ text }) => text === '') + 1);
}

/** Both lists end in a word that has stayed, whose space may have changed. */
function between(old: LineWord[], fresh: LineWord[]): Replacement[] {
  if (old.length === fresh.length)
    return old.flatMap((word, at): Replacement[] => {
      const other = fresh[at] ?? word;
      const spaces = respaced(word, other);
      return word.text === other.text ? spaces : [...spaces, [word.text, other.text]];
    });
  const inner = (words: LineWord[]): string =>
    words
      .slice(0, -1)
      .map(({ space, text }, at) => (at === 0 ? text : space + text))
      .join('');
  const [first, last] = [0, -1].map((at) => [old.at(at), fresh.at(at)]) as [
    [LineWord, LineWord],
    [LineWord, LineWord],
  ];
  const words: Replacement = [inner(old), inner(fresh)];
  const edges = [first, last].filter(([a, b]) => a.space !== b.space && !isPadding(a, b));
  // Words that come or go have the line's old space on one side, and on the other one space or none.
  const own = edges.length === 1 ? edges[0]?.[old.length === 1 ? 1 : 0].space : undefined;
  if ((old.length === 1 || fresh.length === 1) && (own === '' || own === ' ')) return [words];
  return [words, ...edges.map(([a, b]): Replacement => [a.space, b.space])];
}

/** A gap between words that grows or shrinks by the same amount is the same change, however wide it was. */
function respaced(old: LineWord, fresh: LineWord): Replacement[] {
  if (old.space === fresh.space || isPadding(old, fresh)) return [];
  const isGap = isSpaces(old) && isSpaces(fresh) && old.column > old.space.length;
  const shared = isGap ? Math.min(old.space.length, fresh.space.length) - 1 : 0;
  return [[old.space.slice(shared), fresh.space.slice(shared)]];
}

/** Spaces that keep a word's start or end in its column only make up for another word's new length. */
function isPadding(old: LineWord, fresh: LineWord): boolean {
  const end = ({ column, text }: LineWord): number => column + text.length;
  return isSpaces(old) && isSpaces(fresh) && (old.column === fresh.column || end(old) === end(fresh));
}

function isSpaces({ space }: LineWord): boolean {
  return /^ +$/.test(space);
}
