// Finds the pattern that misses for a reason of its own, and so says nothing about the output.
import { stripVTControlCharacters } from 'node:util';
import { findMatches } from '../../match/pattern.js';
import { toBytes, toText } from '../../util/bytes.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import { TestError } from '../../util/errors.js';

const ESCAPE = 0x1b;
/** Colour codes are removed on the shared thread. */
const MOST_COLOURED_BYTES = 8 * 1024 * 1024;
const ABOUT_COLOUR = /\\x1b|\\x\{0*1b\}|\\033|\\\[[\d;]+m/i;

const isAboutColour = (pattern: string): boolean => pattern.includes('\x1b') || ABOUT_COLOUR.test(pattern);

/** Escapes and classes, in which `$` is no anchor. */
const PROTECTED = /\\Q.*?(?:\\E|$)|\\.|\[\^?\]?(?:\\.|\[:\w+:\]|[^\]\\])*\]/gs;

/** Nobody writes these by accident: flags, quoted text, escapes, ranges, `.*`, and anchors in their places. */
const MEANT = [
  /\(\?[a-zA-Z-]+\)|\\Q.*?(?:\\E|$)/,
  /(?:\\[pPx]\{\w+\}|\\.|\.|\[(?:\^|[^[\]]{0,40}?(?:a-[fz]|A-[FZ]|\d-9))[^[\]]{0,40}\])[*+?]{0,2}/,
  /(?<![\w ])\^|\$(?=$|[|)]|\\n)/,
];
const SYNTAX = new RegExp(`${MEANT.map(({ source }) => source).join('|')}|([+*?()|[\\]{}^$])`, 'gs');

/** Outputs whose colour codes a line has looked for, so that the script knows of them. */
const knownToBeColoured = new WeakSet<Buffer>();

/** This warns of a `$` before a name, where a pattern can match no text at all. */
export function strayDollar(pattern: string): Diagnostic | undefined {
  if (!pattern.includes('$') || !/\$(?:\w|\{[A-Za-z_/:])/.test(pattern.replace(PROTECTED, '.')))
    return undefined;
  // No piece of the pattern is quoted, since it could be a piece of a secret.
  return {
    code: 'cannot-fail',
    message: `in the pattern \`${pattern}\`, $ is the end of a line, so the name after it never matches: write a variable outside the quotes, or \\$ for a dollar sign as plain text`,
    fields: { pattern, cause: 'syntax' },
  };
}

/** Call this for each search that matched. */
export function noteMatch(pattern: string, bytes: Buffer): void {
  if (isAboutColour(pattern)) knownToBeColoured.add(bytes);
}

/** This says why `pattern` missed in `bytes`, if what it describes is there all the same. */
export async function hollowMiss(
  pattern: string,
  name: string,
  bytes: Buffer,
  signal: AbortSignal,
): Promise<Diagnostic | undefined> {
  const dollar = strayDollar(pattern);
  if (dollar || bytes.length === 0) return dollar;
  const plain = plainReading(pattern);
  if (plain !== pattern && (await matches(plain, bytes, signal)))
    return {
      code: 'cannot-fail',
      message: `\`${pattern}\` is in ${name} as plain text, and misses only because it is a pattern: put it between \\Q and \\E`,
      fields: { pattern, cause: 'syntax' },
    };
  if (knownToBeColoured.has(bytes) || isAboutColour(pattern)) return undefined;
  const colourless = withoutColour(bytes);
  if (colourless === bytes || !(await matches(pattern, colourless, signal))) return undefined;
  return {
    code: 'cannot-fail',
    message: `\`${pattern}\` misses only because of the colour codes in ${name}: try env NO_COLOR=1, or first check for \\x1b if they are meant`,
    fields: { pattern, cause: 'colour' },
  };
}

/** This returns `bytes` itself if it has no colour codes, or is too large to look through. */
export function withoutColour(bytes: Buffer): Buffer {
  const isColoured = bytes.length <= MOST_COLOURED_BYTES && bytes.includes(ESCAPE);
  return isColoured ? toBytes(stripVTControlCharacters(toText(bytes))) : bytes;
}

/** Gives the pattern that its author would have written if its punctuation was meant as text. */
function plainReading(pattern: string): string {
  // Without its brackets, a choice would split the whole pattern.
  const keepsChoices = !/[([]/.test(pattern);
  return pattern.replace(SYNTAX, (text, mark?: string) =>
    mark && !(mark === '|' && keepsChoices) ? `\\${mark}` : text,
  );
}

async function matches(pattern: string, bytes: Buffer, signal: AbortSignal): Promise<boolean> {
  try {
    return (await findMatches(pattern, bytes, 'any', signal)).count > 0;
  } catch (error) {
    // The plain reading of an intricate pattern may be no pattern.
    if (error instanceof TestError && error.diagnostic.code === 'invalid-pattern') return false;
    throw error;
  }
}
