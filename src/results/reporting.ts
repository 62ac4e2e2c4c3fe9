// Carries events through redaction to `Results` and the reporters, and keeps every report in step with the verdict.
import { messageOf } from '../util/text.js';
import { ResultsBuilder } from './builder.js';
import type { FailureSnapshot, RawEvent } from './events.js';
import { Redactor } from './redact.js';
import type { Notices, Reporter } from './reporter.js';
import { sanitize } from './sanitize.js';
import type { Results } from './types.js';
import { isGreen } from './verdict.js';

const unfinished = new Set<readonly Reporter[]>();

/** For when the process must exit at once. */
export function abortReports(): void {
  for (const reporter of [...unfinished].flat()) reporter.onAbort?.();
}

export class Reporting implements Notices {
  readonly #reporters: readonly Reporter[];
  readonly #redactor: Redactor;
  readonly #builder: ResultsBuilder;
  readonly #snapshots = new Map<string, FailureSnapshot>();
  /** Whether the run was green when each reporter last got it. */
  readonly #wasGreen = new Map<Reporter, boolean>();

  constructor(reporters: readonly Reporter[], redactor: Redactor, results?: Results) {
    this.#reporters = reporters;
    this.#redactor = redactor;
    this.#builder = new ResultsBuilder(results);
  }

  get results(): Results {
    return this.#builder.results;
  }

  emit(raw: RawEvent): void {
    const event = sanitize(raw, this.#redactor);
    if (event.type === 'problem' && this.#builder.results.problems.includes(event.message)) return;
    const result = this.#builder.apply(event);
    if (event.type === 'test-finished' && event.snapshot) this.#snapshots.set(event.id, event.snapshot);
    for (const reporter of this.#reporters) {
      reporter.onEvent?.(event);
      if (result) reporter.onTestResult?.(result);
    }
  }

  readonly warn = (message: string): void => this.emit({ type: 'run-warning', message });

  readonly problem = (message: string): void => this.emit({ type: 'problem', message });

  /** While `work` runs, an interruption is a problem of the run, however late it comes. */
  async during(interrupt: AbortSignal, work: () => Promise<void>): Promise<Results> {
    const onInterrupt = (): void => this.problem(`the run was ${String(interrupt.reason)}`);
    if (interrupt.aborted) onInterrupt();
    interrupt.addEventListener('abort', onInterrupt);
    unfinished.add(this.#reporters);
    try {
      await work();
      return await this.report();
    } finally {
      interrupt.removeEventListener('abort', onInterrupt);
      unfinished.delete(this.#reporters);
    }
  }

  /** Resolves to the results once no reporter has a greener run than they are. It may be called again. */
  async report(): Promise<Results> {
    for (;;) {
      const { results } = this.#builder;
      const green = isGreen(results);
      const next = this.#reporters.find((reporter) => this.#wasGreen.get(reporter) !== green);
      if (!next) return results;
      this.#wasGreen.set(next, green);
      try {
        await next.onRunEnd?.({ results, snapshots: this.#snapshots, redactor: this.#redactor }, this);
      } catch (error) {
        this.problem(messageOf(error));
      }
    }
  }
}

/** For results that no runner made here, as a merge's. They were redacted when their tests ran. */
export function reportResults(
  results: Results,
  reporters: readonly Reporter[],
  interrupt: AbortSignal,
): Promise<Results> {
  return new Reporting(reporters, new Redactor([]), results).during(interrupt, () => Promise.resolve());
}
