// Tells what one execution logs while it is still running. The record that reports are made from is in log.ts.
import type { Box } from '../util/box.js';
import type { RawLine, RawStep } from './events.js';
import type { Redactor } from './redact.js';
import { sanitize } from './sanitize.js';
import type { Step } from './types.js';

/** A part is redacted and printable, as an event is. */
export type LivePart =
  | { kind: 'phase'; title: string }
  | { kind: 'step'; line: number; source: string }
  | { kind: 'shell'; command: string }
  /** More of a box that `isOpen` may follow, and that `isContinued`. A last piece may have nothing but its footer. */
  | { kind: 'box'; box: Box; isOpen?: boolean; isContinued?: boolean; hasNoText?: boolean };

export type RawBox = RawStep['boxes'][number];

/** This gives the lines that prepare a shell for `commands`, the text of all that the log shows. */
export type LogOpening = (commands: string) => RawLine[];

/** This decides what becomes of the log's entries when some of them have been shown already. */
export interface LiveFilter {
  /** It returns whether the step is new. */
  step(line: number): boolean;
  /** It returns whether the box is new, and otherwise has told the rest of it. */
  box(box: RawBox): boolean;
  readonly isStepShown: boolean;
}

export class LiveLog {
  readonly redactor: Redactor;
  opening?: LogOpening;
  filter?: LiveFilter;
  readonly #show: (part: LivePart) => void;
  readonly #opened = new Set<string>();
  #title = '';
  #source = '';
  /** What the log may yet forget waits here. */
  #held?: { entries: (() => void)[]; hasSteps: boolean };

  constructor(redactor: Redactor, show: (part: LivePart) => void) {
    this.redactor = redactor;
    this.#show = show;
  }

  get isHolding(): boolean {
    return this.#held !== undefined;
  }

  /** Entries wait until the next step, or with `hasSteps` until `release`. The returned function drops them. */
  hold(hasSteps: boolean): () => void {
    if (hasSteps) this.release();
    const outer = this.#held;
    const held = (this.#held = outer ?? { entries: [], hasSteps });
    const count = held.entries.length;
    return () => {
      held.entries.splice(count);
      if (this.#held === held) this.#held = outer;
    };
  }

  release(): void {
    const entries = this.#held?.entries ?? [];
    this.#held = undefined;
    for (const entry of entries) entry();
  }

  phase(title: string): void {
    this.#title = title;
  }

  step(line: number, source: string): void {
    if (!this.#held?.hasSteps) this.release();
    this.#enter(() => {
      if (this.filter?.step(line) ?? true) this.showStep(line, source);
    });
  }

  shell(command: RawLine): void {
    this.#enter(() => {
      if (!this.filter?.isStepShown) this.showShell(command);
    });
  }

  box(box: RawBox): void {
    this.#enter(() => {
      if (this.filter?.box(box) ?? true) this.showBox(box);
    });
  }

  showStep(line: number, raw: string): void {
    if (this.#title) {
      const phase = { title: this.#title, durationMs: 0 };
      const event = sanitize({ type: 'phase', id: '', phase }, this.redactor);
      if (event.type === 'phase') this.#show({ kind: 'phase', title: event.phase.title });
    }
    this.#title = '';
    this.#source = raw;
    this.#show({ kind: 'step', line, source: this.#clean({}).source });
  }

  showShell(raw: RawLine): void {
    const text = typeof raw === 'string' ? raw : raw.texts.join('\n');
    for (const shell of this.opening?.(text) ?? []) {
      const command = this.#clean({ shell, source: '' }).shell ?? '';
      if (!this.#opened.has(command)) this.#show({ kind: 'shell', command });
      this.#opened.add(command);
    }
    this.#show({ kind: 'shell', command: this.#clean({ shell: raw }).shell ?? '' });
  }

  showBox(raw: RawBox, place: Omit<Extract<LivePart, { kind: 'box' }>, 'kind' | 'box'> = {}): void {
    for (const box of this.#clean({ boxes: [raw] }).boxes) this.#show({ kind: 'box', box, ...place });
  }

  #enter(entry: () => void): void {
    if (this.#held) this.#held.entries.push(entry);
    else entry();
  }

  #clean(parts: Partial<RawStep>): Step {
    const step = { line: 0, source: this.#source, boxes: [], ...parts };
    const event = sanitize({ type: 'step', id: '', step }, this.redactor);
    if (event.type !== 'step') throw new Error('a step has become another event');
    return event.step;
  }
}
