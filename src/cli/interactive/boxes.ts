// A program's output, a diff or a note.
import { type DiffLine, diffLines } from '../../report/diff-lines.js';
import type { Box, DiffSide } from '../../util/box.js';
import { oneLine, visible } from '../../util/text.js';
import { intoRows, painted, paragraph, type StyledText, type TerminalStyle, widthOf } from '../layout.js';

const GUTTER = 4;

/** `remark` follows the title of output, as in `stderr of line 2`. */
export function boxRows(box: Box, style: TerminalStyle, remark = ''): string[] {
  const { paint, columns } = style;
  if (box.kind === 'note') return paragraph('  ', oneLine(box.title), columns).map(paint.dim);
  if (box.kind === 'diff')
    return [
      ...legend(box, style),
      '',
      ...diffLines(visible(box.text)).flatMap((line) => diffRows(line, style)),
    ];
  const title = oneLine(box.title + remark + (box.footer ? ` (${box.footer})` : ''));
  const rows = visible(box.text)
    .split('\n')
    .flatMap((text) =>
      intoRows([{ text }], box.isScreen ? Infinity : columns - GUTTER)
        .map(painted)
        .map((row, at) => `  ${paint.dim(at === 0 ? '│' : '↳')} ${row}`),
    );
  return [...paragraph('  ', title, columns).map(paint.dim), ...rows];
}

function legend({ title, sides }: Box, { paint, columns }: TerminalStyle): string[] {
  if (!sides) return paragraph('  ', oneLine(title), columns).map(paint.dim);
  const name = ({ name: own, file, line }: DiffSide): string =>
    paint.dim(oneLine(file && line ? `${own}, at ${file}:${line}` : own));
  return [
    `  ${paint.red('- expected')}  ${name(sides.expected)}`,
    `  ${paint.green('+ actual')}    ${name(sides.actual)}`,
  ];
}

export function diffRows({ kind, sign, pieces }: DiffLine, { paint, columns }: TerminalStyle): string[] {
  const colour = kind === 'removed' ? paint.red : kind === 'added' ? paint.green : paint.dim;
  const marked = (text: string): string => colour(paint.inverse(text));
  const spans = pieces.map(({ text, isChanged }) => ({
    text,
    colour: isChanged ? marked : colour,
    isMarked: isChanged,
  }));
  return intoRows(spans, columns - GUTTER).flatMap((row, at) => [
    `  ${colour(at === 0 ? sign || ' ' : '↳')} ${painted(row)}`,
    ...(paint.isColorSupported ? [] : carets(row)),
  ]);
}

/** Without colour, a row of its own points at the changed words. */
function carets(row: StyledText[]): string[] {
  const under = row.map(({ text, isMarked }) => (isMarked ? '^' : ' ').repeat(widthOf(text))).join('');
  return under.includes('^') ? [' '.repeat(GUTTER) + under.trimEnd()] : [];
}
