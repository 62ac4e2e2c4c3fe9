// The page's state: which tests are listed, which one is selected, and which view is open.
import type { PageData, PageTest } from '../data.js';
import { addressOf, namesTest, replaceAddress, testAt, TIMELINE_ADDRESS } from './address.js';
import { Controls } from './controls.js';
import { detailView } from './detail.js';
import { assign, button, el, type ElementContent, fill } from './dom.js';
import { TestList } from './list.js';
import { select } from './query.js';
import { Timeline } from './timeline.js';
import { isBad } from './verdict.js';

type View = 'test' | 'timeline';

export class App {
  readonly controls: Controls;
  readonly list = new TestList((test) => this.go(test, 'test'));
  readonly pane = el('main', { tabindex: 0 });
  readonly switches: Record<View, HTMLElement> = {
    test: button('', () => this.go(this.selected, 'test'), 'Test'),
    timeline: button('', () => this.go(this.selected, 'timeline'), 'Timeline'),
  };
  private listed: PageTest[] = [];
  private selected: PageTest | undefined;
  private view: View = 'test';
  private timeline: Timeline | undefined;

  constructor(private readonly data: PageData) {
    this.controls = new Controls(data.tests, () => {
      this.relist();
      this.go(this.listed[0]);
    });
  }

  /** Call once the elements are in the document, where the list has a height. */
  start(): void {
    this.relist();
    this.followAddress();
    addEventListener('hashchange', () => {
      this.followAddress();
      // The link that had the focus is gone with the old view.
      this.pane.focus({ preventScroll: true });
      this.pane.scrollIntoView({ block: 'nearest' });
    });
  }

  /** Moves the selection down or up the list, and stops at its ends. */
  move(rows: number): void {
    const test = this.listed[Math.max(0, Math.min(this.listed.length - 1, this.position + rows))];
    if (test !== this.selected) this.go(test);
  }

  /** Goes to the next or previous test that failed or did not run, and wraps around. */
  moveToFailure(direction: 1 | -1): void {
    const others = [...this.listed.slice(this.position + 1), ...this.listed.slice(0, this.position)];
    const test = direction > 0 ? others.find(isBad) : others.findLast(isBad);
    if (test) this.go(test);
  }

  toggleTimeline(): void {
    this.go(this.selected, this.view === 'test' ? 'timeline' : 'test');
  }

  /** Opens the selected test and puts the focus on it. */
  enter(): void {
    if (this.view !== 'test') this.go(this.selected, 'test');
    this.pane.focus();
  }

  /** Lists every test again, and keeps the selected one. */
  widen(): void {
    const { selected } = this;
    this.controls.clear();
    if (selected) this.go(selected);
  }

  private get position(): number {
    return this.selected ? this.listed.indexOf(this.selected) : 0;
  }

  private relist(): void {
    const { query } = this.controls;
    this.listed = select(this.data.tests, query);
    this.controls.show(this.listed.length);
    this.list.show(this.listed, query.words);
  }

  private followAddress(): void {
    const address = location.hash;
    const test = testAt(address, this.data.tests);
    if (test) {
      if (!this.listed.includes(test)) this.controls.clear();
      this.go(test, 'test');
    } else if (address === TIMELINE_ADDRESS) {
      this.show(this.selected ?? this.listed[0], 'timeline');
    } else {
      this.show(this.listed[0], 'test');
      if (namesTest(address))
        this.pane.prepend(
          el('p', { class: 'notice warned', role: 'alert' }, 'The linked test is not in this report.'),
        );
    }
  }

  private go(test: PageTest | undefined, view = this.view): void {
    this.show(test, view);
    replaceAddress(view === 'timeline' ? TIMELINE_ADDRESS : test ? addressOf(test) : '');
  }

  private show(test: PageTest | undefined, view: View): void {
    [this.selected, this.view] = [test, view];
    this.list.select(test);
    for (const [name, control] of Object.entries(this.switches))
      assign(control, { 'aria-pressed': name === view });
    if (view === 'timeline') {
      this.timeline ??= new Timeline(this.data);
      this.timeline.show(this.listed, test);
      if (!this.timeline.element.isConnected) this.open(this.timeline.element);
    } else {
      this.open(test ? el('article', '', detailView(this.data, test)) : this.nothing());
    }
  }

  private open(content: ElementContent): void {
    const hadFocus = this.pane.contains(document.activeElement);
    fill(this.pane, content).scrollTop = 0;
    if (hadFocus) this.pane.focus({ preventScroll: true });
  }

  private nothing(): HTMLElement {
    if (this.data.tests.length === 0) return el('p', 'nothing', 'This report has no tests.');
    return el(
      'p',
      'nothing',
      'No test matches. ',
      button('link', () => this.widen(), 'Show all tests'),
    );
  }
}
