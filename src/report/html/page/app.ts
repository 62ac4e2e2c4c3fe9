// The page's state: which tests are listed, which one is selected, and which view is open.
import type { PageData, PageTest } from '../data.js';
import { formatAddress, keyOf, parseAddress, type View } from './address.js';
import { Controls } from './controls.js';
import { detailView } from './detail.js';
import { assign, button, el } from './dom.js';
import { groupsView } from './groups.js';
import { currentAddress, isRevisit, record } from './history.js';
import { TestList } from './list.js';
import { Pane } from './pane.js';
import { NO_CHOICES, select } from './query.js';
import { searchNotes } from './search-notes.js';
import { Timeline } from './timeline.js';
import { isBad } from './verdict.js';

export class App {
  readonly controls: Controls;
  readonly list: TestList;
  readonly pane = new Pane();
  readonly switches = new Map<View, HTMLElement>();
  private listed: PageTest[] = [];
  private selected: PageTest | undefined;
  /** The reader opened this one. It is selected again when a search or a filter no longer hides it. */
  private opened: PageTest | undefined;
  private view: View = 'test';
  private isStepping = false;
  private groups: HTMLElement | undefined;
  private timeline: Timeline | undefined;

  constructor(private readonly data: PageData) {
    this.list = new TestList(data.groups, (test) => this.open(test, 'test', 'jump'));
    this.controls = new Controls(data.tests, (what) => this.choose(what));
    const labels = { groups: 'Groups', test: 'Test', timeline: 'Timeline' };
    for (const [view, label] of Object.entries(labels) as [View, string][]) {
      const control = button('', () => this.switchTo(view), label);
      if (view !== 'groups' || data.groups.length > 0) this.switches.set(view, control);
    }
  }

  /** Call once the elements are in the document, where the list has a height. */
  start(): void {
    this.followAddress();
    addEventListener('hashchange', () => {
      this.followAddress();
      // The link that had the focus is gone with the old view.
      this.pane.focus();
    });
  }

  /** Moves the selection down or up the list, and stops at its ends. */
  move(rows: number): void {
    const test = this.listed[Math.max(0, Math.min(this.listed.length - 1, this.position + rows))];
    if (test !== this.selected) this.open(test, this.listView, 'step');
  }

  /** Goes to the next or previous test that failed or did not run, and wraps around. */
  moveToFailure(direction: 1 | -1): void {
    const { listed, position } = this;
    const others = [...listed.slice(position + 1), ...listed.slice(0, Math.max(0, position))];
    const test = direction > 0 ? others.find(isBad) : others.findLast(isBad);
    if (test) this.open(test, this.listView, 'step');
  }

  /** This opens the view or, if it is open, the selected test. */
  toggle(view: View): void {
    this.switchTo(view === this.view ? 'test' : view);
  }

  /** Opens the selected test and puts the focus on it. */
  enter(): void {
    this.switchTo('test');
    this.pane.element.focus();
  }

  focusList(): void {
    (this.view === 'groups' ? this.pane : this.list.element).focus();
  }

  private get position(): number {
    return this.selected ? this.listed.indexOf(this.selected) : -1;
  }

  /** The groups have no list beside them, so whatever needs the list leaves them. */
  private get listView(): View {
    return this.view === 'groups' ? 'test' : this.view;
  }

  private switchTo(view: View): void {
    if (view === this.view || !this.switches.has(view)) return;
    this.show(this.selected ?? this.listed[0], view);
    this.record('jump');
  }

  private open(test: PageTest | undefined, view: View, how: 'jump' | 'step'): void {
    this.opened = test;
    this.show(test, view);
    this.record(how);
    if (document.activeElement !== this.controls.search) this.pane.reveal();
  }

  /** A new search leaves the best match of the old one, which the reader never asked for. */
  private choose(what: 'search' | 'other'): void {
    this.relist();
    const kept = what === 'search' ? [this.opened] : [this.selected, this.opened];
    const test = kept.find((one) => one && this.listed.includes(one)) ?? this.listed[0];
    // With the same words to mark, the open test keeps its scroll position and what the reader has unfolded.
    if (what === 'other' && this.view === 'test' && test && test === this.selected) this.list.select(test);
    else this.show(test, this.listView);
    this.record('step');
  }

  /** A run of steps, by key or in the controls, is one entry. They would otherwise flood the history. */
  private record(how: 'jump' | 'step'): void {
    const address = formatAddress(this.view, this.selected, this.controls.choices);
    if (address === currentAddress()) return;
    record(how === 'step' && this.isStepping ? 'replaceState' : 'pushState', address);
    this.isStepping = how === 'step';
  }

  private relist(choices = this.controls.choices): void {
    this.controls.choices = choices;
    const { query } = this.controls;
    this.listed = select(this.data, query);
    this.controls.show(this.listed.length, this.listed.length > 0 && searchNotes(this.data, query.words));
    this.list.show(this.listed, query.words);
  }

  private widen(): void {
    this.relist({ ...NO_CHOICES, order: this.controls.choices.order });
  }

  private followAddress(): void {
    const { tests, groups } = this.data;
    const address = parseAddress(currentAddress());
    // One failure is best explained by its own page.
    const isLone = groups.length === 1 && groups[0]?.members.length === 1 && groups[0].kind !== 'written';
    const view = address.view ?? (isLone || address.choices ? 'test' : 'groups');
    const test = address.key === undefined ? undefined : tests.find((one) => keyOf(one) === address.key);
    // A link within the page keeps the choices, and Back restores them.
    this.relist(address.choices ?? (isRevisit() ? NO_CHOICES : this.controls.choices));
    if (test && !this.listed.includes(test)) this.widen();
    const shown = test ?? (view === 'timeline' ? this.selected : undefined) ?? this.listed[0];
    this.show(shown, this.switches.has(view) ? view : 'test');
    [this.opened, this.isStepping] = [this.selected, false];
    const isLost = address.key !== undefined && !test;
    const full = formatAddress(this.view, this.selected, this.controls.choices);
    record('replaceState', address.view && !isLost ? full : undefined);
    if (isLost)
      this.pane.element.prepend(
        el('p', { class: 'notice warned', role: 'alert' }, 'The linked test is not in this report.'),
      );
    if (address.key !== undefined) this.pane.reveal();
  }

  private show(test: PageTest | undefined, view: View): void {
    this.pane.notePosition();
    [this.selected, this.view] = [view === 'groups' ? undefined : test, view];
    assign(document.body, { 'data-view': view });
    for (const [name, control] of this.switches) assign(control, { 'aria-pressed': name === view });
    if (view === 'groups') {
      // No search or filter applies here, since it could hide the regression.
      this.opened = undefined;
      this.widen();
      this.pane.open((this.groups ??= groupsView(this.data)));
    } else if (view === 'timeline') {
      this.timeline ??= new Timeline(this.data);
      this.timeline.show(this.listed, test);
      this.pane.open(this.timeline.element);
    } else {
      const content = test ? el('article', '', detailView(this.data, test)) : this.nothing();
      this.pane.open(content, this.controls.query.words);
    }
    this.list.select(this.selected);
  }

  private nothing(): HTMLElement {
    if (this.data.tests.length === 0) return el('p', 'nothing', 'This report has no tests.');
    const showAll = button('link', () => this.controls.clear(), 'Show all tests');
    return el(
      'div',
      'nothing stack',
      el('p', '', 'Nothing that this run recorded matches. ', showAll),
      searchNotes(this.data, this.controls.query.words, { withAdvice: true }),
    );
  }
}
