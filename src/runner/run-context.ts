// What the parts of the runner share during one run.
import type { RawEvent } from '../results/events.js';
import type { TestFile } from '../select/test-file.js';
import type { PreparedRun } from './profiles.js';
import type { WriteHistory } from './update/write.js';
import type { WorkDirs } from './work-dirs.js';

export interface RunContext extends PreparedRun {
  selected: readonly TestFile[];
  workDirs: WorkDirs;
  history: WriteHistory;
  emit: (event: RawEvent) => void;
  /** When the run began, by `performance.now`. */
  started: number;
}
