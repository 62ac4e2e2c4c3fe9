// The groups of a run as text, for the end of a log.
import type { Results } from '../results/types.js';
import { listSome, oneLine, plural } from '../util/text.js';
import { differenceLines, comparisonHeadline, Priorities } from './comparison.js';
import { acceptCommand } from './groups/accept-command.js';
import { type ResultGroup, groupNotes, groupResults, groupsHeadline } from './groups/index.js';
import { shownFailure, shownPlace } from './groups/shown-failure.js';
import { boxLines, headline, type Palette, PLAIN, testText } from './log.js';
import { localFile, place } from './wording.js';

const MAX_GROUPS = 20;
const MAX_NAMED = 5;

export interface RecapSettings {
  paint?: Palette;
  /** No test's log is above, so every group is shown, and each failure with its log. */
  isAlone?: boolean;
  /** The reader is not at the machine that ran the tests, and so can neither rerun them there nor undo. */
  isRemote?: boolean;
}

/** This has each change and each other failure once, the tests that did not run, and what differs from the baseline. */
export function recapLines(
  results: Results,
  { paint = PLAIN, isAlone = false, isRemote = false }: RecapSettings = {},
): string[] {
  const all = groupResults(results);
  const compared = comparisonHeadline(results);
  const isWorthRepeating = isAlone || compared !== undefined || results.tests.length > 1;
  const groups = all.filter(({ kind }) => isWorthRepeating || kind === 'written');
  const priorities = new Priorities(results);
  const lines = compared ? [`# ${paint.bold(compared)}`] : [];
  for (const part of [
    groups.filter(({ kind }) => kind !== 'written'),
    groups.filter(({ kind }) => kind === 'written'),
  ]) {
    const [first] = part;
    if (!first) continue;
    if (part.length > 1 || first.members.length > 1 || first.kind === 'written')
      lines.push(`# ${paint.bold(groupsHeadline(part))}`);
    const shown = isAlone || first.kind === 'written' ? part : part.slice(0, MAX_GROUPS);
    for (const group of shown) {
      // A headline already says that a test is quarantined.
      const note = priorities.note({ ...group.members[0], quarantined: false });
      const own = groupLines(group, results, note && ` (${note})`, { paint, isAlone });
      lines.push(...own, ...(own.length > 1 ? [''] : []));
    }
    const rest = part.slice(shown.length);
    if (rest.length > 0)
      lines.push(`# and ${groupsHeadline(rest, 'more')}${isRemote ? '' : '; --quiet shows them all'}`);
    if (first.kind === 'written' && !isRemote) lines.push('# to put the old text back: txtest undo');
  }
  const notRun = isWorthRepeating ? results.tests.filter(({ status }) => status === 'not-run') : [];
  lines.push(...notRun.slice(0, MAX_GROUPS).map((test) => headline(test, paint)));
  if (notRun.length > MAX_GROUPS) lines.push(`# and ${notRun.length - MAX_GROUPS} more`);
  return [...lines, ...differenceLines(results).map((line) => `# ${line}`)];
}

function groupLines(
  group: ResultGroup,
  results: Results,
  note: string,
  { paint, isAlone }: Required<Omit<RecapSettings, 'isRemote'>>,
): string[] {
  const [example, ...others] = group.members;
  const named = (tests: ResultGroup['members'][number][]): string =>
    listSome(
      tests.map((test) => shownPlace(group, test)),
      MAX_NAMED,
    );
  if (group.kind === 'failure')
    return [
      ...(isAlone ? testText(example, paint).split('\n') : [headline(example, paint)]).map((line, at) =>
        at === 0 ? line + note : line,
      ),
      ...(others.length > 0
        ? [`# the same failure in ${plural(others.length, 'more test')}: ${named(others)}`]
        : []),
    ];
  const { file, line, diff } = group.example();
  const command = acceptCommand(group, results);
  return [
    ...(group.kind === 'change' ? [headline(example, paint, shownFailure(group)) + note] : []),
    `# ${paint.bold(`change ${group.id} in ${plural(group.members.length, 'test')}:`)} ${group.title}`,
    ...boxLines({ kind: 'diff', title: place(localFile(example, file), line), text: diff }, paint),
    ...(others.length > 0 ? [`# also in ${named(others)}`] : []),
    ...groupNotes(group).map((text) => `# ${oneLine(text)}`),
    ...(command ? [`# to accept this change: ${command}`] : []),
  ];
}
