// How the tests differ from those of a commit. Files are relative to the repository's root, and all text is redacted.
import type { ChangedFile } from './types.js';

/** These are the ways in which a suite comes to test less, the gravest first. */
export const LOSS_KINDS = [
  'removed-test',
  'excluded',
  'quarantined',
  'skipped',
  'removed-check',
  'weakened',
] as const;

export interface TestLoss {
  kind: (typeof LOSS_KINDS)[number];
  file: string;
  /** It is of the old file for what was removed, and otherwise of the new one. */
  line?: number;
  detail?: string;
}

export interface EditedTest {
  test: string;
  files: ChangedFile[];
}

/** Every file that differs is in at least one list, or is the expected text of a test that is. */
export interface TestDiff {
  /** These are the changes to expected text. */
  changes: EditedTest[];
  losses: TestLoss[];
  /** These are all other changes to tests, to the configuration and to its set-up files. */
  edits: EditedTest[];
  added: string[];
  renamed: { from: string; to: string }[];
  /** These are tests, or submodules, whose difference cannot be shown. */
  unread: string[];
  otherFiles: string[];
}
