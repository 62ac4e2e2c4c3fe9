// What a test format is: something that runs one file in a work directory and writes to a log.
import type { Scene } from '../results/types.js';
import type { Surroundings } from '../script/state.js';

export interface Format {
  /** Failures go to the log. `source` is UTF-8 with LF line ends. */
  run(source: Buffer, surroundings: Surroundings): Promise<Outcome>;
}

export interface Outcome {
  /** The reason, perhaps empty, if the test skipped itself. */
  skipped?: string;
  /** The signal kept the test from its end. */
  cutShort?: boolean;
  /** Under `update`, the source with the new expected text, if any differed. */
  revised?: Buffer;
  atFailure?: Pick<Scene, 'dir' | 'env'>;
}
