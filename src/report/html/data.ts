// What the document hands to the page's script.
import type { Results, ShardRun, TestResult } from '../../results/types.js';

export const DATA_ID = 'results';

export interface PageData extends Results {
  tests: PageTest[];
  /** The shards of a merge, or else the run itself. */
  lanes: ShardRun[];
}

export interface PageTest extends TestResult {
  /** The id without the leg. */
  name: string;
  /** An index into `lanes`, or -1 if the test's shard never reported. */
  lane: number;
  /** For a failed test: whether it is new, known or quarantined, as a place in that order and in words. */
  standing?: { rank: number; note: string };
}
