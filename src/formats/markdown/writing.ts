// Tells what a person wrote under a command from output that has gone stale. Both are read as output, but an update
// may remove only the second. The rule: a line that reads as a person's goes only if a line like it takes its place.
import { align, type ExpectedLine } from '../kit/align.js';
import type { LineList } from '../kit/line-list.js';

interface Shape {
  /** Its group is the mark that gives a line the shape. */
  pattern: RegExp;
  advice: string;
  /** Only the line directly under the command can have it. */
  isFirst?: boolean;
}

const AS_COMMENT = 'if it is a comment, start it with "$ #"';
/** What may come before the sign of a prompt, such as `(venv) `, `[ann@host src]`, `ann@host:~`, `~/src ` or `sql`. */
const PLACE = String.raw`(?:\([\w.-]+\) ?)?(?:\[[^\]]*@[^\]]*\]|[\w.-]+@\S+?(?: \S+ )?|[\w~/][^\s<=]*? ?(?=[$❯])|PS [^>]*|[a-z][\w:\\.()]*=?(?=[>#] ))?`;
const SHAPES: Shape[] = [
  {
    pattern: /^\s*(&&|\|\||\|(?!.*\|$)|(?<=\s)(?:\d?>|-(?=-?[a-z])))/,
    advice: 'if it is the rest of the command, end the line above with a backslash',
    isFirst: true,
  },
  { pattern: /(?:^|\s)(#+|\/\/|<--?|←)(?:\s|$)|^\s*(#|\/\/|\/\*|<!--|;+ |-- )/, advice: AS_COMMENT },
  {
    pattern: new RegExp(String.raw`^\s*(?:${PLACE}((?<!\d)%|[$>#❯➜»λ])[\s>]|(\$)[a-z./])`, 'i'),
    advice: 'if it is a command, start it with "$ "',
  },
  { pattern: /(\^[CD])$/, advice: 'if it is typed input, give the command a here-document' },
];
/** A sentence of four words or more, a remark in brackets, or a labelled note. */
const SENTENCE =
  /^\s*(?:\p{Lu}\S*(?: \S+){3,}[.!:]|\(\p{L}+(?: \S+)+\)|(?:Note|Tip|NB|TODO|Important):(?: \S+){2,})$/u;
/** Three words in a row, the end of a sentence, a script that has no spaces, a list's item, or a word between commands. */
const PROSE =
  /\p{L}\S* \S*\p{L}\S* \S*\p{L}|\p{L}[.!?。]$|\p{Lo}{4}|^[-*] \p{L}+ \p{L}|^(?:or|and|then):?$/iu;
/** A wildcard or a status matches whatever stands above it. */
const SAYS_NOTHING = /^(?:\.{3}|\[(?:\d+|\.\.)\]|\? \w+)$/;
/** A shape shows early, and a line of output may be huge. */
const MAX_READ = 400;

/** This gives the reason why no update may turn the expected lines into the actual ones, if it would lose writing. */
export async function writingRefusal(
  expected: LineList<ExpectedLine>,
  actual: LineList,
  signal: AbortSignal,
): Promise<string | undefined> {
  if (expected.length === 0) return undefined;
  const removed: ExpectedLine[] = [];
  const added: string[] = [];
  await align(expected, actual, signal, (wanted, at) => {
    if (wanted && at === undefined) removed.push(wanted);
    // No more can take the place of the expected lines, and output may have millions.
    else if (!wanted && added.length < 1000 + expected.length) added.push(startOf(actual.at(at ?? 0)));
  });
  const newWords = new Set(added.flatMap(wordsOf));
  const gone = removed.filter(({ text }) => !isReworded(text, newWords));
  const lost =
    lostShape(removed, added, expected.at(0)) ??
    lostParagraph(expected, new Set(gone.map(({ line }) => line))) ??
    (countOutput(removed.map(({ text }) => text)) > countOutput(added) ? lostSentence(gone) : undefined);
  return lost && `line ${lost.line} is read as output; ${lost.advice}, and if not, remove it`;
}

interface LostText {
  line: number;
  advice: string;
}

function countOutput(lines: string[]): number {
  return lines.filter((text) => !SAYS_NOTHING.test(text)).length;
}

function startOf(text = ''): string {
  return text.slice(0, MAX_READ);
}

/** A program may print `# v1` and later `# v2`, so each new line with a mark can replace one old line with it. */
function lostShape(removed: ExpectedLine[], added: string[], first?: ExpectedLine): LostText | undefined {
  for (const { pattern, advice, isFirst } of SHAPES) {
    const markOf = (text: string): string | undefined => pattern.exec(startOf(text))?.slice(1).join('');
    const spare = new Map<string | undefined, number>();
    for (const mark of added.map(markOf)) spare.set(mark, (spare.get(mark) ?? 0) + 1);
    for (const { line, text } of removed) {
      const mark = isFirst && line !== first?.line ? undefined : markOf(text);
      if (mark === undefined) continue;
      const count = spare.get(mark) ?? 0;
      if (count === 0) return { line, advice };
      spare.set(mark, count - 1);
    }
  }
  return undefined;
}

/** Prose after an empty line is known to be output only if its paragraph, or a later one, is still printed. */
function lostParagraph(expected: LineList<ExpectedLine>, gone: Set<number>): LostText | undefined {
  let lost: LostText | undefined;
  let prose: number | undefined;
  for (let at = expected.length - 1, wanted; at >= 0 && (wanted = expected.at(at)); at--) {
    const { line, text } = wanted;
    if (text.trim() === '') {
      if (prose) lost = { line: prose, advice: 'if it is prose, close the block above it' };
    } else if (gone.has(line)) {
      if (PROSE.test(startOf(text))) prose = line;
    } else if (!SAYS_NOTHING.test(text)) break;
  }
  return lost;
}

function lostSentence(gone: ExpectedLine[]): LostText | undefined {
  const lost = gone.find(({ text }) => SENTENCE.test(startOf(text)));
  return lost && { line: lost.line, advice: 'if it is an explanation, start it with "$ #"' };
}

/** Whether most of a line's words are in the new output. */
function isReworded(text: string, newWords: Set<string>): boolean {
  const words = wordsOf(text);
  return 2 * words.filter((word) => newWords.has(word)).length > words.length;
}

function wordsOf(text: string): string[] {
  return startOf(text).match(/[\p{L}\d]+/gu) ?? [];
}
