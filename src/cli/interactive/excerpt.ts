// The failing line, among a few lines of its file.
import { storedText } from '../../results/excerpt.js';
import type { SourceRange, TestResult, Warning } from '../../results/types.js';
import { oneLine, shorten, visible } from '../../util/text.js';
import { intoRows, painted, type TerminalStyle, truncate } from '../layout.js';

const BEFORE = 3;
const AFTER = 1;
const MAX_LENGTH = 400;

export interface Excerpt {
  rows: string[];
  /** The lines of the file that it shows, by number. */
  lines: Map<number, string>;
}

/** Where the test's stored text is missing or lacks the line, `fallback` is shown alone. */
export function excerpt(
  test: TestResult,
  { line, range }: Warning,
  fallback: string | undefined,
  { paint, columns }: TerminalStyle,
): Excerpt {
  const lines = linesAround(test, line) ?? new Map(fallback === undefined ? [] : [[line, oneLine(fallback)]]);
  const digits = String(Math.max(...lines.keys())).length;
  const room = columns - digits - 7;
  const gutter = (number: number | ''): string => `${String(number).padStart(digits)} │ `;
  const rows = [...lines].flatMap(([number, whole]) => {
    const text = shorten(whole, MAX_LENGTH);
    if (number !== line) return `    ${paint.dim(gutter(number))}${truncate(text, room)}`.trimEnd();
    const [from, to] = markedPart(text, line, range);
    const spans = [
      { text: text.slice(0, from), colour: paint.bold },
      { text: text.slice(from, to), colour: (part: string) => paint.bold(paint.underline(paint.red(part))) },
      { text: text.slice(to), colour: paint.bold },
    ];
    return intoRows(spans, room).map(
      (row, at) => (at === 0 ? `  ${paint.red('>')} ${gutter(number)}` : `    ${gutter('')}`) + painted(row),
    );
  });
  return { rows, lines };
}

function linesAround(test: TestResult, line: number): Map<number, string> | undefined {
  const { line: start = 1, text: source } = storedText(test) ?? {};
  const all = source
    ? visible(source)
        .replace(/\n… the rest of the file is left out …\n$|\n$/, '')
        .split('\n')
    : [];
  const end = start + all.length - 1;
  if (line < start || line > end) return undefined;
  const isBlank = (number: number): boolean => !all[number - start]?.trim();
  let [first, last] = [Math.max(start, line - BEFORE), Math.min(end, line + AFTER)];
  while (first < line && isBlank(first)) first++;
  while (last > line && isBlank(last)) last--;
  return new Map(all.slice(first - start, last - start + 1).map((text, at) => [first + at, text]));
}

/** The word that the failure is about, if that is less than the whole command. */
function markedPart(text: string, line: number, range: SourceRange | undefined): [number, number] {
  if (range?.line !== line || range.endLine !== line) return [0, 0];
  const [from, to] = [range.column - 1, range.endColumn - 1];
  return text.slice(from, to) === text.trim() ? [0, 0] : [from, to];
}
