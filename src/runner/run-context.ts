// What the parts of the runner share during one run.
import type { RawEvent } from '../results/events.js';
import type { TestFile } from '../select/test-file.js';
import type { Execution, ExecutionSettings, TestContent } from './execution.js';
import type { PreparedRun } from './profiles.js';
import type { Slot } from './slots.js';
import type { WriteHistory } from './write/index.js';
import type { WorkDirs } from './work-dirs.js';

export interface RunContext extends PreparedRun {
  selected: readonly TestFile[];
  workDirs: WorkDirs;
  history: WriteHistory;
  emit: (event: RawEvent) => void;
  /** When the run began, by `performance.now`. */
  started: number;
}

/** The run, as one of its tests has it. */
export interface TestRunContext extends RunContext {
  slot: Slot;
  /** The run may have so many executions at once. */
  jobs: number;
  /** Gives `work` a further slot of this test once one is free. */
  inAnotherSlot(work: (run: TestRunContext) => Promise<void>): Promise<void>;
  /** Under `fail-fast` this stops the run, before the test has ended. */
  noteFailure(id: string): void;
  /** Why nothing more is to start, if that is so. */
  stopReason(): string | undefined;
  /** Runs this test or another once: within `jobs`, and with what its setup-once made. */
  execute(
    test: TestFile,
    content: TestContent,
    settings?: Pick<ExecutionSettings, 'accept' | 'maxBytes'>,
  ): Promise<Execution>;
}
