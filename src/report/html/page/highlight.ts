// Marks the words of a search in what is shown.
import { el } from './dom.js';

/** One letter may match all over a huge log. */
const MAX_MARKS = 2000;

export function highlight(root: HTMLElement, words: readonly string[]): void {
  if (words.length === 0) return;
  const longestFirst = words.toSorted((a, b) => b.length - a.length);
  const escaped = longestFirst.map((word) => word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  const pattern = new RegExp(escaped.join('|'), 'giu');
  let left = MAX_MARKS;
  for (const nodes of textRuns(root)) {
    const text = nodes.map(({ data }) => data).join('');
    const matches: [start: number, end: number][] = [];
    for (const match of text.matchAll(pattern)) {
      if (left-- <= 0) break;
      matches.unshift([match.index, match.index + match[0].length]);
    }
    let offset = 0;
    for (const node of nodes) {
      const { length } = node;
      // The last comes first, so that the node keeps the text of the earlier ones.
      for (const [start, end] of matches)
        wrap(node, Math.max(0, start - offset), Math.min(length, end - offset));
      offset += length;
    }
  }
}

/** The text nodes of each element. A diff's marks may divide a word, so their text counts as their parent's. */
function textRuns(root: HTMLElement): Iterable<Text[]> {
  const runs = new Map<Element, Text[]>();
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node instanceof Text; node = walker.nextNode()) {
    const owner = node.parentElement?.closest(':not(mark)');
    if (owner && !runs.get(owner)?.push(node)) runs.set(owner, [node]);
  }
  return runs.values();
}

function wrap(node: Text, start: number, end: number): void {
  if (start >= end || node.parentElement?.matches('.found')) return;
  node.splitText(end);
  const found = node.splitText(start);
  const mark = el('mark', 'found');
  found.replaceWith(mark);
  mark.append(found);
}
