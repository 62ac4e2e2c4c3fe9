// Output, diffs and notes.
import type { Box } from '../../../util/box.js';
import { el, type ElementContent } from './dom.js';
import { inHelpings } from './widgets.js';

const LINES_AT_ONCE = 500;

export function boxView({ kind, title, text, footer, isScreen }: Box): HTMLElement {
  if (kind === 'note') return el('p', 'note', title);
  const body =
    kind === 'diff'
      ? inHelpings(pairLines(text.split('\n')), LINES_AT_ONCE, diffLine)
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

interface DiffLine {
  text: string;
  /** The line that this one replaces, or is replaced by. */
  partner?: string;
}

function kindOf(line = ''): 'removed' | 'added' | 'aside' | 'same' {
  if (line.startsWith('-')) return 'removed';
  if (line.startsWith('+')) return 'added';
  return /^[@…\\]/.test(line) ? 'aside' : 'same';
}

/** Pairs a run of removed lines with the added ones after it, if there are as many. */
function pairLines(texts: string[]): DiffLine[] {
  const lines = texts.map((text): DiffLine => ({ text }));
  const endOfRun = (start: number, kind: string): number => {
    let end = start;
    while (kindOf(texts[end]) === kind) end++;
    return end;
  };
  for (let start = 0; start < lines.length;) {
    const middle = endOfRun(start, 'removed');
    const end = endOfRun(middle, 'added');
    const count = middle - start;
    for (const [at, line] of count === end - middle ? lines.slice(start, end).entries() : [])
      line.partner = texts[start + ((at + count) % (2 * count))];
    start = Math.max(end, start + 1);
  }
  return lines;
}

function diffLine({ text, partner }: DiffLine): HTMLElement {
  const kind = kindOf(text);
  if (kind === 'aside') return el('div', 'aside', text);
  const sign = /^[-+ ]/.exec(text)?.[0] ?? '';
  const content = text.slice(sign.length);
  const marked = partner === undefined ? content : markChange(content, partner.slice(1));
  return el('div', kind, el('span', 'sign', sign), el('span', '', marked));
}

/** Marks the words between the start and the end that two lines share. This also shows up trailing spaces. */
function markChange(text: string, other: string): ElementContent {
  const split = (line: string): string[] => line.match(/\\x..|\\r|[\p{L}\p{M}\p{N}]+|./gsu) ?? [];
  const [own, theirs] = [split(text), split(other)];
  const most = Math.min(own.length, theirs.length);
  let [head, tail] = [0, 0];
  while (head < most && own[head] === theirs[head]) head++;
  while (head + tail < most && own.at(-1 - tail) === theirs.at(-1 - tail)) tail++;
  const end = own.length - tail;
  if (head === end || (head + tail === 0 && text.trim() !== '')) return text;
  return [
    own.slice(0, head).join(''),
    el('mark', '', own.slice(head, end).join('')),
    own.slice(end).join(''),
  ];
}
