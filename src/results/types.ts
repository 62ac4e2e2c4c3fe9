// What a run yields and every report reads. Users store it as JSON: add fields, never change or drop one.
import type { Box } from '../util/box.js';
import type { Change } from './changes/types.js';

export const STATUSES = ['passed', 'failed', 'skipped', 'not-run'] as const;
export type Status = (typeof STATUSES)[number];

export interface Results {
  version: 1;
  /** The `name` option, which tells the legs of a matrix apart. */
  name?: string;
  /** ISO 8601. */
  startedAt: string;
  /** Wall time. After a merge, that of the slowest shard. */
  durationMs: number;
  /** Causes of failure that belong to no single test. */
  problems: string[];
  /** What discovery did not take although a user would expect it to. Absent if there is nothing. */
  leftOut?: LeftOut[];
  /** The `fail-on` option, if it was set. A merge applies its shards'. */
  failOn?: string[];
  /** Absent from the results of early releases. */
  scope?: Scope;
  /** Present if there was a baseline. It never bears on the verdict. */
  comparison?: BaselineComparison;
  /** What a shard had checked out, if Git could tell. After a merge, present if the shards had the same. */
  commit?: string;
  /** Present if the run was one shard. */
  shard?: ShardIdentity;
  /** Present after a merge. */
  shards?: ShardRun[];
  tests: TestResult[];
}

/** What the run was asked to take, besides what its configuration names. It tells a removed test from one not asked for. */
export interface Scope {
  /** As ids spell them, and none if none were given. `!` excludes. */
  paths: string[];
  filter?: string;
  /** Of those, only the ones that had failed before. */
  failedOnly?: boolean;
}

/** How the run differs from its baseline. The lists have ids. Quarantined tests are in no list of failures. */
export interface BaselineComparison {
  /** What was compared with: a file's name, or a branch and a commit. */
  baseline: string;
  newFailures: string[];
  /** They failed in the baseline too. */
  knownFailures: string[];
  fixed: string[];
  added: string[];
  removed: string[];
  newlySkipped: string[];
  slower: { id: string; baselineMs: number }[];
  /** Tests that failed now, and were flaky in `times` of the baseline's latest `runs`. */
  flakyLately: { id: string; times: number; runs: number }[];
  /** How many of the baseline's tests the run's paths or filter did not ask for. */
  outOfScope: number;
}

export interface LeftOut {
  /** One of those in docs/reference/running.md. Later releases may add more. */
  kind: string;
  /** A file, a folder or a glob, as seen from where txtest ran. */
  path: string;
  reason: string;
}

/** Each once, in the order of their paths. */
export function distinctLeftOut(all: readonly LeftOut[]): LeftOut[] {
  const byKey = new Map(all.map((item) => [`${item.path}\0${item.kind}`, item]));
  return [...byKey].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, item]) => item);
}

interface ShardPosition {
  /** From 1. */
  index: number;
  count: number;
  /** Of the CI run. A higher one replaces a lower. */
  attempt: number;
}

/** What a merge needs to prove that the shards ran the same tests, and all of them. */
export interface ShardIdentity extends ShardPosition {
  plan?: string;
  /** The digest and the number of the ids of all the shards' tests. */
  suite: string;
  suiteSize: number;
  /** The repositories of the working directory and of all the shards' tests. The first is that of `commit`. */
  repositories?: TestedRepository[];
}

export interface TestedRepository {
  /** As seen from where txtest ran. */
  path: string;
  /** A digest of its remote and of the branch or tag that was checked out. Legs that share it must share the commit. */
  source: string;
  /** Absent for the first, whose commit is that of the results. */
  commit?: string;
  /** Present if the CI job made the commit, whose id then differs from job to job. */
  tree?: string;
}

export interface ShardRun extends ShardPosition {
  leg?: string;
  durationMs: number;
  /** Where its reports and its bundle are. */
  artifactUrl?: string;
  scope?: Scope;
}

export interface TestResult {
  id: string;
  /** Relative to the repository's root, with forward slashes. */
  file: string;
  /** The file as seen from where txtest ran, when that is not `file`. */
  path?: string;
  /** What tells it from other tests of its file: its suite, its variant, or both. Its id ends in ` (label)`. */
  label?: string;
  /** Of the text of a case, by which a baseline knows it on another line. */
  caseDigest?: string;
  status: Status;
  /** `quarantine` names it, so its failure does not fail the run. */
  quarantined?: boolean;
  /** When it began, counted from the start of its run or shard. */
  startMs?: number;
  /** With all its tries, and without `waitedMs`. */
  durationMs: number;
  /** Under `repeat`, for a test that passed: how many executions its duration covers. */
  repetitions?: number;
  /** Under `repeat` with `continue`: how its repetitions ended. Its duration is then the sum of theirs. */
  repeated?: Repetitions;
  /** How long it waited for other tests, as for a lock, after it began. */
  waitedMs?: number;
  failures: Failure[];
  warnings: Warning[];
  /** Why the test was skipped or not run. */
  reason?: string;
  log?: Phase[];
  /** It passed, but only on a later try. */
  flaky?: boolean;
  /** It is skipped because it failed as expected, so it did test something. */
  xfailed?: boolean;
  /** It is no test, but a setup-once archive that failed or has something else to show. No plan has it. */
  setupOnce?: boolean;
  /** The failed tries before the one that gave the verdict. */
  earlierTries?: Try[];
  /** The file's text, perhaps truncated. Present for a test that failed or was flaky, and under `html` for all. */
  source?: string;
  /** A case of a large file has this in place of `source`: its own lines, and a few before them. */
  excerpt?: StoredExcerpt;
  /** What a failed test left in its work directory. `more` says that the list was cut. */
  listing?: { files: ListedFile[]; more: boolean };
  /** The change with which a failed test would pass, or the one that the run has written. One that is huge is absent. */
  change?: Change;
  /** Under `patch`, the change to the file with which the test passes. Unlike all other text, it is exact. */
  patch?: string;
  /** The files that the patch changes, from the repository's root, unless that is the test's own alone. */
  patchedFiles?: string[];
  /** The same change, if it is to the test's own file alone. An `indivisible` one is wrong without all its edits. */
  suggestion?: { edits: LineEdit[]; indivisible?: boolean };
  /** For a failure that `update` would accept: the flags or inputs that it needs to run again. `V=${V?}` is for a shell to expand. */
  flags?: string[];
  /** Present under `keep-work`. */
  workDir?: string;
  /** `update` rewrote the file. */
  updated?: boolean;
  /** After a merge of several legs, the one that it ran on. Its id then ends in ` [leg]`. */
  leg?: string;
  /** After a merge, the shard that it belongs to. */
  shard?: number;
}

/** By code unit, so that the order is the same in every locale. */
export function byId(a: { id: string }, b: { id: string }): number {
  return a.id < b.id ? -1 : 1;
}

export interface StoredExcerpt {
  /** The line of the file on which `text` starts. */
  line: number;
  text: string;
}

export interface Try {
  durationMs: number;
  failures: Failure[];
  log?: Phase[];
}

export interface Repetitions {
  /** This is the sum of the four counts. */
  planned: number;
  passed: number;
  failed: number;
  skipped: number;
  notRun: number;
  /** There are at most ten. The first is the test's own failure, and has no log here. The others come rarest first. */
  distinct: RepeatedFailure[];
}

/** So many repetitions failed in the same way. The rest is of one of them, whose number is `repetition`. */
export interface RepeatedFailure extends Try {
  count: number;
  repetition: number;
  /** Present under `keep-work`. */
  workDir?: string;
}

export interface ListedFile {
  /** From the work directory, with forward slashes. */
  path: string;
  kind: 'file' | 'directory' | 'link' | 'special';
  size: number;
  mode: number;
  target?: string;
}

/** Lines and columns count from 1. `endColumn` is one past the last character. */
export interface SourceRange {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** `code` and `range` are absent from the results of early releases. */
export interface Warning {
  line: number;
  /** Its kind, one of those in util/codes.ts. */
  code?: string;
  message: string;
  range?: SourceRange;
  /** What the message is about, such as the `argument` that is wrong or a program's `status`. */
  fields?: Record<string, string | number | undefined>;
}

export interface Failure extends Warning {
  evidence?: Box[];
  hints?: string[];
  /** The line of the test's file at which the expected text first differs. */
  expectedLine?: number;
  /** `update` would accept the actual text. */
  updatable?: boolean;
  timedOut?: boolean;
  /** The text of its line. */
  source?: string;
  /** Its command, and the arguments as expanded. */
  command?: string;
  args?: string[];
}

/** Whole lines, without their line endings, that replace others from `line` on. Something is always removed. */
export interface LineEdit {
  line: number;
  removed: string[];
  added: string[];
}

/** The steps under one comment. A phase that passed has no steps, unless the run was verbose. */
export interface Phase {
  title: string;
  durationMs: number;
  /** Shell commands that restore the directory and variables left by earlier phases. */
  prelude?: string[];
  steps: Step[];
}

export interface Step {
  line: number;
  source: string;
  /** What a POSIX shell would run to do the same. */
  shell?: string;
  boxes: Box[];
  /** How many steps were cut from the log just before this one. */
  omittedBefore?: number;
  /** Indexes into the test's `failures`. */
  failures?: number[];
}
