// Results as text. All but the commands is a `#` comment, so a failure can be pasted into a shell.
import { createColors } from 'picocolors';
import type { Failure, Phase, Results, TestResult } from '../results/types.js';
import { isQuarantinedFailure, isGreen } from '../results/verdict.js';
import type { Box } from '../util/box.js';
import { formatDuration, oneLine, plural, visible } from '../util/text.js';
import { otherFailures, rateText } from './repetitions.js';
import {
  elapsed,
  failedTries,
  flakyNote,
  localPlace,
  totals,
  untestedWarnings,
  updateCommand,
} from './wording.js';

export type Palette = ReturnType<typeof createColors>;
export const PLAIN: Palette = createColors(false);

const MAX_RECAP = 20;

/** One line for the verdict, then the log if the test kept one, its warnings and its work directory. */
export function testText(test: TestResult, paint: Palette = PLAIN): string {
  const lines = [headline(test, paint), ...new LogText(test, paint).lines()];
  for (const [index, earlier] of test.flaky ? failedTries(test).entries() : []) {
    const [failure] = earlier.failures;
    lines.push(
      `# try ${index + 1} failed at ${localPlace(test, failure?.line)}: ${oneLine(failure?.message ?? '')}`,
    );
    lines.push(...new LogText(earlier, paint).lines());
  }
  if (test.earlierTries && !test.flaky) lines.push(`# it failed all ${test.earlierTries.length + 1} tries`);
  for (const other of otherFailures(test)) lines.push(`# ${other.title}:`, testText(other.test, paint));
  if (test.repeated) lines.push(`# ${rateText(test) ?? ''}`);
  for (const { line, message } of test.warnings) {
    lines.push(`# ${paint.yellow('warning')} ${localPlace(test, line)}: ${oneLine(message)}`);
  }
  if (test.updated) lines.push(`# updated ${localPlace(test)}`);
  // Another leg may be against the change, which only its group can tell.
  if (test.leg === undefined && test.failures.some((failure) => failure.updatable))
    lines.push(`# to accept this output: ${updateCommand(test)}`);
  if (test.workDir) lines.push(`# work directory: ${oneLine(test.workDir)}`);
  return lines.join('\n');
}

/** A text that is too long keeps its end, where the failure is, and whole lines. */
export function testTextWithin(test: TestResult, maxBytes: number): string {
  const bytes = Buffer.from(testText(test));
  if (bytes.length <= maxBytes) return bytes.toString();
  const cut = bytes.indexOf('\n', bytes.length - Math.floor(maxBytes));
  return `# …${cut < 0 ? '' : bytes.toString('utf8', cut)}`;
}

/** Whether `testText` has more to say than "ok". */
export function isNoteworthy(test: TestResult): boolean {
  return (
    test.status !== 'passed' ||
    test.warnings.length > 0 ||
    Boolean(test.log ?? test.flaky ?? test.workDir ?? test.updated ?? test.repeated ?? test.quarantined)
  );
}

/** What follows the groups at the end of a log: flaky tests, what was not tested, and the totals. */
export function closingText(results: Results, paint: Palette = PLAIN): string {
  const lines: string[] = [];
  for (const test of results.tests.filter(({ flaky }) => flaky).slice(0, MAX_RECAP))
    lines.push(headline(test, paint));
  const untested = untestedWarnings(results, MAX_RECAP);
  for (const warning of untested) lines.push(`# ${paint.yellow('warning')} ${oneLine(warning)}`);
  for (const problem of results.problems) lines.push(`# ${paint.red('FAIL')} ${oneLine(problem)}`);
  const colour = !isGreen(results)
    ? paint.red
    : untested.length > 0 || results.tests.some(isQuarantinedFailure)
      ? paint.yellow
      : paint.green;
  return [...lines, `# ${colour(totals(results))} in ${elapsed(results)}`].join('\n');
}

export function headline(test: TestResult, paint: Palette, failure = test.failures[0]): string {
  const reason = test.reason ? `: ${oneLine(test.reason)}` : '';
  switch (test.status) {
    case 'passed':
      if (test.flaky) return `# ${paint.yellow('FLAKY')} ${localPlace(test)}: ${flakyNote(test)}`;
      return `# ${paint.green('ok')} ${localPlace(test)} ${paint.dim(`(${formatDuration(test.durationMs)}${test.quarantined ? ', quarantined' : ''})`)}`;
    case 'skipped':
      return `# ${paint.yellow('skip')} ${localPlace(test)}${reason}`;
    case 'not-run':
      return `# ${paint.red('NOT RUN')} ${localPlace(test)}${reason}`;
    case 'failed':
      return failureLine(test, failure, paint);
  }
}

function failureLine(test: TestResult, failure: Failure | undefined, paint: Palette): string {
  const word = test.quarantined ? paint.yellow('QUARANTINED') : paint.red('FAIL');
  return `# ${paint.bold(`${word} ${localPlace(test, failure?.line)}: ${oneLine(failure?.message ?? '')}`)}`;
}

class LogText {
  private readonly out: string[] = [];
  /** Evidence that the log already shows is not repeated. */
  private shown: Box[] = [];
  private readonly unexplained: Set<Failure>;

  constructor(
    private readonly test: TestResult,
    private readonly paint: Palette,
  ) {
    this.unexplained = new Set(test.failures);
  }

  lines(): string[] {
    for (const phase of this.test.log ?? []) this.phase(phase);
    for (const failure of this.unexplained) this.failure(failure);
    const usesWork = this.out.some((line) => !line.startsWith('#') && line.includes('"$WORK"'));
    return usesWork ? ['WORK=$PWD', ...this.out] : this.out;
  }

  private phase({ title, durationMs, prelude = [], steps }: Phase): void {
    const titles = title ? visible(title).split('\n') : [];
    if (steps.length === 0) {
      this.out.push(`# ${this.paint.dim(`${titles[0] ?? ''} (${formatDuration(durationMs)})`)}`);
      return;
    }
    this.out.push(...prelude.map(oneLine), ...titles.map((line) => `# ${this.paint.bold(line)}`));
    this.shown = [];
    for (const step of steps) {
      if (step.omittedBefore) this.out.push(`# … ${plural(step.omittedBefore, 'command')} left out …`);
      this.out.push(`# ${this.paint.cyan(`line ${step.line}:`)} ${oneLine(step.source)}`);
      if (step.shell) this.out.push(oneLine(step.shell));
      for (const box of step.boxes) this.box(box);
      for (const index of step.failures ?? []) {
        const failure = this.test.failures[index];
        if (failure) this.failure(failure);
      }
    }
  }

  private failure(failure: Failure): void {
    this.unexplained.delete(failure);
    if (this.test.failures.length > 1) this.out.push(failureLine(this.test, failure, this.paint));
    for (const box of failure.evidence ?? []) {
      if (!this.shown.some(({ title, text }) => title === box.title && text === box.text)) this.box(box);
    }
    for (const hint of failure.hints ?? []) this.out.push(`# ${this.paint.yellow('hint:')} ${oneLine(hint)}`);
  }

  private box(box: Box): void {
    this.shown.push(box);
    for (const line of boxLines(box, this.paint)) this.out.push(line);
  }
}

export function boxLines({ kind, title, text, footer }: Box, { dim, red, green }: Palette): string[] {
  if (kind === 'note') return [`# ${dim(oneLine(title))}`];
  const rows = visible(text)
    .split('\n')
    .map((line) => {
      const colour =
        kind !== 'diff' ? String : line.startsWith('-') ? red : line.startsWith('+') ? green : String;
      return `# ${dim('│')} ${colour(line)}`;
    });
  return [`# ${dim('┌')} ${oneLine(title)}`, ...rows, `# ${dim('└')}${footer ? ` ${oneLine(footer)}` : ''}`];
}
