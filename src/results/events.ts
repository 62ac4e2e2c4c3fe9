// What the runner tells reporters. `Results` is built from these events and from nothing else.
import type { Box } from '../util/box.js';
import type { Deferred } from '../util/deferred.js';
import type { Diagnostic } from '../util/diagnostic.js';
import type {
  BaselineComparison,
  Failure,
  LeftOut,
  Phase,
  Scope,
  ShardIdentity,
  SourceRange,
  Step,
  TestResult,
  Warning,
} from './types.js';

export type TestName = Pick<
  TestResult,
  'id' | 'file' | 'path' | 'label' | 'caseDigest' | 'quarantined' | 'setupOnce'
>;

/** What is known of a test only at its end. */
export type TestOutcome = Omit<
  TestResult,
  keyof TestName | 'startMs' | 'failures' | 'warnings' | 'log' | 'earlierTries' | 'leg' | 'shard'
>;

/** What a failed test left behind, for the bundle. It is valid only until the run is cleaned up. */
export interface FailureSnapshot {
  script: Buffer;
  workDir: string;
  /** The directory and environment of the first failing command. */
  dir: string;
  env: [name: string, value: string][];
  /** The variables that a replay must be given again. In `env`, `${NAME}` stands for the value of each. */
  withheld: string[];
  /** The texts of the options that bear on its status. Folders are absolute. */
  options: Record<string, string[]>;
  caseIndex?: number;
}

/**
 * A test's events come in this order: `test-started`; for each try its phases and steps, failures and warnings, with
 * `retry` between tries; `test-finished`. A try is told once it has ended, because only then is it known which of its
 * steps are worth keeping.
 */
type EventWith<Parts extends Record<'phase' | 'step' | 'failure' | 'warning' | 'outcome', unknown>> =
  Readonly<
    | {
        type: 'run-started';
        startedAt: string;
        name?: string;
        commit?: string;
        shard?: ShardIdentity;
        tests: readonly TestName[];
        leftOut?: LeftOut[];
        failOn?: string[];
        scope?: Scope;
      }
    /** `run-started` names no setup-once, so one that is to be reported is named here. */
    | { type: 'test-started'; id: string; startMs: number; setupOnce?: TestName }
    | { type: 'phase'; id: string; phase: Parts['phase'] }
    | { type: 'step'; id: string; step: Parts['step'] }
    | { type: 'failure'; id: string; failure: Parts['failure'] }
    | { type: 'warning'; id: string; warning: Parts['warning'] }
    /** A repetition has ended, of a test whose every repetition is to run. */
    | { type: 'repeated'; id: string; planned: number; ended: number; failed: number }
    | { type: 'retry'; id: string; durationMs: number }
    | { type: 'test-finished'; id: string; outcome: Parts['outcome']; snapshot?: FailureSnapshot }
    /** `reason` is why the tests that never started did not. */
    | { type: 'run-finished'; durationMs: number; reason: string }
    | { type: 'compared'; comparison: BaselineComparison }
    /** These two belong to no test, and may come at any time. A problem fails the run. */
    | { type: 'problem'; message: string }
    | { type: 'run-warning'; message: string }
  >;

/** As reporters get it: redacted, printable, bounded in size and frozen. */
export type RunEvent = EventWith<{
  phase: Omit<Phase, 'steps'>;
  step: Step;
  failure: Failure;
  warning: Warning;
  outcome: TestOutcome;
}>;

/** As the runner emits it. */
export type RawEvent = EventWith<{
  phase: Omit<RawPhase, 'steps'>;
  step: RawStep;
  failure: RawFailure & { range: SourceRange };
  warning: RawWarning & { range: SourceRange };
  outcome: Omit<TestOutcome, keyof RawSource> & RawSource;
}>;

export interface RawSource {
  source?: Deferred<string>;
  excerpt?: { line: number; text: Deferred<string> };
}

export type RawLine = string | Deferred<string>;

export interface RawPhase extends Omit<Phase, 'prelude' | 'steps'> {
  prelude?: RawLine[];
  steps: RawStep[];
}

export interface RawStep extends Omit<Step, 'shell' | 'boxes'> {
  shell?: RawLine;
  boxes: (Deferred<Box> | { kind: 'note'; title: RawLine; text: ''; jobLine?: number })[];
}

export interface RawWarning extends Diagnostic {
  line: number;
}

export type RawFailure = RawWarning & Pick<Failure, 'source' | 'command' | 'args'>;
