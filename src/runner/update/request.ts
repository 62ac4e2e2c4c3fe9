// What the update pipeline is given, and what it adds to a test's result.
import type { TestOutcome } from '../../results/events.js';
import type { TestFile } from '../../select/test-file.js';
import type { Execution } from '../execution.js';

/** A test that has failed, and has proposed new expected text. */
export interface UpdateRequest {
  test: TestFile;
  /** This is the test's absolute path, and `source` what it contains. */
  file: string;
  source: Buffer;
  failed: Execution;
  /** These tries failed before it. */
  earlier: readonly Execution[];
  /** The new text must pass so many times. */
  repetitions: number;
}

export type ChangeFields = Pick<TestOutcome, 'change' | 'patch' | 'patchedFiles' | 'suggestion'>;
