// One group, as a person at a terminal reads it: what changed, one example, its tests, and the command that accepts it.
import { diffLines } from '../../report/diff-lines.js';
import { type ResultGroup, groupNotes } from '../../report/groups/index.js';
import { shownPlace } from '../../report/groups/shown-failure.js';
import { localFile, localPlace, place } from '../../report/wording.js';
import type { TestResult } from '../../results/types.js';
import { listSome, oneLine, plural } from '../../util/text.js';
import { paragraph, type TerminalStyle, truncate, widthOf } from '../layout.js';
import { diffRows } from './boxes.js';
import { badge, failureBadge, headline, labelled } from './test-report.js';

const MAX_NAMED = 3;

/** `note` says how the example stands with the baseline, and `command` is what accepts the change. */
export function groupRows(
  group: ResultGroup,
  style: TerminalStyle,
  { note = '', command }: { note?: string; command?: string } = {},
): string[] {
  const { paint, columns } = style;
  const [example, ...others] = group.members;
  const remark = note && `(${note}) `;
  if (group.kind === 'failure') {
    const start = `${failureBadge(example, style)} ${where(example)}  `;
    return [
      start + truncate(oneLine(remark + group.title), Math.max(20, columns - widthOf(start))),
      ...sameFailureRows(group, style),
    ];
  }
  const { file, line, diff } = group.example();
  const mark = badge(group.kind === 'written' ? 'UPDATED' : 'CHANGE', style);
  const notes = [
    ...(others.length > 0
      ? [
          `Also in ${listSome(
            others.map((test) => shownPlace(group, test)),
            MAX_NAMED,
          )}.`,
        ]
      : []),
    ...groupNotes(group),
  ];
  return [
    ...headline(mark, paint.bold(plural(group.members.length, 'test')), remark + group.title, style),
    `  ${paint.dim(place(localFile(example, file), line))}`,
    ...diffLines(diff).flatMap((each) => diffRows(each, style)),
    ...notes.flatMap((text) => paragraph('  ', oneLine(text), columns).map(paint.dim)),
    ...labelled('  Accept:', command, style),
  ];
}

export function sameFailureRows(
  { members: [, ...others] }: ResultGroup,
  { paint, columns }: TerminalStyle,
): string[] {
  const text = `the same failure in ${plural(others.length, 'more test')}: ${listSome(others.map(where), MAX_NAMED)}`;
  return others.length > 0 ? paragraph('       ', text, columns).map(paint.dim) : [];
}

function where(test: TestResult): string {
  return localPlace(test, test.failures[0]?.line);
}
