// The end of a run on a terminal: what failed, the totals, and what to type next.
import { differenceLines, comparisonHeadline, Priorities } from '../../report/comparison.js';
import { type ResultGroup, groupResults, groupsHeadline } from '../../report/groups/index.js';
import { elapsed, flakyNote, localPlace, totals, untestedWarnings } from '../../report/wording.js';
import type { Results, TestResult } from '../../results/types.js';
import { isQuarantinedFailure, isGreen } from '../../results/verdict.js';
import { listSome, oneLine } from '../../util/text.js';
import { paragraph } from '../layout.js';
import { groupRows, sameFailureRows } from './group-report.js';
import { badge, headline, labelled, testReport, type TestView } from './test-report.js';

/** Of each kind. */
const MAX_LISTED = 10;
const MAX_NAMED = 3;

/** `shown` has the ids of the tests whose reports are above, in order. Without it, none was to be. */
export function summary(
  results: Results,
  view: TestView,
  shown?: readonly string[],
  { omitsWritten = false } = {},
): string[] {
  const { paint, columns, commands } = view;
  const compared = comparisonHeadline(results);
  const untested = untestedWarnings(results, MAX_LISTED);
  const groups = groupResults(results);
  const [failed, written] = [
    groups.filter(({ kind }) => kind !== 'written'),
    groups.filter(({ kind }) => kind === 'written' && !omitsWritten),
  ];
  const isRecapped =
    compared !== undefined || failed.some(({ members }) => members.some(({ id }) => id !== shown?.at(-1)));
  const listed = [
    ...(compared ? paragraph(' ', compared, columns).map(paint.bold) : []),
    ...groupList(written, results, view, Infinity),
    ...(isRecapped ? groupList(failed, results, view, shown ? MAX_LISTED : Infinity) : []),
    ...notRunRows(results.tests, view),
    ...flakyRows(results.tests, view),
    ...differenceLines(results).map((line) => ` ${line}`),
    ...untested.flatMap((text) => paragraph(`${badge('WARN', view)} `, oneLine(text), columns)),
    ...results.problems.flatMap((text) => paragraph(`${badge('FAIL', view)} `, oneLine(text), columns)),
  ];
  const colour = !isGreen(results)
    ? paint.red
    : untested.length > 0 || results.tests.some(isQuarantinedFailure)
      ? paint.yellow
      : paint.green;
  return [
    ...(listed.length > 0 ? [paint.dim('─'.repeat(columns)), ...listed, ...(listed.at(-1) ? [''] : [])] : []),
    ...paragraph('  Tests: ', `${totals(results)} in ${elapsed(results)}`, columns).map((row) =>
      paint.bold(colour(row)),
    ),
    ...(isRecapped
      ? [
          ...labelled(' Review:', commands.review(failed, results), view),
          ...labelled('  Rerun:', commands.rerunAll(results), view),
        ]
      : []),
    ...labelled('   Undo:', written.length > 0 ? commands.undo() : undefined, view),
  ];
}

/** Without a limit, no report is above, so a failure is shown whole. */
function groupList(
  groups: readonly ResultGroup[],
  results: Results,
  view: TestView,
  limit: number,
): string[] {
  const { paint, columns, commands } = view;
  const priorities = new Priorities(results);
  const rows = groups.slice(0, limit).flatMap((group) => {
    const [example] = group.members;
    if (group.kind === 'failure' && limit === Infinity)
      return [...testReport(example, view), ...sameFailureRows(group, view), ''];
    // The badge says that a test is quarantined.
    const note = priorities.note({ ...example, quarantined: false });
    const own = groupRows(group, view, { note, command: commands.acceptGroup(group, results) });
    return group.kind === 'failure' ? own : ['', ...own, ''];
  });
  const rest = groups.slice(limit);
  return [
    ...(groups.length > 1 ? paragraph(' ', groupsHeadline(groups), columns).map(paint.bold) : []),
    ...rows,
    ...(rest.length > 0
      ? paragraph('       ', `and ${groupsHeadline(rest, 'more')}; --quiet shows them all`, columns)
      : []),
  ].filter((row, at, all) => row !== '' || Boolean(all[at - 1]));
}

function notRunRows(tests: readonly TestResult[], view: TestView): string[] {
  const groups = grouped(
    tests.filter(({ status }) => status === 'not-run'),
    ({ reason = '' }) => reason,
  );
  return groups.slice(0, MAX_LISTED).flatMap((group) => {
    const names = listSome(
      group.map((test) => localPlace(test)),
      MAX_NAMED,
    );
    return paragraph(
      `${badge('NOT RUN', view)} `,
      `${names}: ${oneLine(group[0].reason ?? '')}`,
      view.columns,
    );
  });
}

function flakyRows(tests: readonly TestResult[], view: TestView): string[] {
  return tests
    .filter(({ flaky }) => flaky)
    .slice(0, MAX_LISTED)
    .flatMap((test) => headline(badge('FLAKY', view), localPlace(test), flakyNote(test), view));
}

type TestGroup = [TestResult, ...TestResult[]];

function grouped(tests: readonly TestResult[], keyOf: (test: TestResult) => string): TestGroup[] {
  const groups = new Map<string, TestGroup>();
  for (const test of tests) {
    const key = keyOf(test);
    if (!groups.get(key)?.push(test)) groups.set(key, [test]);
  }
  return [...groups.values()];
}
