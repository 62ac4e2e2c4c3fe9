// Small parts that several views use.
import type { ShardIdentity, ShardRun } from '../../../results/types.js';
import { oneLine } from '../../../util/text.js';
import type { PageData, PageTest } from '../data.js';
import { addressOf } from './address.js';
import { button, el, type ElementContent, fill, fragment } from './dom.js';

export const formatCount = (count: number): string => count.toLocaleString('en');

/** A part that folds. Its body is built when it is first opened. */
export function section(
  title: string,
  note: string,
  isOpen: boolean,
  body: () => ElementContent,
): HTMLElement {
  const summary = el('summary', '', el('h3', '', title), ' ', el('span', 'muted', note));
  const details = el('details', 'section', summary);
  const build = (): void => {
    if (details.open && details.childElementCount === 1) details.append(el('div', 'stack', body()));
  };
  details.open = isOpen;
  details.addEventListener('toggle', build);
  build();
  return details;
}

/** The first `atOnce` items, and a button for each further batch, so that no list makes the page slow. */
export function inBatches<T>(
  items: readonly T[],
  atOnce: number,
  render: (item: T) => ElementContent,
): ElementContent {
  const shown = items.slice(0, atOnce).map(render);
  const rest = items.slice(atOnce);
  if (rest.length === 0) return shown;
  const label = `Show ${formatCount(Math.min(atOnce, rest.length))} more of ${formatCount(rest.length)}`;
  return [shown, unfolder(label, () => inBatches(rest, atOnce, render))];
}

/** A button that gives its place, and the focus, to what it stands for. */
export function unfolder(label: string, content: () => ElementContent): HTMLElement {
  const unfold = (): void => {
    const parts = fragment(content());
    const first = parts.firstElementChild;
    element.replaceWith(parts);
    if (first instanceof HTMLElement) focusOn(first);
  };
  const element = button('unfold', unfold, label);
  return element;
}

export function focusOn(element: HTMLElement): void {
  element.tabIndex = -1;
  element.focus({ preventScroll: true });
}

/** Where the browser withholds the clipboard, the text is selected instead. */
export function copyable(text: string): HTMLElement {
  const code = el('code', '', text);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      fill(control, 'Copied');
    } catch {
      getSelection()?.selectAllChildren(code);
      fill(control, 'Selected');
    }
  };
  const control = button({ class: 'plain', 'aria-live': 'polite' }, () => void copy(), 'Copy');
  return el('span', 'copyable', code, control);
}

export function acceptLine(label: string, command: string): HTMLElement {
  return el('p', 'accept', el('span', 'muted', `${label}:`), ' ', copyable(command));
}

export function testLink(test: PageTest): HTMLElement {
  return el('a', { href: addressOf(test) }, oneLine(test.id));
}

/** The name may be cut, and then loses its start, because the ending is what tells names apart. */
export function clippedName(className: string, ...name: ElementContent[]): HTMLElement {
  return el('span', `${className} clipped`, el('bdi', { dir: 'ltr' }, name));
}

/** A results file may come from anywhere, so no other scheme is linked. */
export function artifactLink(lane: ShardRun | undefined): ElementContent {
  const href = lane?.artifactUrl;
  if (!href || !/^https:\/\//i.test(href)) return undefined;
  return el('a', { href, title: href, target: '_blank', rel: 'noopener noreferrer' }, 'Reports and bundle');
}

export function shardName({ index, count, attempt }: ShardRun | ShardIdentity): string {
  return `shard ${index}/${count}${attempt > 1 ? `, attempt ${attempt}` : ''}`;
}

/** Only a test of a merge has a shard to name. */
export function shardOfTest({ lanes, shards }: PageData, test: PageTest): string | undefined {
  const lane = lanes[test.lane];
  return shards && lane && shardName(lane);
}

/** Short facts on one line. */
export function facts(...items: ElementContent[]): HTMLElement {
  return el(
    'p',
    'facts',
    items.filter(Boolean).map((item) => [el('span', '', item), ' ']),
  );
}
