// What a test's file says, as far as that can be told without running anything. Lines count from 1.
import type { Fragment } from '../../script/command.js';
import type { FormatOptions } from '../format.js';
import type { FormatName } from '../index.js';

export interface OutlineOptions extends Pick<FormatOptions, 'preset' | 'command' | 'reference' | 'expected'> {
  /** Without it the format is detected. */
  format?: FormatName;
  /** These are the commands of the configuration, in which a comparison may stand. */
  commands?: Iterable<readonly [string, Fragment]>;
}

/** These are lines that an update may rewrite. There may be none yet. */
export interface ExpectedText {
  /** This tells it from the others of its file wherever it stands: a section's name, or a command. */
  name: string;
  /** This is the line of that name. */
  owner: number;
  line: number;
  count: number;
}

/** A check is a line that can fail the test. */
export interface OutlinedCheck {
  line: number;
  /** This is the line without its indent and the pattern, and is all of it that is not expected text. */
  form: string;
  /** This is expected text on the line itself, which no update rewrites. */
  pattern?: string;
  /** Checks of one subject look at the same thing, and the one with the higher `strictness` lets less pass. */
  subject: string;
  strictness: number;
  /** It asks for a failure, or for the absence of its pattern. */
  isNegated?: boolean;
  /** It runs only if all of these hold. */
  conditions?: string[];
}

export interface Case {
  line: number;
  name: string;
}

export interface OutlineParts {
  expected: ExpectedText[];
  checks: OutlinedCheck[];
  /** These lines may keep the test, or a part of it, from running or from failing. */
  skips: number[];
  /** These are the tests of a file that has many. */
  cases: Case[];
  /** This counts what stands for any text in a line of expected text, or in a pattern. */
  wildcardsIn(text: string, kind: 'expected' | 'pattern'): number;
  /** This tells whether an absolute path, which need not exist, is a file of the test's expected text. */
  isCompanion(file: string): boolean;
}

export interface Outline extends OutlineParts {
  /** A file whose format is not recognised has none. */
  format?: FormatName;
  /** If it is set, the file is not understood, and has no expected text and no checks. */
  error?: string;
  isExpected(line: number): boolean;
  /** This tells whether an update may add expected text before the line. The script's `unquote` is not such text. */
  mayInsertAt(line: number): boolean;
}

/** `source` is UTF-8 with LF line endings, and `lines` are its lines. */
export interface OutlinedFile {
  path: string;
  source: Buffer;
  lines: string[];
  options: OutlineOptions;
}

/** It throws a `TestError` for a file that it does not understand. */
export type Outliner = (file: OutlinedFile) => Partial<OutlineParts> | Promise<Partial<OutlineParts>>;
