// Writes to the step's log so that nothing a test printed is obeyed or matched by the runner.
import * as core from '@actions/core';
import {
  type Annotation,
  failureAnnotations,
  groupAnnotations,
  warningAnnotations,
} from '../report/annotations.js';
import { groupResults } from '../report/groups/index.js';
import { isNoteworthy, testText } from '../report/log.js';
import { recapLines } from '../report/recap.js';
import { stillRunningReporter } from '../report/still-running.js';
import { untestedWarnings } from '../report/wording.js';
import type { Reporter } from '../results/reporter.js';
import type { Results, TestResult } from '../results/types.js';
import { isFailure } from '../results/verdict.js';
import { listSome, oneLine, plural } from '../util/text.js';
import type { Checkout } from './checkout.js';
import { fitsOneMessage, liveMessages } from './live-messages.js';

/** The runner keeps this many annotations of each level from a step. */
const QUOTA = 10;
/** Kept free for warnings about the bundle and the upload. */
const SPARE_WARNINGS = 3;
/** What was not tested takes no more, so that the tests' own warnings have room. */
const UNTESTED_WARNINGS = 3;

/** The runner and the log viewer both look for this, anywhere in a line. */
function defuse(text: string): string {
  return text.replaceAll('##[', '##\u200b[');
}

/**
 * Prints text as the data of `group` commands: the first line of each is its title, and the rest its body. Problem
 * matchers see every line that is not a command, even under `stop-commands`, and so never see this.
 */
function printGroup(text: string, subject: string): void {
  for (const message of liveMessages(defuse(text), defuse(oneLine(subject)))) {
    core.startGroup(message);
    core.endGroup();
  }
}

/** A plain name cannot look like a compiler's diagnostic. */
function isPlain(text: string): boolean {
  return !/[^\w./ -]/.test(text);
}

/** A long log ends with its failure, and the live view drops what comes too fast. So the failure is also put first. */
function printLog(test: TestResult, text: string): void {
  const [failure] = test.failures;
  if (!failure || !test.log || fitsOneMessage(text)) {
    printGroup(text, test.id);
    return;
  }
  const cause = { ...test, failures: [failure], warnings: [], log: undefined, earlierTries: undefined };
  printGroup(testText(cause), test.id);
  printGroup(
    text.replace(/^.*/, () => `# the log of ${oneLine(test.id)}`),
    `the log of ${test.id}`,
  );
}

const reminders = stillRunningReporter((line) =>
  isPlain(line.slice(1)) ? core.info(line) : printGroup(line, ''),
);

export const stepLog = {
  onEvent(event) {
    reminders.onEvent?.(event);
    if (event.type === 'run-warning') reportWarning(event.message);
  },
  onTestResult(test) {
    const text = testText(test);
    if (isNoteworthy(test) || !isPlain(test.id)) printLog(test, text);
    else core.info(text);
  },
} satisfies Reporter;

/** The viewer shows only a group's title. So each line is one, and only a diff or a list is folded under it. */
export function printRecap(results: Results): void {
  const text = recapLines(results, { isRemote: true }).filter(Boolean).join('\n');
  if (text) for (const part of text.split(/\n(?!# [┌│└ ])/)) printGroup(part, 'the end of the run');
}

export function reportWarning(message: string): void {
  core.warning(defuse(oneLine(message)));
}

/** A line for the log alone. */
export function remark(message: string): void {
  core.info(`# ${defuse(oneLine(message))}`);
}

export function reportError(message: string): void {
  core.error(defuse(oneLine(message)));
}

/** Returns how many annotations it used. The log has all that they leave out. */
export function annotateUntested(warnings: string[]): number {
  const [annotated, rest] = [warnings.slice(0, UNTESTED_WARNINGS), warnings.slice(UNTESTED_WARNINGS)];
  annotated.forEach(reportWarning);
  if (rest.length > 0)
    printGroup(
      [`# ${plural(rest.length, 'more warning')}`, ...rest.map(oneLine)].join('\n# '),
      'more warnings',
    );
  return annotated.length;
}

/** The shards have annotated the lines. A merge adds what only it knows, the whole groups, and attaches them to no file. */
export function annotateMerged(results: Results, { originOf }: Checkout): Overflow {
  const failed = groupResults(results)
    .flatMap(({ members }) => members.filter(isFailure))
    .map(({ id }) => id);
  if (failed.length > 0) reportError(`${plural(failed.length, 'test')} failed: ${listSome(failed)}`);
  results.problems.forEach(reportError);
  const groups = failed.length > 1 ? groupAnnotations(results, (test) => ({ url: originOf(test).url })) : [];
  noteOverflow({
    failures: emit(core.error, groups, Math.max(0, QUOTA - 1 - results.problems.length)),
    warnings: [],
  });
  annotateUntested(untestedWarnings(results));
  return { failures: [], warnings: [] };
}

export interface Overflow {
  failures: Annotation[];
  warnings: Annotation[];
}

/** Returns the annotations that did not fit. */
export function annotate(results: Results, { originOf }: Checkout): Overflow {
  const problems = results.problems.slice(0, QUOTA);
  problems.forEach(reportError);
  const failures = emit(core.error, failureAnnotations(results, originOf), QUOTA - problems.length);
  const room = QUOTA - SPARE_WARNINGS - annotateUntested(untestedWarnings(results));
  const warnings = emit(core.warning, warningAnnotations(results, originOf), room);
  noteOverflow({ failures, warnings });
  return { failures, warnings };
}

function noteOverflow({ failures, warnings }: Overflow): void {
  const more = Object.entries({ 'more failure': failures, 'more warning': warnings }).flatMap(
    ([noun, { length }]) => (length > 0 ? plural(length, noun) : []),
  );
  // A notice has a quota of its own, so saying this costs no error its place.
  if (more.length > 0)
    core.notice(`${more.join(' and ')} did not fit in the step's annotations: see the job summary`);
}

function emit(level: typeof core.error, annotations: Annotation[], room: number): Annotation[] {
  for (const { file, line, title, message } of annotations.slice(0, room)) {
    const where = file !== undefined && { file: defuse(oneLine(file)), startLine: line };
    level(defuse(message), { ...where, title: defuse(title) });
  }
  return annotations.slice(room);
}
