// What a review knows: the latest result of each test, and which changes it has yet to ask about.
import { idOf } from '../../report/groups/changes.js';
import { type ResultGroup, groupResults } from '../../report/groups/index.js';
import { failOnProblems } from '../../results/fail-on.js';
import type { Results, TestResult } from '../../results/types.js';

export type OpenGroup = Exclude<ResultGroup, { kind: 'failure' }>;

export class ReviewState {
  #results: Results;
  /** Each is the id of a change, and that of a test which had it when it was accepted or skipped. */
  readonly #decided = new Set<string>();
  readonly #writtenFiles = new Set<string>();

  constructor(results: Results) {
    this.#results = results;
  }

  get results(): Results {
    return this.#results;
  }

  /** These groups can be accepted and have not been asked about, the rarest first. */
  get open(): OpenGroup[] {
    return groupResults(this.#results).filter(
      (group): group is OpenGroup =>
        group.kind === 'change' &&
        !group.objection &&
        group.members.some((test) => !this.#decided.has(`${group.id} ${test.id}`)),
    );
  }

  decide({ id, members }: OpenGroup): void {
    for (const test of members) this.#decided.add(`${id} ${test.id}`);
  }

  /** This takes in the run that accepted a change, and returns the new results of its tests. */
  add(rerun: Results): TestResult[] {
    const tests = new Map(this.#results.tests.map((test) => [test.id, test]));
    for (const { updated, change } of rerun.tests)
      for (const { file } of (updated && change?.files) || []) this.#writtenFiles.add(file);
    const fresh = rerun.tests
      .filter(({ status }) => status !== 'not-run')
      .map((test) => this.#following(tests.get(test.id), test));
    for (const test of fresh) tests.set(test.id, test);
    const results = { ...this.#results, tests: [...tests.values()] };
    const problems = [...rerun.problems, ...failOnProblems(results)];
    this.#results = {
      ...results,
      durationMs: results.durationMs + rerun.durationMs,
      problems: [...new Set([...results.problems, ...problems])],
    };
    return fresh;
  }

  addProblem(problem: string): void {
    this.#results = { ...this.#results, problems: [...new Set([...this.#results.problems, problem])] };
  }

  /** A test that now passes with the files with which it failed is flaky. */
  #following(earlier: TestResult | undefined, test: TestResult): TestResult {
    if (!earlier?.change || test.status !== 'passed' || test.updated || test.flaky) return test;
    if (earlier.change.files.some(({ file }) => this.#writtenFiles.has(file))) return test;
    const { durationMs, failures, log } = earlier;
    return { ...test, flaky: true, earlierTries: [{ durationMs, failures, log }] };
  }
}

/** This says whether the test failed with a change other than `id`, which a review will ask about. */
export function wantsOther({ status, change }: TestResult, id: string): boolean {
  return status === 'failed' && change !== undefined && idOf(change.files) !== id;
}
