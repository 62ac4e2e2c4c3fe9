// A pull request is tested as merged with its base, but shown as its head. This translates between their lines.
import { diffArrays } from 'diff';
import { visible } from '../../results/text.js';
import type { Failure, Results, TestResult } from '../../results/types.js';
import { toText } from '../../txtar/bytes.js';
import { decode } from '../../txtar/encoding.js';
import { git } from '../workflow.js';
import type { Api } from './api.js';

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

  constructor(
    private readonly api: Api,
    readonly sha: string | undefined,
  ) {}

  /** Undefined if the head's version cannot be had. */
  async fileOf({ file, source }: TestResult): Promise<HeadFile | undefined> {
    if (!this.sha || source === undefined) return undefined;
    if (!this.texts.has(file) && this.texts.size < MAX_FILES) {
      this.texts.set(
        file,
        this.fetch(this.sha, file).catch(() => undefined),
      );
    }
    const lines = (await this.texts.get(file))?.split('\n');
    return lines && { lines, locate: locator(source.split('\n'), lines.map(visible)) };
  }

  /** What cannot be translated in time keeps the lines that were tested. */
  async relocate(results: Results): Promise<Results> {
    const deadline = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS, undefined).unref());
    const moved = new Map<TestResult, TestResult>();
    const annotated = results.tests.filter(
      (test) => test.failures.length + test.warnings.length > 0 || test.flaky,
    );
    annotated.sort((a, b) => Math.sign(b.failures.length) - Math.sign(a.failures.length));
    for (const test of annotated.slice(0, MAX_FILES)) {
      const file = await Promise.race([deadline, this.fileOf(test)]);
      if (file) moved.set(test, relocated(test, file.locate));
    }
    return { ...results, tests: results.tests.map((test) => moved.get(test) ?? test) };
  }

  /** A shallow checkout lacks the head commit, and then the API is asked. */
  private async fetch(ref: string, path: string): Promise<string> {
    let bytes = git('cat-file', 'blob', `${ref}:${path}`);
    if (!bytes) {
      const { data } = await (
        await this.api.octokit()
      ).rest.repos.getContent({ ...this.api.repo, path, ref });
      // A file over 1 MB comes without its content.
      if (!('content' in data) || data.encoding !== 'base64') throw new Error('no content');
      bytes = Buffer.from(data.content, 'base64');
    }
    return toText(decode(bytes).clean);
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
  const move = (failure: Failure): Failure => {
    const from = failure.expectedLine;
    const to = from && locate(from);
    const retitle = (title: string): string => (from && to ? title.replace(`:${from})`, `:${to})`) : title);
    const evidence = failure.evidence?.map((box) => ({ ...box, title: retitle(box.title) }));
    return { ...failure, line: locate(failure.line), expectedLine: to, evidence };
  };
  return {
    ...test,
    failures: test.failures.map(move),
    warnings: test.warnings.map((warning) => ({ ...warning, line: locate(warning.line) })),
    earlierTries: test.earlierTries?.map((earlier) => ({ ...earlier, failures: earlier.failures.map(move) })),
  };
}
