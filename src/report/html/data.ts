// What the document hands to the page's script.
import type { Results, ShardRun, TestResult } from '../../results/types.js';

export const DATA_ID = 'results';

export interface PageData extends Results {
  tests: PageTest[];
  /** The shards of a merge, or else the run itself. */
  lanes: ShardRun[];
  /** They are in the order in which to read them, so the written ones are last. */
  groups: PageGroup[];
  /** These sum up the groups of failed tests, and those of written changes. Each is absent if there are none. */
  headlines: { failed?: string; written?: string };
}

/** It has no `change` and no `suggestion`, which would repeat its group's example and its patch. */
export interface PageTest extends TestResult {
  /** The id without the leg. */
  name: string;
  /** An index into `lanes`, or -1 if the test's shard never reported. */
  lane: number;
  /** For a failed test: whether it is new, known or quarantined, as a place in that order and in words. */
  priority?: { rank: number; note: string };
  /** This is an index into `groups`. */
  group?: number;
  /** This command accepts the output of the test's own file. It is absent if none would work. */
  accept?: string;
}

export interface PageGroup {
  kind: 'change' | 'written' | 'failure';
  title: string;
  /** These are indexes into `tests`. The first is the example. */
  members: number[];
  /** A failure has none, and is shown as its first member failed. */
  change?: { id: string; place: string; diff: string };
  notes: string[];
  /** This command accepts the change in every member. It is absent if none would work. */
  accept?: string;
}
