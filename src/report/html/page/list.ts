// The list of tests. Only the rows in view exist, so its cost does not grow with the suite.
import { formatDuration, oneLine } from '../../../util/text.js';
import { flakyNote } from '../../wording.js';
import type { PageGroup, PageTest } from '../data.js';
import { assign, el, fill } from './dom.js';
import { highlight } from './highlight.js';
import { foundLine } from './query.js';
import { icon, verdictOf } from './verdict.js';
import { clippedName } from './widgets.js';

/** In rem, so that the rows follow the reader's font size. */
const ROW_HEIGHT = 3.25;
const SPARE_ROWS = 6;

export class TestList {
  private readonly rows = el('div', { class: 'rows', role: 'presentation' });
  readonly element = el(
    'div',
    { class: 'list', role: 'listbox', 'aria-label': 'Tests', tabindex: 0 },
    this.rows,
  );
  private tests: readonly PageTest[] = [];
  private words: readonly string[] = [];
  private selected = -1;
  private drawn = new Map<number, HTMLElement>();

  constructor(
    private readonly groups: readonly PageGroup[],
    private readonly picked: (test: PageTest) => void,
  ) {
    this.element.style.setProperty('--row', `${ROW_HEIGHT}rem`);
    this.element.addEventListener('scroll', () => this.draw());
    new ResizeObserver(() => this.draw()).observe(this.element);
  }

  get rowsInView(): number {
    return Math.max(1, Math.floor(this.element.clientHeight / rowPixels()));
  }

  show(tests: readonly PageTest[], words: readonly string[]): void {
    [this.tests, this.words] = [tests, words];
    this.drawn.clear();
    fill(this.rows).style.height = `${tests.length * ROW_HEIGHT}rem`;
    this.element.scrollTop = 0;
  }

  select(test: PageTest | undefined): void {
    this.selected = test ? this.tests.indexOf(test) : -1;
    const { scrollTop, clientHeight } = this.element;
    const top = this.selected * rowPixels();
    this.element.scrollTop = Math.min(top, Math.max(scrollTop, top + rowPixels() - clientHeight));
    this.draw();
    assign(this.element, { 'aria-activedescendant': this.drawn.get(this.selected)?.id });
  }

  private draw(): void {
    const first = Math.floor(this.element.scrollTop / rowPixels()) - SPARE_ROWS;
    const inView = Array.from({ length: this.rowsInView + 2 * SPARE_ROWS }, (_, at) => first + at);
    // The selected row always exists, because aria-activedescendant names it.
    const wanted = [...new Set([...inView, this.selected])].sort((a, b) => b - a);
    for (const [at, row] of this.drawn) {
      if (wanted.includes(at)) continue;
      row.remove();
      this.drawn.delete(at);
    }
    // Rows that stay are not moved, which would lose a click in progress.
    let next: HTMLElement | null = null;
    for (const at of wanted) {
      const test = this.tests[at];
      if (!test) continue;
      next = this.drawn.get(at) ?? this.rows.insertBefore<HTMLElement>(this.row(test, at), next);
      this.drawn.set(at, assign(next, { 'aria-selected': at === this.selected }));
    }
  }

  private row(test: PageTest, at: number): HTMLElement {
    const name = oneLine(test.name);
    const cut = name.lastIndexOf('/') + 1;
    const position = { 'aria-posinset': at + 1, 'aria-setsize': this.tests.length };
    const row = el(
      'div',
      { id: `row-${at}`, class: 'row', role: 'option', title: test.id, ...position },
      icon(verdictOf(test), true),
      clippedName('name', el('span', 'folder', name.slice(0, cut)), el('span', 'base', name.slice(cut))),
      el('span', 'time', test.status !== 'not-run' && formatDuration(test.durationMs)),
      el(
        'span',
        'gist',
        test.leg && [el('span', 'leg', test.leg), ' '],
        test.priority?.note && [el('span', 'priority', test.priority.note.replace(/,.*/, '')), ' '],
        foundLine(test, this.words) ?? gist(test, this.groups[test.group ?? -1]),
      ),
    );
    highlight(row, this.words);
    row.style.top = `${at * ROW_HEIGHT}rem`;
    row.addEventListener('click', () => this.picked(test));
    return row;
  }
}

function rowPixels(): number {
  return ROW_HEIGHT * parseFloat(getComputedStyle(document.documentElement).fontSize);
}

/** What changed or went wrong, or else the comment with which the script opens. */
function gist(test: PageTest, group: PageGroup | undefined): string | undefined {
  if (group?.change) return group.title;
  if (verdictOf(test) === 'flaky') return flakyNote(test);
  const [warning] = test.warnings;
  const said = test.failures[0]?.message ?? test.reason ?? (warning && `warning: ${warning.message}`);
  return said ?? /^\s*#+ *(.{0,200})/u.exec(test.source ?? '')?.[1];
}
