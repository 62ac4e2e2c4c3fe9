// A test, as selection finds it.
import type { Suite } from '../config/project.js';

export interface TestFile {
  id: string;
  file: string;
  /** Relative to the working directory. */
  path: string;
  /** An absolute path, or the bytes of a test that has no file. */
  source: string | Buffer;
  suite?: Suite;
  variant?: string;
  /** See `TestResult.label`. */
  label?: string;
  /** All the tests of its file, if there are several. */
  family?: TestFile[];
  /** Which of its file's cases it is, in a format that has many. */
  caseIndex?: number;
  /** For a case, the bytes in which it was found. The cases of a file share them, and need not read it again. */
  caseFile?: Buffer;
  /** See `TestResult.caseDigest`. */
  caseDigest?: string;
  quarantined?: true;
}
