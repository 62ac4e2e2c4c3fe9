// The changes in an artifact's results, and how a replay prints one.
import { type ResultGroup, groupNotes, groupResults } from '../../report/groups/index.js';
import { shownPlace } from '../../report/groups/shown-failure.js';
import { boxLines } from '../../report/log.js';
import { localFile, place } from '../../report/wording.js';
import type { Results } from '../../results/types.js';
import { oncePer } from '../../util/once-per.js';
import { listSome, oneLine, plural } from '../../util/text.js';
import { groupRows } from '../interactive/group-report.js';
import { labelled } from '../interactive/test-report.js';
import { paragraph } from '../layout.js';
import { isInteractive } from '../terminal.js';
import { terminalStyle } from '../terminal-style.js';

export type CiChange = Exclude<ResultGroup, { kind: 'failure' }>;

const MAX_NAMED = 5;

/** These are the groups of what failed, with ids that are worked out afresh. What CI itself wrote is no failure. */
export const failedGroups = oncePer((results: Results): ResultGroup[] =>
  groupResults(results).filter(({ kind }) => kind !== 'written'),
);

/** `notes` are whole sentences, and `command` is what accepts the change. */
export function changeLines(given: CiChange, notes: readonly string[], command?: string): string[] {
  const style = terminalStyle();
  // The usual note on a script that stopped early promises to run the rest.
  const members = given.members.map((test) => ({ ...test, change: undefined })) as CiChange['members'];
  const group = { ...given, members };
  const stopped = given.members.filter(({ change }) => change?.partial).length;
  const all = [
    ...(stopped > 0
      ? [`In CI, ${plural(stopped, 'test')} stopped at this change, so later lines may want more.`]
      : []),
    ...notes,
  ].map(oneLine);
  if (isInteractive())
    return [
      ...groupRows(group, style),
      ...all.flatMap((text) => paragraph('  ', text, style.columns).map(style.paint.dim)),
      ...labelled('  Accept:', command, style),
    ];
  const [example, ...others] = members;
  const { file, line, diff } = group.example();
  const also = others.map((test) => shownPlace(group, test));
  return [
    `# ${style.paint.bold(`change ${group.id} in ${plural(members.length, 'test')}:`)} ${group.title}`,
    ...boxLines({ kind: 'diff', title: place(localFile(example, file), line), text: diff }, style.paint),
    ...(also.length > 0 ? [`# also in ${listSome(also, MAX_NAMED)}`] : []),
    ...[...groupNotes(group).map(oneLine), ...all].map((text) => `# ${text}`),
    ...(command ? [`# to accept this change: ${command}`] : []),
  ];
}
