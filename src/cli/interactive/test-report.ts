// One test, as a person at a terminal reads it: where it failed, the source, the evidence, hints, and what to type next.
import { failedTries, flakyNote, localPlace } from '../../report/wording.js';
import type { Failure, Step, TestResult } from '../../results/types.js';
import type { Box } from '../../util/box.js';
import { formatDuration, oneLine, plural } from '../../util/text.js';
import { otherFailures, rateText } from '../../report/repetitions.js';
import { contextOf } from '../../results/failure-context.js';
import { boxRows } from './boxes.js';
import { excerpt } from './excerpt.js';
import { paragraph, type TerminalStyle, widthOf } from '../layout.js';
import type { NextCommands } from './next-commands.js';

/** Of one test, unless it is verbose. */
const MAX_FAILURES = 5;
/** Of output that a failure is not about. */
const [HEAD_LINES, TAIL_LINES] = [4, 8];

export interface TestView extends TerminalStyle {
  verbose: boolean;
  commands: NextCommands;
}

/** Rows that belong together. An empty row goes between two. */
type RowGroup = string[];

export function testReport(test: TestResult, view: TestView): string[] {
  const { paint, commands } = view;
  const groups = test.status === 'failed' ? failedTest(test, view) : otherTest(test, view);
  for (const other of otherFailures(test))
    groups.push([`  ${other.title}:`], ...failedTest(other.test, view));
  const next = [
    rateText(test)?.replace(/^r/, 'R'),
    test.earlierTries && !test.flaky && `It failed all ${test.earlierTries.length + 1} tries.`,
    test.workDir && `${paint.dim('Work directory:')} ${oneLine(test.workDir)}`,
    ...labelled('Accept:', commands.accept(test), view),
    ...labelled('Rerun: ', commands.rerun(test), view),
  ];
  const warnings = test.warnings.flatMap(({ line, message }) =>
    headline(badge('WARN', view), localPlace(test, line), message, view),
  );
  const all = [...groups, next.flatMap((row) => (row ? `  ${row}` : [])), warnings].filter(
    (rows) => rows.length > 0,
  );
  return all.flatMap((rows, at) => (at === 0 ? rows : ['', ...rows]));
}

/** A command is never wrapped, so that it can be copied. */
export function labelled(label: string, command: string | undefined, { paint }: TerminalStyle): string[] {
  return command === undefined ? [] : [`${paint.dim(label)} ${paint.cyan(oneLine(command))}`];
}

type BadgeWord =
  | 'FAIL'
  | 'CHANGE'
  | 'NOT RUN'
  | 'PASS'
  | 'UPDATED'
  | 'SKIP'
  | 'WARN'
  | 'FLAKY'
  | 'QUARANTINED';

export function badge(word: BadgeWord, { paint }: TerminalStyle): string {
  const colour = /FAIL|CHANGE|NOT RUN/.test(word)
    ? paint.red
    : /PASS|UPDATED/.test(word)
      ? paint.green
      : paint.yellow;
  return paint.bold(paint.inverse(colour(` ${word} `)));
}

export function failureBadge({ quarantined }: TestResult, style: TerminalStyle): string {
  return badge(quarantined ? 'QUARANTINED' : 'FAIL', style);
}

export function headline(mark: string, where: string, text: string, { columns }: TerminalStyle): string[] {
  return paragraph(`${mark} ${where}`, text && `  ${oneLine(text)}`, columns, widthOf(mark) + 1);
}

function otherTest(test: TestResult, view: TestView): RowGroup[] {
  const where = localPlace(test);
  const line = (word: BadgeWord, text = ''): RowGroup => headline(badge(word, view), where, text, view);
  const tries = failedTries(test).flatMap((earlier) =>
    failedTest({ ...earlier, source: test.source, excerpt: test.excerpt }, view, true),
  );
  // The log of a test that was cancelled shows how far it came.
  const log = wholeLog(test, view);
  if (test.status === 'not-run') return [line('NOT RUN', test.reason), log];
  if (test.status === 'skipped') return [line('SKIP', test.reason), log];
  if (test.flaky) return [line('FLAKY', flakyNote(test)), ...tries, log];
  if (test.updated) return [line('UPDATED'), log];
  if (!test.log && !test.workDir && !test.quarantined && !test.repeated) return [];
  return [line('PASS', formatDuration(test.durationMs) + (test.quarantined ? ', quarantined' : '')), log];
}

function failedTest(test: TestResult, view: TestView, isEarlierTry = false): RowGroup[] {
  const { paint, verbose } = view;
  const shown = verbose ? test.failures : test.failures.slice(0, MAX_FAILURES);
  const seen = new Set<string>();
  const groups = shown.flatMap((failure, at) => {
    const mark = isEarlierTry ? paint.yellow('  An earlier try failed at') : failureBadge(test, view);
    const where = paint.bold(localPlace(test, failure.line));
    return [
      isEarlierTry
        ? paragraph(`${mark} ${where}`, `  ${oneLine(failure.message)}`, view.columns, 2)
        : headline(mark, where, failure.message, view),
      verbose && at === 0 ? wholeLog(test, view) : [],
      ...explanation(test, failure, view, seen),
    ];
  });
  const more = test.failures.length - shown.length;
  return more > 0
    ? [...groups, [paint.dim(`  … ${plural(more, 'more failure')} in this test; --verbose shows all`)]]
    : groups;
}

/** `seen` has the output that earlier failures of the test have shown. */
function explanation(test: TestResult, failure: Failure, view: TestView, seen: Set<string>): RowGroup[] {
  const { paint, columns } = view;
  const source = excerpt(test, failure, failure.source, view);
  const { program, boxes } = view.verbose ? { boxes: [] } : contextOf(test, failure);
  const logged = view.verbose
    ? (test.log ?? []).flatMap(({ steps }) => steps.flatMap((step) => step.boxes))
    : [];
  const evidence = (failure.evidence ?? []).filter(
    (box) => !logged.some(({ title, text }) => title === box.title && text === box.text),
  );
  const isNew = (key: string): boolean => !seen.has(key) && Boolean(seen.add(key));
  const command =
    program && addsTo(program, source.lines) && isNew(`${program.line} ${program.shell ?? ''}`)
      ? program.shell
      : undefined;
  return [
    isNew(`line ${failure.line}`) ? source.rows : [],
    command ? [`  ${paint.dim('$')} ${oneLine(command)}`] : [],
    ...evidence
      .filter((box) => box.kind === 'diff' || isNew(`${box.title} ${box.text}`))
      .map((box) => boxRows(seenFromHere(box, test), view)),
    ...boxes
      .filter(({ box }) => isNew(`${box.title} ${box.text}`))
      .map(({ origin, box }) => boxRows(clipped(box), view, origin)),
    (failure.hints ?? [])
      .filter((hint) => isNew(`${failure.line} ${hint}`))
      .flatMap((hint) => paragraph(`  ${paint.yellow('Hint:')} `, oneLine(hint), columns)),
  ];
}

function clipped(box: Box): Box {
  const lines = box.text.split('\n');
  if (box.isScreen || lines.length <= HEAD_LINES + TAIL_LINES + 1) return box;
  const kept = [...lines.slice(0, HEAD_LINES), '… --verbose shows more …', ...lines.slice(-TAIL_LINES)];
  return { ...box, text: kept.join('\n') };
}

/** Whether the command as it ran says more than the excerpt does. */
function addsTo({ line, shell = '' }: Step, lines: ReadonlyMap<number, string>): boolean {
  const bare = (text: string): string => text.replace(/['"\\\s]/g, '');
  return !bare(lines.get(line) ?? '').includes(bare(shell));
}

/** A diff names the test's file from the repository's root, and a terminal opens paths from where txtest ran. */
function seenFromHere(box: Box, { file, path = file }: TestResult): Box {
  if (box.sides?.expected.file !== file) return box;
  return { ...box, sides: { ...box.sides, expected: { ...box.sides.expected, file: path } } };
}

function wholeLog({ log = [] }: TestResult, view: TestView): RowGroup {
  const { paint } = view;
  const inner = { ...view, columns: view.columns - 2 };
  return log.flatMap(({ title, steps }) => [
    ...(title ? title.split('\n') : []).map((line) => paint.dim(`  # ${oneLine(line)}`)),
    ...steps.flatMap((step) => [
      ...(step.omittedBefore ? [paint.dim(`  … ${plural(step.omittedBefore, 'command')} left out …`)] : []),
      `  ${paint.cyan(`line ${step.line}:`)} ${oneLine(step.source)}`,
      ...(step.shell && addsTo(step, new Map([[step.line, step.source]]))
        ? [`    ${paint.dim('$')} ${oneLine(step.shell)}`]
        : []),
      ...step.boxes.flatMap((box) => boxRows(box, inner)).map((row) => `  ${row}`),
    ]),
  ]);
}
