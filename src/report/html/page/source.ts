// A test's file, with its failing lines marked. In a long one, the stretches far from any mark are folded.
import { storedText } from '../../../results/excerpt.js';
import type { TestResult } from '../../../results/types.js';
import { plural } from '../../../util/text.js';
import { el, type ElementContent } from './dom.js';
import { focusOn, formatCount, section, unfolder } from './widgets.js';

const HEAD_LINES = 80;
const CONTEXT = 6;
const MIN_FOLD = 20;
const LINES_AT_ONCE = 1000;
/** Under `continue`, every line of a huge script may fail. */
const MAX_WINDOWS = 100;

interface Mark {
  kind: 'failed' | 'warned' | 'expected';
  text: string;
}

export class SourceView {
  readonly element: HTMLElement | undefined;
  private readonly lines: string[];
  /** The numbers of the first and the last of `lines`, which may be only an excerpt. */
  private readonly first: number;
  private readonly last: number;
  private readonly marks = new Map<number, Mark[]>();
  private readonly rows = new Map<number, HTMLElement>();
  private readonly folds = new Map<HTMLElement, [from: number, to: number]>();
  /** The line of the first section's marker, where the script ends. */
  private readonly scriptEnd: number;

  constructor(test: TestResult) {
    const { line = 1, text } = storedText(test) ?? {};
    this.lines = text ? text.replace(/\n$/, '').split('\n') : [];
    this.first = line;
    this.last = line + this.lines.length - 1;
    const marker = this.lines.findIndex(isMarker);
    this.scriptEnd = marker < 0 ? Infinity : line + marker;
    this.markAll(test);
    if (this.lines.length === 0) return;
    const code = (): ElementContent => el('div', 'source', this.overview());
    const extent = test.excerpt ? `lines ${this.first} to ${this.last}` : plural(this.lines.length, 'line');
    this.element = section('Script', extent, true, code);
  }

  has(line: number): boolean {
    return line >= this.first && line <= this.last;
  }

  reveal(line: number): void {
    this.element?.setAttribute('open', '');
    for (const [fold, [from, to]] of this.folds) {
      if (line < from || line > to) continue;
      this.folds.delete(fold);
      fold.replaceWith(...this.stretch(from, line - 1), this.row(line), ...this.stretch(line + 1, to));
      break;
    }
    const row = this.rows.get(line);
    if (!row) return;
    row.scrollIntoView({ block: 'center' });
    focusOn(row);
  }

  private markAll({ failures, warnings, earlierTries = [] }: TestResult): void {
    const mark = (line: number, kind: Mark['kind'], text: string): void => {
      this.marks.set(line, [...(this.marks.get(line) ?? []), { kind, text }]);
    };
    for (const { line, message, expectedLine } of failures) {
      mark(line, 'failed', message);
      if (expectedLine) mark(expectedLine, 'expected', `first difference, for line ${line}`);
    }
    for (const [at, earlier] of failures.length === 0 ? earlierTries.entries() : []) {
      for (const { line, message } of earlier.failures) mark(line, 'warned', `try ${at + 1}: ${message}`);
    }
    for (const { line, message } of warnings) mark(line, 'warned', `warning: ${message}`);
  }

  private overview(): ElementContent {
    const marked = [...this.marks.keys()].filter((line) => this.has(line)).slice(0, MAX_WINDOWS);
    let shownTo = Math.min(this.first + HEAD_LINES - 1, this.last);
    const parts = [this.range(this.first, shownTo)];
    for (const line of marked.sort((a, b) => a - b)) {
      const [from, to] = [Math.max(shownTo + 1, line - CONTEXT), Math.min(this.last, line + CONTEXT)];
      parts.push(this.stretch(shownTo + 1, from - 1), this.range(from, to));
      shownTo = Math.max(shownTo, to);
    }
    return [parts, this.stretch(shownTo + 1, this.last)];
  }

  /** Folded, unless it is too short to be worth it. */
  private stretch(from: number, to: number): HTMLElement[] {
    if (to - from < MIN_FOLD) return this.range(from, to);
    const end = Math.min(to, from + LINES_AT_ONCE - 1);
    const rest = end < to ? `, of ${formatCount(to - from + 1)} folded` : '';
    const fold = unfolder(`Show lines ${from} to ${end}${rest}`, () => {
      this.folds.delete(fold);
      return [this.range(from, end), this.stretch(end + 1, to)];
    });
    this.folds.set(fold, [from, to]);
    return [fold];
  }

  private range(from: number, to: number): HTMLElement[] {
    return Array.from({ length: Math.max(0, to - from + 1) }, (_, at) => this.row(from + at));
  }

  private row(line: number): HTMLElement {
    const text = this.lines[line - this.first] ?? '';
    const marks = this.marks.get(line) ?? [];
    const isComment = line < this.scriptEnd && text.startsWith('#');
    const row = el(
      'div',
      { class: `line ${marks[0]?.kind ?? ''}`, 'data-line': line },
      el('code', isMarker(text) ? 'marker' : isComment ? 'comment' : '', text),
      marks.map((mark) => el('span', 'remark', mark.text)),
    );
    this.rows.set(line, row);
    return row;
  }
}

/** By now a CR is spelled out. */
function isMarker(line: string): boolean {
  return /^-- .+ --(\\r)?$/.test(line);
}
