// Words the message of one annotation, within the length that the runner keeps.
import type { Failure, Results, TestResult } from '../results/types.js';
import type { Box } from '../util/box.js';
import { clipLines, listSome, oneLine, plural, shorten, visible } from '../util/text.js';
import { acceptCommand } from './groups/accept-command.js';
import { type ResultGroup, groupNotes } from './groups/index.js';
import { shownFailure } from './groups/shown-failure.js';
import { labelOf, place } from './wording.js';

export const UPDATED = 'the output differed, and update accepted it';

const MAX_EVIDENCE = 2400;
/** A full screen of 80x24 fits. */
const [MAX_SCREENS, MAX_BESIDE_SCREENS] = [2200, 1000];
const MAX_NAMED = 3;

/** This is for the group's example. The other tests come last, because the end of a long message is cut. */
export function groupMessage(group: ResultGroup, results: Results, note = ''): string {
  const [example, ...others] = group.members;
  const failure = shownFailure(group) ?? { line: 1, message: UPDATED };
  const command = acceptCommand(group, results);
  const names = listSome(
    others.map(({ id }) => oneLine(id)),
    MAX_NAMED,
  );
  if (group.kind === 'failure')
    return [
      failureMessage(example, failure, note),
      ...(command ? [`to accept this output: ${command}`] : []),
      ...(names ? [`the same failure in ${plural(others.length, 'more test')}: ${names}`] : []),
    ].join('\n');

  const { file, diff } = group.example();
  // The title has no line number, because the failure's have been moved to the pull request's head, and the change's not.
  const evidence: Box[] = [
    {
      kind: 'note',
      title: `change ${group.id} in ${plural(group.members.length, 'test')}: ${group.title}`,
      text: '',
    },
    { kind: 'diff', title: `- expected (${file})  + actual`, text: diff },
  ];
  return [
    failureMessage(example, { ...failure, evidence }, note),
    ...groupNotes(group).map(oneLine),
    ...(command ? [`to accept this change: ${command}`] : []),
    ...(names ? [`also in ${names}`] : []),
  ].join('\n');
}

export function failureMessage(test: TestResult, failure: Failure, note = ''): string {
  const { message, expectedLine, evidence = [], hints = [] } = failure;
  const lines = [
    oneLine(message) +
      labelOf(test) +
      (expectedLine ? `; first difference at ${place(test.file, expectedLine)}` : '') +
      (note && ` (${note})`),
  ];
  const screens = evidence.filter((box) => box.isScreen).length;
  const share =
    (screens > 0 ? MAX_BESIDE_SCREENS : MAX_EVIDENCE) /
    Math.max(1, evidence.filter((box) => !box.isScreen && box.kind !== 'note').length);
  for (const box of evidence) lines.push(shorten(boxText(box), box.isScreen ? MAX_SCREENS / screens : share));
  for (const hint of hints) lines.push(`hint: ${oneLine(hint)}`);
  return lines.join('\n');
}

function boxText({ kind, title, text, isScreen }: Box): string {
  if (kind === 'note') return oneLine(title);
  const lines = (kind === 'diff' ? clipLines(text, 20, 6) : isScreen ? text : clipLines(text, 6, 10)).split(
    '\n',
  );
  // Every line gets a prefix, so that none reads as part of the log's own markup.
  const body = lines.map((line) => (kind === 'diff' ? '' : '│ ') + shorten(visible(line), 200));
  return [oneLine(title) + (kind === 'diff' ? '' : ':'), ...body].join('\n');
}
