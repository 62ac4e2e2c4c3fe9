// Reads a running job's output for `await`, and remembers how far the matches so far have come.
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { searchHints } from '../../match/explain.js';
import { staysInOneLine } from '../../match/one-line.js';
import { findMatches, nextMatch } from '../../match/pattern.js';
import type { Span } from '../../util/secrets.js';
import { EMPTY, LF } from '../../util/bytes.js';
import type { TestContext } from '../context.js';
import type { CapturedOutput, JobResult, JobTerminal, RunningJob } from '../job.js';
import { PlainText } from './plain-text.js';

const [FIRST_WAIT_MS, LONGEST_WAIT_MS] = [2, 20];
/** While more than this arrives between two searches, the screen is drawn only now and then. */
const FLOOD_BYTES = 4096;
const FLOOD_LOOK_MS = 1000;

/** Two pipes keep no order between them, so each has its own place. */
interface ReadStream {
  text: JobTerminal['text'];
  /** Where the previous match ended. */
  offset: number;
}

/** `span` is the place in its stream's text, unless the match is only on the screen. */
export type AwaitOutcome = { found: false } | { found: true; span?: Span };

export class JobReader {
  /** Set once the job has ended. */
  result?: JobResult;
  readonly #job: RunningJob;
  /** Its signal is read at each use, because a deferred command has its own. */
  readonly #test: TestContext;
  readonly #pipes = (['stdout', 'stderr'] as const).map((name) => ({ name, text: new PlainText(), size: 0 }));
  readonly #streams: ReadStream[];
  /** The keys after which each pattern was found on the screen. */
  readonly #foundOnScreen = new Map<string, JobTerminal['lastKeys']>();

  constructor(job: RunningJob, test: TestContext) {
    this.#job = job;
    this.#test = test;
    this.#streams = (job.terminal ? [job.terminal] : this.#pipes).map(({ text }) => ({ text, offset: 0 }));
    void job.done.then((result) => (this.result = result));
  }

  /** Waits until the pattern matches, the job ends or the time passes. */
  async waitFor(pattern: string, ms: number): Promise<AwaitOutcome> {
    const deadline = performance.now() + ms;
    // The result of a job that has already ended arrives in this turn.
    await nextTurn();
    let searched: number | undefined;
    let lookedAt = performance.now();
    const starts = new Map<ReadStream, number>();
    for (let wait = FIRST_WAIT_MS; ; wait = Math.min(2 * wait, LONGEST_WAIT_MS)) {
      // Noted first, so that the last search covers all that came before.
      const started = performance.now();
      const isLast = this.result !== undefined || started >= deadline;
      const size = this.#read();
      const span = size === searched ? undefined : await this.#findInText(pattern, starts);
      if (span) return { found: true, span };
      if (isLast || size - (searched ?? size) < FLOOD_BYTES || started - lookedAt > FLOOD_LOOK_MS) {
        if (await this.#findOnScreen(pattern)) return { found: true };
        lookedAt = started;
      }
      if (isLast) return { found: false };
      searched = size;
      // A search of much output takes at most half of the thread.
      const now = performance.now();
      const pause = Math.min(Math.max(wait, now - started), deadline - now);
      await sleep(Math.max(0, pause), undefined, { signal: this.#test.signal });
    }
  }

  /** All that the job has printed so far. */
  get output(): CapturedOutput {
    const job = this.#job;
    const [stdout = EMPTY, stderr = EMPTY] = this.#pipes.map(({ name }) => job.printed?.(name, 0));
    return this.result ?? { stdout, stderr, screen: job.terminal?.boxes(), exitText: 'still running' };
  }

  /** Why `pattern` may have missed. */
  async hints(pattern: string): Promise<string[]> {
    for (const { text, offset } of this.#streams) {
      if (offset > 0 && (await this.#matches(pattern, text.bytes)))
        return ['it matches only if the search starts before the end of the previous match'];
      const hints = await searchHints(pattern, text.bytes.subarray(offset), undefined, this.#test.signal);
      if (hints.length > 0) return hints;
    }
    const isHeldBack = !this.result && !this.#job.terminal && this.#job.printed?.('stdout', 0).length === 0;
    return isHeldBack
      ? ['many programs hold stdout back unless it is a terminal: make it flush, or start it with term']
      : [];
  }

  /** Takes in what is new, and returns how much text there is. */
  #read(): number {
    for (const pipe of this.#job.terminal ? [] : this.#pipes) {
      const { name, size } = pipe;
      const chunk = this.result?.[name].subarray(size) ?? this.#job.printed?.(name, size) ?? EMPTY;
      pipe.text.add(chunk);
      pipe.size += chunk.length;
    }
    return this.#streams.reduce((sum, { text }) => sum + text.bytes.length, 0);
  }

  /** `starts` has the place in each stream before which earlier searches have ruled out a match. */
  async #findInText(pattern: string, starts: Map<ReadStream, number>): Promise<Span | undefined> {
    for (const stream of this.#streams) {
      const { bytes } = stream.text;
      // A stream with nothing new must not match `^$`.
      if (bytes.length === stream.offset) continue;
      const from = starts.get(stream) ?? stream.offset;
      const span = await nextMatch(pattern, bytes, from, this.#test.signal);
      if (span) {
        stream.offset = span[1];
        return span;
      }
      if (staysInOneLine(pattern)) starts.set(stream, from + bytes.subarray(from).lastIndexOf(LF) + 1);
    }
    return undefined;
  }

  /**
   * A full-screen program prints only the characters that change, so some text is on the screen although it was never
   * printed in one piece. That counts once, if it has appeared since the last keys.
   */
  async #findOnScreen(pattern: string): Promise<boolean> {
    const { terminal } = this.#job;
    if (!terminal || this.#foundOnScreen.get(pattern) === terminal.lastKeys) return false;
    const { lastKeys } = terminal;
    // The program may not have finished the last line.
    const screen = terminal.screen().subarray(0, -1);
    const printed = terminal.text.bytes;
    const isNew =
      screen.length > 0 &&
      (await this.#matches(pattern, screen)) &&
      !(await this.#matches(pattern, lastKeys.screen)) &&
      !(await nextMatch(pattern, printed, lastKeys.offset, this.#test.signal));
    if (isNew) this.#foundOnScreen.set(pattern, lastKeys);
    return isNew;
  }

  async #matches(pattern: string, bytes: Buffer): Promise<boolean> {
    return (await findMatches(pattern, bytes, 'any', this.#test.signal)).count > 0;
  }
}
