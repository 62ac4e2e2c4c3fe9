// Fits text to the terminal's width.
import widthOf from 'fast-string-width';
import type { createColors } from 'picocolors';

const TAB_STOP = 4;

export interface TerminalStyle {
  paint: ReturnType<typeof createColors>;
  columns: number;
}

export interface StyledText {
  text: string;
  colour?: (text: string) => string;
  /** It differs from what it is compared with, so a tab in it must not look like spaces. */
  isMarked?: boolean;
}

export { widthOf };

export function painted(spans: readonly StyledText[]): string {
  return spans.map(({ text, colour }) => (colour && text ? colour(text) : text)).join('');
}

/** Breaks a line of output wherever a row is full, and expands its tabs. There is always a row. */
export function intoRows(spans: readonly StyledText[], columns: number): StyledText[][] {
  const rows: StyledText[][] = [[]];
  let used = 0;
  for (const span of spans) {
    let current: StyledText | undefined;
    for (const char of span.text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? []) {
      const shown = char === '\t' ? (span.isMarked ? '→' : '').padEnd(TAB_STOP - (used % TAB_STOP)) : char;
      const width = /^[ -~]*$/.test(shown) ? shown.length : widthOf(shown);
      if (used > 0 && used + width > columns) {
        rows.push([]);
        [used, current] = [0, undefined];
      }
      if (!current) {
        current = { ...span, text: '' };
        rows.at(-1)?.push(current);
      }
      current.text += shown;
      used += width;
    }
  }
  return rows;
}

export function truncate(text: string, columns: number): string {
  const fit = (width: number): string[] => intoRows([{ text }], width).map(painted);
  const [whole = '', more] = fit(columns);
  return more === undefined ? whole : `${fit(columns - 1)[0] ?? ''}…`;
}

/** For a path, whose end tells most. */
export function truncateStart(text: string, columns: number): string {
  const reversed = (given: string): string => Array.from(given).reverse().join('');
  return reversed(truncate(reversed(text), columns));
}

/**
 * A sentence after a label. No word is broken, so that a path can still be copied or clicked,
 * and `code` and a [note] stay on one row if they fit.
 */
export function paragraph(label: string, text: string, columns: number, indent = widthOf(label)): string[] {
  const rows = [label];
  let used = widthOf(label);
  const words = (text.match(/ *(?:`[^`]*`|\[[^\]]*\]|[^ ])+/g) ?? []).flatMap((unit) =>
    widthOf(unit.trimStart()) > columns - indent ? (unit.match(/ *[^ ]+/g) ?? []) : unit,
  );
  for (const word of words) {
    if (used > indent && used + widthOf(word) > columns) {
      rows.push(' '.repeat(indent) + word.trimStart());
      used = indent + widthOf(word.trimStart());
    } else {
      rows.push((rows.pop() ?? '') + word);
      used += widthOf(word);
    }
  }
  return rows;
}
