// A pull request is tested as merged with its base, but shown as its head. This translates between their lines.
import { diffArrays } from 'diff';
import { git } from '../../config/git.js';
import { storedText } from '../../results/excerpt.js';
import type { Failure, Results, TestResult } from '../../results/types.js';
import { decode } from '../../txtar/encoding.js';
import { type DiffSide, diffTitle } from '../../util/box.js';
import { toText } from '../../util/bytes.js';
import { messageOf, visible } from '../../util/text.js';
import type { Checkout } from '../checkout.js';
import { remark } from '../step-log.js';
import { type Api, statusOf } from './api.js';
import { shiftOf } from './excerpt-shift.js';

/** A job's token has 1,000 requests an hour, for all its jobs. */
const MAX_FILES = 100;
const MAX_EDITS = 2000;
/** The annotations wait for this, so it must not take long. */
const PATIENCE_MS = 15_000;

export interface HeadFile {
  lines: string[];
  /** The head's number for a line that was tested. One that only the base has goes to the line before it. */
  locate: (line: number) => number;
}

export class Head {
  private readonly texts = new Map<string, Promise<string | undefined>>();
  private isRefused = false;

  constructor(
    private readonly api: Api,
    private readonly checkout: Checkout,
    readonly sha: string | undefined,
  ) {}

  /** Undefined if the head's version cannot be had. */
  async fileOf(test: TestResult): Promise<HeadFile | undefined> {
    const [{ file }, stored] = [this.checkout.originOf(test), storedText(test)];
    if (!this.sha || file === undefined || !stored) return undefined;
    if (!this.texts.has(file) && this.texts.size < MAX_FILES) {
      this.texts.set(file, this.read(this.sha, file));
    }
    const lines = (await this.texts.get(file))?.split('\n');
    if (!lines) return undefined;
    if (!test.excerpt) return { lines, locate: locator(stored.text.split('\n'), lines.map(visible)) };
    const shift = shiftOf(stored, lines.map(visible));
    return { lines, locate: (line) => Math.max(1, line + shift) };
  }

  /** What cannot be translated in time keeps the lines that were tested. */
  async relocate(results: Results): Promise<Results> {
    const end = performance.now() + PATIENCE_MS;
    const deadline = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS, undefined).unref());
    const moved = new Map<TestResult, TestResult>();
    const annotated = results.tests.filter(
      (test) => test.failures.length + test.warnings.length > 0 || test.flaky,
    );
    annotated.sort((a, b) => Math.sign(b.failures.length) - Math.sign(a.failures.length));
    for (const test of annotated.slice(0, MAX_FILES)) {
      // A timer's clock may run a little ahead of this one.
      if (performance.now() > end - 100) break;
      const file = await Promise.race([deadline, this.fileOf(test)]);
      if (file) moved.set(test, relocated(test, file.locate));
    }
    return { ...results, tests: results.tests.map((test) => moved.get(test) ?? test) };
  }

  /** A shallow checkout lacks the head commit, and then the API is asked. */
  private async read(ref: string, path: string): Promise<string | undefined> {
    const { root } = this.checkout;
    const stored = root === undefined ? undefined : git(root, 'cat-file', 'blob', `${ref}:${path}`);
    const bytes = stored ?? (await this.download(ref, path));
    return bytes && toText(decode(bytes).clean);
  }

  private async download(ref: string, path: string): Promise<Buffer | undefined> {
    if (this.isRefused) return undefined;
    try {
      const { repos } = (await this.api.octokit()).rest;
      const { data } = await repos.getContent({ ...this.api.repo, path, ref });
      // A file over 1 MB comes without its content.
      return 'content' in data && data.encoding === 'base64'
        ? Buffer.from(data.content, 'base64')
        : undefined;
    } catch (error) {
      // Only the base has this file. Any other error would be the same for the next.
      if (statusOf(error) === 404) return undefined;
      this.isRefused = true;
      remark(
        `the head commit cannot be read, so annotations keep the lines that were tested: ${messageOf(error)}`,
      );
      return undefined;
    }
  }
}

function locator(tested: string[], head: string[]): (line: number) => number {
  const changes = diffArrays(tested, head, { maxEditLength: MAX_EDITS });
  if (!changes) return (line) => line;
  const numbers: number[] = [];
  let at = 0;
  for (const { added, removed, count } of changes) {
    for (let i = 0; i < count; i++) {
      if (!removed) at++;
      if (!added) numbers.push(Math.max(1, at));
    }
  }
  return (line) => numbers[line - 1] ?? line;
}

function relocated(test: TestResult, locate: (line: number) => number): TestResult {
  const moveSide = (side: DiffSide): DiffSide => ({ ...side, line: side.line && locate(side.line) });
  const move = (failure: Failure): Failure => {
    const { line, expectedLine } = failure;
    const evidence = failure.evidence?.map((box) => {
      if (!box.sides) return box;
      const sides = { expected: moveSide(box.sides.expected), actual: moveSide(box.sides.actual) };
      return { ...box, sides, title: diffTitle(sides) };
    });
    return { ...failure, line: locate(line), expectedLine: expectedLine && locate(expectedLine), evidence };
  };
  return {
    ...test,
    failures: test.failures.map(move),
    warnings: test.warnings.map((warning) => ({ ...warning, line: locate(warning.line) })),
    earlierTries: test.earlierTries?.map((earlier) => ({ ...earlier, failures: earlier.failures.map(move) })),
  };
}
