// Tells what a person wrote under a command from output that has gone stale. Both are read as output, but an update
// may remove only the second. The rule: a line is a person's if it has a shape that the new output has no match for.
import { align, type ExpectedLine } from '../kit/align.js';
import type { LineList } from '../kit/line-list.js';
import { ANY_LINES } from './lines.js';

interface Shape {
  /** Its group is the mark that gives a line the shape. */
  pattern: RegExp;
  advice: string;
  /** Only the line directly under the command can have it. */
  isFirst?: boolean;
}

const AS_COMMENT = 'if it is a comment, start it with "$ #"';
const SHAPES: Shape[] = [
  {
    pattern: /^\s*(&&|\|\||\|(?!.*\|$)|\d?>>?(?= )(?<=\s.+)|(?<=\s)-(?=-?[a-z]))/,
    advice: 'if it is the rest of the command, end the line above with a backslash',
    isFirst: true,
  },
  // Such as "(venv) $ ", "ann@host:~$ ", "PS C:\> ", ">>> " and a "$" that lacks its space.
  {
    pattern:
      /^\s*(?:\([\w.-]+\) ?)?(?:\[[^\]]*@[^\]]*\]|PS [^>]*|[\w.-]+@\S+?(?: \S+ )?|[a-z~/][^\s<=]*?(?<!-) ??(?=[$❯])|[a-z][\w:\\.()]*(?=[>#] ))?([$%>#❯➜»λ](?=[\s>])|(?<=^\s*)\$(?=[a-z./])|\^(?=[CD]$))/iu,
    advice: 'if it is a command or a comment, start it with "$ " or "$ #"',
  },
  { pattern: /(?:^|\s)(#+|\/\/|<--?|←|⬅|👈|^;+|^--|^\/\*|^<!--)(?:\s|$)|^\s*(#|\/\/)/u, advice: AS_COMMENT },
];
/** Three words in a row, the end of a sentence, or a script that has no spaces. */
const PROSE = /\p{L}\S* \S*\p{L}\S* \S*\p{L}|\p{L}[.!?。]$|\p{Lo}{4}/u;
/** A shape shows early, and a line of output may be huge. */
const MAX_READ = 400;

/** This gives the reason why no update may turn the expected lines into the actual ones, if it would lose writing. */
export async function writingRefusal(
  expected: LineList<ExpectedLine>,
  actual: LineList,
  signal: AbortSignal,
): Promise<string | undefined> {
  const removed: ExpectedLine[] = [];
  const added: string[] = [];
  await align(expected, actual, signal, (wanted, at) => {
    if (wanted && at === undefined) removed.push(wanted);
    // No more can take the place of the expected lines, and output may have millions.
    else if (!wanted && added.length < 1000 + expected.length) added.push(startOf(actual.at(at ?? 0)));
  });
  const lost = lostShape(removed, added, expected.at(0)) ?? lostParagraph(expected, removed, added);
  return lost && `line ${lost.line} is read as output; ${lost.advice}, and if not, remove it`;
}

interface Loss {
  line: number;
  advice: string;
}

function startOf(text = ''): string {
  return text.slice(0, MAX_READ);
}

/** A program may print `# v1` and later `# v2`, so each new line with a mark can replace one old line with it. */
function lostShape(removed: ExpectedLine[], added: string[], first?: ExpectedLine): Loss | undefined {
  for (const { pattern, advice, isFirst } of SHAPES) {
    const markOf = (text: string): string | undefined => pattern.exec(startOf(text))?.slice(1).join('');
    const spare = new Map<string | undefined, number>();
    for (const mark of added.map(markOf)) spare.set(mark, (spare.get(mark) ?? 0) + 1);
    for (const { line, text } of removed) {
      const mark = isFirst && line !== first?.line ? undefined : markOf(text);
      if (mark === undefined) continue;
      const count = spare.get(mark) ?? 0;
      if (count === 0) return { line, advice: text.trim().startsWith('#') ? AS_COMMENT : advice };
      spare.set(mark, count - 1);
    }
  }
  return undefined;
}

/** Prose after an empty line is known to be output only if its paragraph, or a later one, is still printed. */
function lostParagraph(
  expected: LineList<ExpectedLine>,
  removed: ExpectedLine[],
  added: string[],
): Loss | undefined {
  const gone = new Set(removed.map(({ line }) => line));
  const newWords = new Set(added.flatMap(wordsOf));
  let lost: Loss | undefined;
  let prose: number | undefined;
  for (let at = expected.length - 1, wanted; at >= 0 && (wanted = expected.at(at)); at--) {
    const { line, text } = wanted;
    if (text.trim() === '') {
      if (prose) lost = { line: prose, advice: 'if it is prose, close the block above it' };
      continue;
    }
    const words = wordsOf(text);
    // A wildcard or a status matches whatever stands above it.
    if (text === ANY_LINES || /^\[(?:\d+|\.\.)\]$|^\? \w+$/.test(text)) continue;
    if (!gone.has(line) || 2 * words.filter((word) => newWords.has(word)).length > words.length) break;
    if (PROSE.test(startOf(text))) prose = line;
  }
  return lost;
}

function wordsOf(text: string): string[] {
  return startOf(text).match(/[\p{L}\d]+/gu) ?? [];
}
