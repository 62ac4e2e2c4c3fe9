// Output, diffs and notes.
import type { Box } from '../../../util/box.js';
import { type DiffLine, diffLines } from '../../diff-lines.js';
import { el, type ElementContent } from './dom.js';
import { inBatches } from './widgets.js';

const LINES_AT_ONCE = 500;

export function boxView({ kind, title, text, footer, isScreen }: Box): HTMLElement {
  if (kind === 'note') return el('p', 'note', title);
  const body =
    kind === 'diff'
      ? inBatches(diffLines(text), LINES_AT_ONCE, diffLine)
      : el('pre', isScreen ? 'screen' : '', `${text}\n`);
  return el(
    'figure',
    `box ${kind}`,
    el('figcaption', '', caption(title), footer && [' ', el('span', 'ending', footer)]),
    el('div', 'lines', body),
  );
}

/** The title of a comparison doubles as the key to its colours. */
function caption(title: string): ElementContent {
  const cut = title.indexOf('  + ');
  if (!title.startsWith('- ') || cut < 0) return el('span', '', title);
  return [el('span', 'removed', title.slice(0, cut)), ' ', el('span', 'added', title.slice(cut + 2))];
}

function diffLine({ kind, sign, pieces }: DiffLine): HTMLElement {
  const content = pieces.map(({ text, isChanged }) => (isChanged ? el('mark', '', text) : text));
  if (kind === 'info') return el('div', 'info', content);
  return el('div', kind, el('span', 'sign', sign), el('span', '', content));
}
