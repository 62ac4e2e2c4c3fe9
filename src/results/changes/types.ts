// What an update does to a test's files. It is part of the results, so add fields, and never change or drop one.

/** Reports, `--accept`, the patch and the suggestions all derive from this. Unlike other text in results, it is exact. */
export interface Change {
  /** Changes that replace the same words with the same words have the same id. */
  id: string;
  /**
   * A `proposed` change is what the failed run wanted. With a `verified` one the test was run again, and passed. A
   * `written` one is in the files.
   */
  status: 'proposed' | 'verified' | 'written';
  files: ChangedFile[];
  /** The script stopped at this change, so its later lines may want more. */
  partial?: boolean;
  /** Some of its hunks are wrong without the others. */
  indivisible?: boolean;
  /** A secret was taken out of its text, so it cannot be applied. */
  redacted?: boolean;
}

export interface ChangedFile {
  /** It is relative to the repository's root, with forward slashes. */
  file: string;
  kind: 'new' | 'deleted' | 'changed';
  /** This is the digest of the old content, whatever its line endings. A new file has none. */
  digest?: string;
  hunks: Hunk[];
}

/** Lines keep their endings. A byte that is not UTF-8 is a lone surrogate, U+DC80 to U+DCFF. */
export interface Hunk {
  /** This is the first removed line of the old file, or else the line before which the added ones go. */
  line: number;
  removed: string[];
  added: string[];
  /** These are up to three lines of the old file on each side. */
  before: string[];
  after: string[];
  /** The format puts this before each line of output, as cram does two spaces. An empty one marks a test's unended last line. */
  margin?: string;
  /** The lines are still the file's bytes, divided at each byte 10. */
  encoding?: 'utf-16le' | 'utf-16be';
}
