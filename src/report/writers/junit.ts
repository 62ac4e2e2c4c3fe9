// JUnit XML, shaped for the readers that docs/reference/reports.md lists.
import type { TestCase } from 'junit-report-builder';
import path from 'node:path';
import type { Results, TestResult } from '../../results/types.js';
import { isQuarantinedFailure } from '../../results/verdict.js';
import { oneLine } from '../../util/text.js';
import { finishWith, newReport } from '../junit-builder.js';
import { isNoteworthy, testTextWithin } from '../log.js';
import { otherFailures } from '../repetitions.js';
import { failedTries, place } from '../wording.js';
import { textWriter } from '../writer.js';

/** action-junit-report sends a case's text uncut to the Checks API, which takes 64 KB. */
const MAX_LOG_BYTES = 56_000;
/** GitLab takes a file of 30 MB. The rest is for the markup and the escapes. */
const MAX_ALL_LOGS_BYTES = 12_000_000;

type LogOf = (test: TestResult) => string;

export const write = textWriter(junitXml);

function junitXml(results: Results): string {
  const builder = newReport('txtest', seconds(results.durationMs));
  const logs = results.tests
    .filter(isNoteworthy)
    .flatMap((test) => [test, ...failedTries(test), ...otherFailures(test)]);
  const logOf: LogOf = (test) =>
    testTextWithin(withOwnFailureOnly(test), Math.min(MAX_LOG_BYTES, MAX_ALL_LOGS_BYTES / logs.length));

  const folders = new Map<string, TestResult[]>();
  for (const test of results.tests) {
    const folder = oneLine(path.posix.dirname(test.file));
    const name = folder === '.' ? 'txtest' : folder;
    if (!folders.get(name)?.push(test)) folders.set(name, [test]);
  }
  for (const [name, tests] of folders) {
    const time = tests.reduce((sum, test) => sum + test.durationMs, 0);
    const suite = builder.testSuite().name(name).time(seconds(time));
    if (results.startedAt) suite.timestamp(oneLine(results.startedAt).slice(0, 19));
    // Jenkins takes what follows the last dot for the class.
    for (const test of tests) describe(suite.testCase().className(name.replaceAll('.', '_')), test, logOf);
  }
  if (results.leftOut?.length) {
    const suite = builder.testSuite().name('txtest left out').time(0);
    for (const { path: name, reason } of results.leftOut) {
      const testCase = suite
        .testCase()
        .className('txtest')
        .name(`left out: ${oneLine(name)}`)
        .time(0)
        .skipped();
      finishWith(testCase, (element) => element.children[0]?.txt(oneLine(reason)));
    }
  }
  if (results.problems.length > 0) {
    const suite = builder.testSuite().name('txtest run').time(0);
    for (const problem of results.problems.map(oneLine)) {
      const testCase = suite.testCase().className('txtest').name(problem).time(0).error(problem, 'problem');
      finishWith(testCase, (element) => element.children[0]?.txt(problem));
    }
  }
  return `${builder.build()}\n`;
}

function describe(testCase: TestCase, test: TestResult, logOf: LogOf): void {
  // A reader has no word for a failure that does not count, and would turn a green run red.
  const { status, reason = '' } = isQuarantinedFailure(test)
    ? { status: 'skipped', reason: `failed in quarantine: ${test.failures[0]?.message ?? ''}` }
    : test;
  const tries = isQuarantinedFailure(test) ? [] : failedTries(test);
  const failure = test.failures[0] ?? tries[0]?.failures[0];
  const line = failure?.line ?? 1;
  const message = oneLine(status === 'not-run' ? `not run: ${reason}` : (failure?.message ?? 'failed'));
  testCase.name(oneLine(test.id)).file(oneLine(test.file)).time(seconds(test.durationMs));
  if (status === 'failed') testCase.failure(message, failure?.timedOut ? 'timeout' : 'failure');
  // An error, because a reader would count a skip as green.
  if (status === 'not-run') testCase.error(message, 'not-run');
  if (status === 'skipped') testCase.skipped();

  finishWith(testCase, (element) => {
    const [verdict] = element.children;
    if (status === 'failed' || status === 'not-run' || failure) element.att('line', line);
    if (status === 'failed' || status === 'not-run') {
      // test-reporter takes the place from the first line that ends like a stack frame. The colon keeps the
      // message, which may quote a compiler, from being that line.
      verdict?.txt(`${message}:\n    at script (${place(test.file, line)}:1)\n\n${logOf(test)}`);
    } else if (isNoteworthy(test)) {
      if (status === 'skipped' && reason) verdict?.txt(oneLine(reason));
      // GitLab and Jenkins would attach the file that this tag names.
      element.ele('system-out').txt(logOf(test).replaceAll('[[ATTACHMENT|', '[[ATTACHMENT |'));
    }
    for (const { title, test: other } of isQuarantinedFailure(test) ? [] : otherFailures(test)) {
      const attributes = {
        message: oneLine(`${title}: ${other.failures[0]?.message ?? ''}`),
        type: 'failure',
      };
      element.ele('rerunFailure', attributes).ele('stackTrace').txt(logOf(other));
    }
    // As Maven Surefire writes them.
    for (const earlier of tries) {
      const attributes = { message: oneLine(earlier.failures[0]?.message ?? 'failed'), type: 'failure' };
      element
        .ele(test.flaky ? 'flakyFailure' : 'rerunFailure', attributes)
        .ele('stackTrace')
        .txt(logOf(earlier));
    }
  });
}

/** The other failures of its repetitions have elements of their own, and would crowd out this one's log. */
function withOwnFailureOnly(test: TestResult): TestResult {
  return otherFailures(test).length > 0 && !isQuarantinedFailure(test)
    ? { ...test, repeated: undefined }
    : test;
}

function seconds(ms: number): number {
  return Math.round(ms) / 1000;
}
