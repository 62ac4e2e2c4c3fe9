// The terminal of one job: what it shows, what is typed at it, and its screen as evidence.
import { setTimeout as sleep } from 'node:timers/promises';
import { isBusy } from '../../process/activity.js';
import type { Program } from '../../process/program.js';
import type { Box } from '../../util/box.js';
import { countNewlines, EMPTY } from '../../util/bytes.js';
import { Deferred } from '../../util/deferred.js';
import type { TestContext } from '../context.js';
import type { JobTerminal, Typing } from '../job.js';
import { outputBox } from '../output.js';
import { PlainText } from './plain-text.js';
import { Screen } from './screen.js';

/** Longer than the terminal's own poll, so that what was written before one look has been drawn by the next. */
const LOOK_MS = 4;
const QUIET_LOOKS = 2;
/** For a program that never rests. */
const MAX_SETTLE_MS = 1000;
/** The kernel passes each line through a terminal by itself, so short lines would take long to reach the limit on bytes. */
const MAX_LINES = 5_000_000;

export class EmulatedTerminal implements JobTerminal {
  readonly text: PlainText;
  lastKeys = { screen: EMPTY, offset: 0 };
  readonly typings: Typing[] = [];
  passedLimit?: string;
  readonly #title: string;
  /** Its signal is read at each use, because a deferred command has its own. */
  readonly #test: TestContext;
  readonly #screen: Screen;
  #program?: Program;
  #chunks = 0;
  #lines = 0;
  #drawn?: ReturnType<Screen['text']>;
  #boxes?: Deferred<Box>[];
  #isHungUp = false;

  constructor(
    test: TestContext,
    name: string,
    readonly columns: number,
    readonly rows: number,
  ) {
    this.#title = `screen of ${name} (line ${test.line})`;
    this.#test = test;
    this.#screen = new Screen(columns, rows, (text) => {
      const bytes = Buffer.from(text);
      return test.redact(bytes) !== bytes;
    });
    this.text = new PlainText(this.#screen);
  }

  attach(program: Program): void {
    this.#program = program;
  }

  show(chunk: Buffer): Buffer {
    this.#chunks++;
    this.#drawn = undefined;
    if (!this.#isHungUp) this.#boxes = undefined;
    this.text.add(chunk);
    this.#lines += countNewlines(chunk);
    if (this.#lines > MAX_LINES) this.passedLimit ??= '5 million lines on a terminal';
    if (this.passedLimit ?? this.text.overflowed) this.#program?.overflow('tty');
    return this.#screen.takeAnswers();
  }

  type(keys: Buffer): boolean {
    const offset = this.text.bytes.length;
    this.lastKeys = { screen: this.screen(), offset };
    this.typings.push({ keys, offset, line: this.#test.line, echoer: this.#program?.echoes ?? 'nobody' });
    return this.#program?.type(keys) ?? false;
  }

  async settle(): Promise<void> {
    const deadline = performance.now() + MAX_SETTLE_MS;
    for (let quiet = 0; quiet < QUIET_LOOKS && performance.now() < deadline;) {
      const { pid, hasExited } = this.#program ?? {};
      if (pid === undefined || hasExited) return;
      const [chunks, wasBusy] = [this.#chunks, isBusy(pid)];
      await sleep(LOOK_MS, undefined, { signal: this.#test.signal });
      quiet = wasBusy || chunks !== this.#chunks ? 0 : quiet + 1;
    }
  }

  screen(): Buffer {
    return Buffer.from((this.#drawn ??= this.#screen.text()).shown);
  }

  boxes(): Deferred<Box>[] {
    if (this.#boxes) return this.#boxes;
    const { shown, scrolledOff } = (this.#drawn ??= this.#screen.text());
    const { texts, render } = outputBox(this.#title, Buffer.from(shown));
    const screen = Deferred.of([...texts], (...parts): Box => ({ ...render(...parts), isScreen: true }));
    const above = scrolledOff ? [outputBox(`above the ${this.#title}`, Buffer.from(scrolledOff))] : [];
    return (this.#boxes = [...above, screen]);
  }

  hangUp(): void {
    // A full-screen program clears the screen as it leaves.
    this.boxes();
    this.#isHungUp = true;
    this.#program?.stop('SIGHUP');
  }
}
