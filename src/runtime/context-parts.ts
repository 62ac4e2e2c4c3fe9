// What the runner gives a test's context, and what it gets back.
import type { Log } from '../results/log.js';
import type { Redactor } from '../results/redact.js';
import type { Variable } from '../util/variables.js';
import type { ProposedUpdates } from './updates.js';

/** What the options decide for all the tests of a suite. */
export interface RuntimeSettings {
  /** `TMPDIR`, below `$WORK`. */
  tempFolder: string;
  /** What a program reads when it is given no input. */
  noInput: 'empty-pipe' | 'null-device';
  /** The programs that the options name, for hints. */
  programs: readonly string[];
  /** Go on after a failure. */
  continue: boolean;
}

export interface ContextParts {
  /** The test's id. */
  name: string;
  /** The test's file, as messages should call it. */
  file: string;
  workDir: string;
  /** In a format's own layout: the test's outermost folder, and `TMPDIR`. */
  outerDir?: string;
  tempDir?: string;
  env: Iterable<Variable>;
  log: Log;
  updates: ProposedUpdates;
  /** Aborts with a `TestError` when the test must fail, and with any other reason when it is cancelled. */
  signal: AbortSignal;
  /** Aborts when the test is cancelled, even after it has timed out. */
  interrupt: AbortSignal;
  settings: RuntimeSettings;
  redactor: Redactor;
  /** Waits until no other test holds these names, and holds them until this one has ended. */
  lock: (names: readonly string[]) => Promise<void>;
}

export interface TestEnd {
  /** The reason, perhaps empty, if the test skipped itself. */
  skipped?: string;
  /** It is skipped because it failed, as it said that it would. */
  xfailed?: boolean;
  /** The signal kept the test from its end. */
  cancelled: boolean;
  /** The directory and environment of the first failure. */
  atFailure?: Place;
}

/** Where a command runs, and with what. */
export interface Place {
  dir: string;
  env: Variable[];
}
