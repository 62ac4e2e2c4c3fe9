// What a reporter is. The terminal, the report files and everything that goes to GitHub are reporters.
import type { Awaitable } from '../util/awaitable.js';
import type { FailureSnapshot, RunEvent } from './events.js';
import type { Redactor } from './redact.js';
import type { Results, TestResult } from './types.js';

/** Results, with what only the bundle needs. */
export interface FinishedRun {
  results: Results;
  /** By test id. */
  snapshots: ReadonlyMap<string, FailureSnapshot>;
  /** For the files in work directories, which are too large to pass through events. */
  redactor: Redactor;
}

/** How a reporter speaks of its own work. Both reach every reporter as events. */
export interface Notices {
  warn: (message: string) => void;
  /** Fails the run. */
  problem: (message: string) => void;
}

export interface Reporter {
  onEvent?(event: RunEvent): void;
  onTestResult?(result: TestResult): void;
  /**
   * Reporters take turns, in their order. One that was given a green run is called again if the run then turns red,
   * and must replace what it reported. What it throws is a problem of the run.
   */
  onRunEnd?(run: FinishedRun, notices: Notices): Awaitable<void>;
  /** The process is being ended before the run is. There is time only to withdraw a green report. */
  onAbort?(): void;
}

/** For work that does not depend on the verdict, and must not be done twice. */
export function onceAtEnd(work: NonNullable<Reporter['onRunEnd']>): Reporter {
  let isDone = false;
  return {
    onRunEnd(run, notices) {
      if (isDone) return;
      isDone = true;
      return work(run, notices);
    },
  };
}
