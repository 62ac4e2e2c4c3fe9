// Counts how the repetitions of a test have ended, in bounded space: it keeps one example of each distinct failure.
import { ResultsBuilder } from '../results/builder.js';
import type { RawEvent, RawFailure, RawWarning } from '../results/events.js';
import type { Redactor } from '../results/redact.js';
import { failureKey } from '../results/same-failure.js';
import { sanitize } from '../results/sanitize.js';
import type { RepeatedFailure, Repetitions, TestResult } from '../results/types.js';
import { reworded } from '../util/diagnostic.js';
import { type Execution, executionStatus, isAsExpected } from './execution.js';
import { emitRecord } from './record-events.js';

const MAX_DISTINCT = 10;

export interface TallySettings {
  planned: number;
  redactor: Redactor;
  /** This is the test's file as text, if it is that. */
  text?: Buffer;
  keepsWork: boolean;
  /** It gives the id of the change that a failed execution proposes, if any. */
  changeOf: (execution: Execution) => string | undefined;
}

/** How far the repetitions have come. */
interface TallyProgress {
  planned: number;
  ended: number;
  failed: number;
}

export class Tally {
  readonly planned: number;
  isCancelled = false;
  /** This is the sum over the executions, which may have overlapped. */
  durationMs = 0;
  readonly #settings: TallySettings;
  readonly #counts = { passed: 0, failed: 0, skipped: 0 };
  readonly #distinct = new Map<string, RepeatedFailure>();
  readonly #warnings = new Map<string, RawWarning>();
  /** It gives the test its status: the first of those that went worst. */
  #example?: { execution: Execution; nth: number; change?: string };
  #isOneChange = true;

  constructor(settings: TallySettings) {
    this.#settings = settings;
    this.planned = settings.planned;
  }

  get progress(): TallyProgress {
    const { passed, failed, skipped } = this.#counts;
    return { planned: this.planned, ended: passed + failed + skipped, failed };
  }

  /** This returns the execution whose work directory is no longer needed, if there is one. */
  add(execution: Execution, nth: number): Execution | undefined {
    const status = executionStatus(execution);
    this.durationMs += execution.durationMs;
    for (const warning of execution.warnings) this.#warnings.set(`${warning.line} ${warning.code}`, warning);
    if (status === 'not-run') this.isCancelled = true;
    else this.#counts[status]++;
    if (status === 'failed') this.#addFailure(execution, nth);

    const before = this.#example;
    const change = status === 'failed' && this.#isOneChange ? this.#settings.changeOf(execution) : undefined;
    if (before && gravity(before.execution) >= gravity(execution)) {
      if (status === 'failed' && change !== before.change) this.#isOneChange = false;
      return execution;
    }
    this.#example = { execution, nth, change };
    return before?.execution;
  }

  /** This says why the output of the failures must not be accepted, if it must not. */
  get refusal(): string | undefined {
    const { ended, failed } = this.progress;
    if (failed < ended) return 'only some repetitions gave it';
    if (!this.#isOneChange || this.#distinct.size > 1) return 'the repetitions failed in different ways';
    return ended < this.planned ? 'not every repetition ran' : undefined;
  }

  /** `stopReason` is why the repetitions that did not start were left. */
  result(stopReason: string | undefined): { last: Execution; repeated: Repetitions } {
    if (!this.#example) throw new Error('no repetition has run');
    const { execution, nth } = this.#example;
    const { planned, ended, failed } = this.progress;
    const [own, ...others] = this.#distinct.values();
    const distinct = own ? [{ ...own, log: undefined }, ...others.sort((a, b) => a.count - b.count)] : [];
    const share = own && own.count < failed ? `; ${own.count} of them` : '';
    const failures = execution.failures.map((failure, at): RawFailure => ({
      ...failure,
      ...reworded(failure, (text) => (at === 0 ? `${failed} of ${ended} failed${share}: ${text}` : text)),
      fields: { ...failure.fields, repetition: nth },
    }));
    const earlier = [...this.#warnings.values()].filter(
      ({ line, code }) =>
        !execution.warnings.some((warning) => warning.line === line && warning.code === code),
    );
    const stopped = ended < planned && {
      cancelled: true,
      cancelReason: execution.cancelReason ?? stopReason,
    };
    return {
      last: { ...execution, failures, warnings: [...earlier, ...execution.warnings], ...stopped },
      repeated: { planned, ...this.#counts, notRun: planned - ended, distinct },
    };
  }

  #addFailure(execution: Execution, repetition: number): void {
    const shown = this.#shown(execution);
    const { failures, log } = shown;
    // The id stands for a diff that was cut.
    const id = JSON.stringify(failures.map(({ evidence }) => evidence));
    const key = `${failures.map(({ line }) => line).join()} ${failureKey({ ...shown, id })}`;
    const known = this.#distinct.get(key);
    const workDir = this.#settings.keepsWork ? execution.workDir : undefined;
    if (known) known.count++;
    else if (this.#distinct.size < MAX_DISTINCT)
      this.#distinct.set(key, {
        count: 1,
        repetition,
        durationMs: execution.durationMs,
        failures,
        log,
        workDir,
      });
  }

  /** This is the failed execution as a report would have it: redacted, and cut to size. */
  #shown(execution: Execution): TestResult {
    const { redactor, text } = this.#settings;
    const builder = new ResultsBuilder();
    let result: TestResult | undefined;
    const emit = (event: RawEvent): void => void (result = builder.apply(sanitize(event, redactor)));
    const failures = execution.failures.map((failure) => ({ ...failure, updatable: undefined }));
    emit({ type: 'run-started', startedAt: '', tests: [{ id: '', file: '' }] });
    emit({ type: 'test-started', id: '', startMs: 0 });
    emitRecord(emit, '', { ...execution, failures, warnings: [] }, text);
    emit({ type: 'test-finished', id: '', outcome: { status: 'failed', durationMs: 0 } });
    if (!result) throw new Error('the repetition has no result');
    return result;
  }
}

function gravity(execution: Execution): number {
  return isAsExpected(execution)
    ? 0
    : ['skipped', 'not-run', 'failed'].indexOf(executionStatus(execution)) + 1;
}
