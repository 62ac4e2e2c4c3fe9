// How far a run has come: the tests now running, the counts, and the time left.
import type { RunEvent } from '../../results/events.js';
import type { TestResult } from '../../results/types.js';
import { isFailure } from '../../results/verdict.js';
import { oneLine } from '../../util/text.js';
import { type TerminalStyle, truncateStart, widthOf } from '../layout.js';

const MAX_RUNNING = 8;
const BAR_COLUMNS = 20;
/** So many tests must have been timed, in this run or an earlier one, to guess at the others. */
const MIN_SAMPLES = 3;

export class Progress {
  readonly #expected: (id: string) => number | undefined;
  readonly #started = performance.now();
  readonly #waiting: Set<string>;
  /** When each began. */
  readonly #running = new Map<string, number>();
  /** How far the repetitions of each have come. */
  readonly #repeated = new Map<string, string>();
  readonly #total: number;
  readonly #counts = { done: 0, passed: 0, failed: 0, skipped: 0 };
  /** Of the finished tests that had an earlier duration. Their ratio corrects for a busier machine or a slower build. */
  readonly #pace = { expectedMs: 0, actualMs: 0 };
  readonly #typical = { count: 0, totalMs: 0 };
  #atOnce = 1;

  /** `expected` gives a test's duration in an earlier run. */
  constructor(ids: readonly string[], expected: (id: string) => number | undefined) {
    this.#expected = expected;
    this.#waiting = new Set(ids);
    this.#total = ids.length;
    for (const id of ids) this.#sample(expected(id));
  }

  start(id: string): void {
    this.#waiting.delete(id);
    this.#atOnce = Math.max(this.#atOnce, this.#running.set(id, performance.now()).size);
  }

  repeat({ id, planned, ended, failed }: Extract<RunEvent, { type: 'repeated' }>): void {
    this.#repeated.set(id, ` ${ended}/${planned}${failed > 0 ? `, ${failed} failed` : ''}`);
  }

  finish(test: TestResult): void {
    this.#repeated.delete(test.id);
    this.#running.delete(test.id);
    if (isFailure(test)) this.#counts.failed++;
    if (test.setupOnce) return;
    this.#counts.done++;
    if (test.status === 'passed' || test.status === 'skipped') this.#counts[test.status]++;
    const expectedMs = this.#expected(test.id);
    if (expectedMs === undefined) this.#sample(test.durationMs);
    else if (test.status === 'passed') {
      this.#pace.expectedMs += expectedMs;
      this.#pace.actualMs += test.durationMs;
    }
  }

  /** At most `height` rows, each of which fits the width. */
  rows({ paint, columns }: TerminalStyle, height: number): string[] {
    const now = performance.now();
    const limit = Math.max(0, Math.min(MAX_RUNNING, height - 1));
    const running = [...this.#running]
      .slice(0, this.#running.size > limit ? Math.max(0, limit - 1) : limit)
      .map(([id, since]) => {
        const time = (this.#repeated.get(id) ?? '') + (now - since < 1000 ? '' : ` ${clock(now - since)}`);
        return ` ${paint.yellow('running')} ${truncateStart(oneLine(id), columns - 10 - time.length)}${paint.dim(time)}`;
      });
    const hidden = this.#running.size - running.length;
    if (hidden > 0 && limit > 0) running.push(paint.dim(`         and ${hidden} more`));

    const { done, passed, failed, skipped } = this.#counts;
    const left = this.#msLeft(now);
    const counts = [
      paint.green(`${passed} passed`),
      ...(failed > 0 ? [paint.red(`${failed} failed`)] : []),
      ...(skipped > 0 ? [paint.yellow(`${skipped} skipped`)] : []),
    ];
    const time = clock(now - this.#started) + (left === undefined ? '' : `, about ${clock(left + 999)} left`);
    const text = ` ${done}/${this.#total}  ${counts.join(', ')}  ${paint.dim(time)}`;
    const width = Math.min(BAR_COLUMNS, columns - widthOf(text) - 2);
    const filled = Math.floor((width * done) / Math.max(1, this.#total));
    const bar =
      width < 5
        ? ''
        : ` ${(failed > 0 ? paint.red : paint.green)('━'.repeat(filled))}${paint.dim('─'.repeat(width - filled))}`;
    return [...running, bar + text];
  }

  /** Undefined while too little is known, and once all that remains is overdue. */
  #msLeft(now: number): number | undefined {
    const { count, totalMs } = this.#typical;
    if (count < Math.min(MIN_SAMPLES, this.#total)) return undefined;
    // The added second keeps a few quick tests from setting the pace.
    const pace = (this.#pace.actualMs + 1000) / (this.#pace.expectedMs + 1000);
    const estimate = (id: string): number => (this.#expected(id) ?? totalMs / count) * pace;
    let [sum, longest] = [0, 0];
    const add = (ms: number): void => {
      sum += ms;
      longest = Math.max(longest, ms);
    };
    for (const id of this.#waiting) add(estimate(id));
    for (const [id, since] of this.#running) add(Math.max(0, estimate(id) - (now - since)));
    return sum > 0 ? Math.max(sum / this.#atOnce, longest) : undefined;
  }

  #sample(ms: number | undefined): void {
    if (ms === undefined) return;
    this.#typical.count++;
    this.#typical.totalMs += ms;
  }
}

function clock(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  return seconds < 60
    ? `${seconds}s`
    : `${Math.floor(seconds / 60)}m${String(seconds % 60).padStart(2, '0')}s`;
}
