// Builds `Results` from events. What it has handed out is never changed afterwards.
import type { RunEvent, TestName } from './events.js';
import { failOnProblems } from './fail-on.js';
import {
  byId,
  type Failure,
  type Phase,
  type Results,
  type TestResult,
  type Try,
  type Warning,
} from './types.js';
import { resultsWithoutTests } from './verdict.js';

interface RunningTest {
  startMs: number;
  failures: Failure[];
  warnings: Warning[];
  log?: Phase[];
  earlierTries?: Try[];
}

export class ResultsBuilder {
  #results: Results;
  #names = new Map<string, TestName>();
  readonly #running = new Map<string, RunningTest>();
  readonly #finished = new Map<string, TestResult>();

  /** A merge starts from its own results. */
  constructor(results = resultsWithoutTests('the run has not started')) {
    this.#results = results;
  }

  get results(): Results {
    return this.#results;
  }

  /** Returns a test's result once it is complete. */
  apply(event: RunEvent): TestResult | undefined {
    switch (event.type) {
      case 'run-started': {
        const { name, startedAt, scope, commit, shard, tests } = event;
        const leftOut = event.leftOut?.length ? event.leftOut : undefined;
        const failOn = event.failOn?.length ? event.failOn : undefined;
        this.#names = new Map(tests.map((test) => [test.id, test]));
        this.#results = {
          version: 1,
          name,
          startedAt,
          durationMs: 0,
          problems: [],
          leftOut,
          failOn,
          scope,
          commit,
          shard,
          tests: [],
        };
        return undefined;
      }
      case 'run-finished': {
        const { durationMs, reason } = event;
        const tests = [...this.#names.values()].map(
          (name): TestResult =>
            this.#finished.get(name.id) ?? {
              ...name,
              status: 'not-run',
              durationMs: 0,
              failures: [],
              warnings: [],
              reason,
            },
        );
        const results = { ...this.#results, durationMs, tests: tests.sort(byId) };
        this.#results = { ...results, problems: [...results.problems, ...failOnProblems(results)] };
        return undefined;
      }
      case 'compared': {
        const { tests, ...rest } = this.#results;
        this.#results = { ...rest, comparison: event.comparison, tests };
        return undefined;
      }
      case 'problem':
        this.#results = { ...this.#results, problems: [...this.#results.problems, event.message] };
        return undefined;
      case 'run-warning':
      case 'repeated':
        return undefined;
      case 'test-started':
        if (event.setupOnce) this.#names.set(event.id, event.setupOnce);
        this.#running.set(event.id, { startMs: event.startMs, failures: [], warnings: [] });
        return undefined;
      default:
        return this.#applyToTest(event);
    }
  }

  #applyToTest(
    event: Exclude<Extract<RunEvent, { id: string }>, { type: 'test-started' | 'repeated' }>,
  ): TestResult | undefined {
    const [name, test] = [this.#names.get(event.id), this.#running.get(event.id)];
    if (!name || !test) throw new Error(`${event.id} is not running`);
    if (event.type === 'phase') (test.log ??= []).push({ ...event.phase, steps: [] });
    else if (event.type === 'step') test.log?.at(-1)?.steps.push(event.step);
    else if (event.type === 'failure') test.failures.push(event.failure);
    else if (event.type === 'warning') test.warnings.push(event.warning);
    else if (event.type === 'retry') {
      const { startMs, failures, log, earlierTries = [] } = test;
      const failed = { durationMs: event.durationMs, failures, log };
      this.#running.set(event.id, {
        startMs,
        failures: [],
        warnings: [],
        earlierTries: [...earlierTries, failed],
      });
    } else {
      const { outcome } = event;
      const { status, durationMs, reason, flaky } = outcome;
      // People read the JSON, so the short fields come first.
      const result: TestResult = Object.assign({ ...name, status, durationMs, reason, flaky }, test, outcome);
      this.#running.delete(event.id);
      this.#finished.set(event.id, result);
      return result;
    }
    return undefined;
  }
}
