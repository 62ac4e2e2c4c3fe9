// JUnit XML, shaped for the readers that docs/reports.md lists.
import path from 'node:path';
import junit, { type Builder, type TestCase } from 'junit-report-builder';
import { oneLine } from '../results/text.js';
import type { Results, TestResult } from '../results/types.js';
import { isNoteworthy, testText } from './log.js';
import { failedTries, place } from './wording.js';

export function junitXml(results: Results): string {
  // The package's types take its default export for the module.
  const builder = (junit as unknown as Builder).newBuilder().name('txtest');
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
    for (const test of tests) describe(suite.testCase().className(name.replaceAll('.', '_')), test);
  }
  if (results.problems.length > 0) {
    const suite = builder.testSuite().name('txtest run').time(0);
    for (const problem of results.problems.map(oneLine)) {
      suite.testCase().className('txtest').name(problem).time(0).error(problem, 'problem', cdata(problem));
    }
  }
  return `${builder.build()}\n`;
}

function describe(testCase: TestCase, test: TestResult): void {
  testCase.name(oneLine(test.id)).file(oneLine(test.file)).time(seconds(test.durationMs));
  addEarlierTries(testCase, test);
  const [failure] = test.failures;
  if (test.status === 'failed') {
    const line = failure?.line ?? 1;
    const message = oneLine(failure?.message ?? 'failed');
    // The builder has no method for this attribute.
    (testCase as unknown as { _attributes: Record<string, unknown> })._attributes.line = line;
    // test-reporter ignores the attributes, and takes the place from the first line that looks like a stack frame.
    const body = `${message}\n    at script (${place(test.file, line)}:1)\n\n${testText(test)}`;
    testCase.failure(message, failure?.timedOut ? 'timeout' : 'failure').stacktrace(cdata(body));
  } else if (test.status === 'not-run') {
    // An error, because a reader would count a skip as green.
    testCase.error(oneLine(`not run: ${test.reason ?? ''}`), 'not-run', cdata(testText(test)));
  } else {
    if (test.status === 'skipped') testCase.skipped();
    // GitLab and Jenkins would attach the file that this tag names.
    if (isNoteworthy(test))
      testCase.standardOutput(cdata(testText(test).replaceAll('[[ATTACHMENT|', '[[ATTACHMENT |')));
  }
}

interface XmlElement {
  ele(name: string, attributes?: Record<string, string>): XmlElement;
  txt(text: string): XmlElement;
}

/** As Maven Surefire writes them. The builder has no method for these, so they join the element that it builds. */
function addEarlierTries(testCase: TestCase, test: TestResult): void {
  const buildable = testCase as unknown as { build: (parent: unknown) => XmlElement };
  const build = buildable.build.bind(testCase);
  buildable.build = (parent) => {
    const element = build(parent);
    for (const earlier of failedTries(test)) {
      const attributes = { message: oneLine(earlier.failures[0]?.message ?? 'failed'), type: 'failure' };
      element
        .ele(test.flaky ? 'flakyFailure' : 'rerunFailure', attributes)
        .ele('stackTrace')
        .txt(testText(earlier));
    }
    return element;
  };
}

/** The builder splits the section at the first `]]>` only. This does the same for the others. */
function cdata(text: string): string {
  let seen = 0;
  return text.replaceAll(']]>', (end) => (seen++ === 0 ? end : ']]]]><![CDATA[>'));
}

function seconds(ms: number): number {
  return Math.round(ms) / 1000;
}
