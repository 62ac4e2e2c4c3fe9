// One shard's tests as bars along time. The bars of a verdict share one path, however many there are.
import { formatDuration } from '../../../util/text.js';
import type { PageTest } from '../data.js';
import { addressOf } from './address.js';
import { assign, el, fill, svg } from './dom.js';
import { BY_URGENCY, verdictOf, VERDICTS } from './verdict.js';
import { clippedName } from './widgets.js';

/** The chart's own units, which stretch to its width. */
const WIDTH = 1000;
/** On each side of a bar that is wide enough to spare it. */
const GAP = 1.25;
/** One failure among thousands must still show. */
const MIN_WIDTH = { passed: 0.5, other: 4 };
const NAMED_WIDTH = 70;
/** How far the pointer may miss a bar. */
const REACH = 4;
/** Starts and durations are rounded apart, so neighbours may seem to overlap. */
const SLACK_MS = 1;
const ROW_PIXELS = 24;
/** More rows than this are squeezed into the same height. */
const FULL_ROWS = 10;

interface Bar {
  test: PageTest;
  row: number;
  x: number;
  width: number;
}

export class Lane {
  readonly element: HTMLElement;
  private readonly names = el('div', { class: 'names', 'aria-hidden': true });
  private readonly bars: Bar[] = [];
  private readonly rowCount: number;
  private readonly paths = svg('g', {});
  private readonly outline = svg('path', { class: 'outline' });
  private readonly tip = svg('title', {});

  constructor(label: string, tests: readonly PageTest[], spanMs: number) {
    const rowEnds: number[] = [];
    const timed = tests.filter(({ startMs }) => startMs !== undefined);
    for (const test of timed.sort((a, b) => (a.startMs ?? 0) - (b.startMs ?? 0))) {
      const start = test.startMs ?? 0;
      const free = rowEnds.findIndex((end) => end <= start + SLACK_MS);
      const row = free < 0 ? rowEnds.length : free;
      rowEnds[row] = start + test.durationMs;
      const whole = (test.durationMs / spanMs) * WIDTH;
      const least = verdictOf(test) === 'passed' ? MIN_WIDTH.passed : MIN_WIDTH.other;
      const gap = whole > 5 * GAP ? GAP : 0;
      const width = Math.max(least, whole - 2 * gap);
      this.bars.push({ test, row, x: Math.min((start / spanMs) * WIDTH + gap, WIDTH - width), width });
    }
    this.rowCount = Math.max(1, rowEnds.length);
    const size = {
      viewBox: `0 0 ${WIDTH} ${this.rowCount}`,
      preserveAspectRatio: 'none',
      height: Math.min(FULL_ROWS, this.rowCount) * ROW_PIXELS,
    };
    const attributes = { class: 'chart', role: 'img', 'aria-label': label, ...size };
    this.element = el('div', 'plot', svg('svg', attributes, this.tip, this.paths, this.outline), this.names);
    this.element.addEventListener('mousemove', (event) => this.describe(this.testUnder(event)));
    this.element.addEventListener('click', (event) => {
      const test = this.testUnder(event);
      if (test) location.hash = addressOf(test);
    });
  }

  get isEmpty(): boolean {
    return this.bars.length === 0;
  }

  /** Tests that the list leaves out are faint. The most urgent are drawn last, and so on top. */
  draw(listed: ReadonlySet<PageTest>): void {
    const path = (name: string, holds: (test: PageTest) => boolean): SVGElement | false => {
      const bars = this.bars.filter(({ test }) => holds(test));
      return bars.length > 0 && svg('path', { class: name, d: bars.map(shapeOf).join('') });
    };
    fill(
      this.paths,
      path('faint', (test) => !listed.has(test)),
      BY_URGENCY.toReversed().map((verdict) =>
        path(verdict, (test) => listed.has(test) && verdictOf(test) === verdict),
      ),
    );
    const roomy = this.rowCount > FULL_ROWS ? [] : this.bars.filter(({ width }) => width >= NAMED_WIDTH);
    fill(this.names, roomy.filter(({ test }) => listed.has(test)).map(nameOn));
  }

  select(selected: PageTest | undefined): void {
    const bar = this.bars.find(({ test }) => test === selected);
    assign(this.outline, { d: bar && shapeOf(bar) });
  }

  private describe(test: PageTest | undefined): void {
    this.element.classList.toggle('pointing', test !== undefined);
    fill(
      this.tip,
      test && `${test.id}\n${VERDICTS[verdictOf(test)].label}, ${formatDuration(test.durationMs)}`,
    );
  }

  private testUnder({ clientX, clientY }: MouseEvent): PageTest | undefined {
    const { left, top, width, height } = this.element.getBoundingClientRect();
    const x = ((clientX - left) / width) * WIDTH;
    const row = Math.floor(((clientY - top) / height) * this.rowCount);
    const distance = (bar: Bar): number => Math.max(0, bar.x - x, x - bar.x - bar.width);
    const urgency = ({ test }: Bar): number => BY_URGENCY.indexOf(verdictOf(test));
    const near = this.bars.filter((bar) => bar.row === row && distance(bar) <= REACH);
    return near.sort((a, b) => distance(a) - distance(b) || urgency(a) - urgency(b))[0]?.test;
  }
}

function shapeOf({ x, row, width }: Bar): string {
  return `M${x.toFixed(2)} ${row + 0.1}h${width.toFixed(2)}v.8h-${width.toFixed(2)}z`;
}

/** Outside the chart, which would stretch the letters. */
function nameOn({ test, x, row, width }: Bar): HTMLElement {
  const name = clippedName(verdictOf(test), test.name.replace(/^.*\/|\.txtar$/gs, ''));
  name.style.left = `${(100 * x) / WIDTH}%`;
  name.style.width = `${(100 * width) / WIDTH}%`;
  name.style.top = `${row * ROW_PIXELS}px`;
  name.style.lineHeight = `${ROW_PIXELS}px`;
  return name;
}
