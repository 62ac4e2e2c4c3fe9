// The search box, the status filters and the choice of order.
import type { PageTest } from '../data.js';
import { assign, button, el, type ElementContent, fill } from './dom.js';
import { type Choices, EVERY_TEST, type Filter, FILTERS, ORDERS, type Query } from './query.js';
import { icon } from './verdict.js';
import { formatCount } from './widgets.js';

export class Controls {
  readonly element: HTMLElement;
  readonly search = el('input', {
    type: 'search',
    placeholder: 'Search names, scripts and output',
    'aria-label': 'Search tests',
    'aria-keyshortcuts': '/',
    autocomplete: 'off',
    spellcheck: false,
  });
  private readonly order = el(
    'select',
    { 'aria-label': 'Order' },
    Object.keys(ORDERS).map((name) => el('option', '', name)),
  );
  private readonly count = el('span', { role: 'status' });
  private readonly notes = el('div', 'notes stack');
  private readonly buttons = new Map<Filter, HTMLElement>();
  private filter = EVERY_TEST;

  constructor(
    private readonly tests: readonly PageTest[],
    private readonly changed: (what: 'search' | 'other') => void,
  ) {
    for (const filter of FILTERS) {
      const count = tests.filter(filter.holds).length;
      if (count === 0 && filter !== EVERY_TEST) continue;
      const label = [filter.icon && icon(filter.icon), filter.label, ' ', el('b', '', formatCount(count))];
      this.buttons.set(
        filter,
        button('chip', () => this.toggle(filter), label),
      );
    }
    this.search.addEventListener('input', () => changed('search'));
    this.order.addEventListener('change', () => changed('other'));
    this.element = el(
      'div',
      { class: 'controls', role: 'search' },
      this.search,
      el('div', { class: 'chips', role: 'group', 'aria-label': 'Filter by status' }, [
        ...this.buttons.values(),
      ]),
      el('div', 'tally', this.count, this.order),
      this.notes,
    );
  }

  get query(): Query {
    const words = this.search.value.toLowerCase().split(/\s+/).filter(Boolean);
    return { words, filter: this.filter, order: this.order.value as Query['order'] };
  }

  get choices(): Choices {
    return { search: this.search.value, filter: this.filter.label, order: this.order.value };
  }

  /** They may come from an address, so a filter or an order that is not on offer means the first. */
  set choices({ search, filter, order }: Choices) {
    // Setting the same text would end an input method's composition.
    if (this.search.value !== search) this.search.value = search;
    this.filter = [...this.buttons.keys()].find(({ label }) => label === filter) ?? EVERY_TEST;
    this.order.selectedIndex = Math.max(0, Object.keys(ORDERS).indexOf(order));
  }

  /** Counts from 0, among the filters that are shown. */
  toggleAt(position: number): void {
    const filter = [...this.buttons.keys()][position];
    if (filter) this.toggle(filter);
  }

  clear(): void {
    this.search.value = '';
    this.toggle(EVERY_TEST);
  }

  show(matches: number, notes: ElementContent): void {
    fill(this.notes, notes);
    const total = this.tests.length;
    const all = `${formatCount(total)} ${total === 1 ? 'test' : 'tests'}`;
    fill(this.count, matches === total ? all : `${formatCount(matches)} of ${all}`);
    for (const [filter, chip] of this.buttons) assign(chip, { 'aria-pressed': filter === this.filter });
  }

  private toggle(filter: Filter): void {
    this.filter = filter === this.filter ? EVERY_TEST : filter;
    this.changed('other');
  }
}
