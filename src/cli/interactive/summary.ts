// The end of a run on a terminal: what failed, the totals, and what to type next.
import { changeLines, comparisonHeadline, Standings } from '../../report/comparison.js';
import { elapsed, flakyNote, localPlace, totals, untestedWarnings } from '../../report/wording.js';
import type { Results, TestResult } from '../../results/types.js';
import { isExcused, isGreen } from '../../results/verdict.js';
import { listSome, oneLine, plural } from '../../util/text.js';
import { paragraph, truncate, widthOf } from './layout.js';
import { failureKey } from './same-failure.js';
import { badge, failureBadge, headline, labelled, type TestView } from './test-report.js';

/** Of each kind. */
const MAX_LISTED = 10;
const MAX_NAMED = 3;

/** `shown` has the ids of the tests whose reports are above, in order. */
export function summary(results: Results, view: TestView, shown: readonly string[]): string[] {
  const { paint, columns, commands } = view;
  const compared = comparisonHeadline(results);
  const untested = untestedWarnings(results, MAX_LISTED);
  const failed = results.tests.filter(({ status }) => status === 'failed');
  const isRecapped = compared !== undefined || failed.some(({ id }) => id !== shown.at(-1));
  const listed = [
    ...(compared ? paragraph(' ', compared, columns).map(paint.bold) : []),
    ...(isRecapped ? failureRows(results, view, new Set(shown)) : []),
    ...notRunRows(results.tests, view),
    ...flakyRows(results.tests, view),
    ...changeLines(results).map((line) => ` ${line}`),
    ...untested.flatMap((text) => paragraph(`${badge('WARN', view)} `, oneLine(text), columns)),
    ...results.problems.flatMap((text) => paragraph(`${badge('FAIL', view)} `, oneLine(text), columns)),
  ];
  const colour = !isGreen(results)
    ? paint.red
    : untested.length > 0 || results.tests.some(isExcused)
      ? paint.yellow
      : paint.green;
  return [
    ...(listed.length > 0 ? [paint.dim('─'.repeat(columns)), ...listed, ''] : []),
    ...paragraph('  Tests: ', `${totals(results)} in ${elapsed(results)}`, columns).map((row) =>
      paint.bold(colour(row)),
    ),
    ...(isRecapped
      ? [
          ...labelled(' Accept:', commands.acceptAll(results), view),
          ...labelled('  Rerun:', commands.rerunAll(results), view),
        ]
      : []),
  ];
}

/** New failures first, then those that most tests have. */
function failureRows(results: Results, view: TestView, shown: ReadonlySet<string>): string[] {
  const { paint, columns } = view;
  const standings = new Standings(results);
  const failed = standings.sort(results.tests.filter(({ status }) => status === 'failed'));
  const groups = grouped(failed, (test) => standings.of(test) + failureKey(test));
  for (const group of groups) group.sort((a, b) => Number(shown.has(b.id)) - Number(shown.has(a.id)));
  groups.sort(
    ([a, ...likeA], [b, ...likeB]) => standings.rank(a) - standings.rank(b) || likeB.length - likeA.length,
  );
  const where = (test: TestResult): string => localPlace(test, test.failures[0]?.line);
  const rows = groups.slice(0, MAX_LISTED).flatMap(([first, ...others]) => {
    const start = `${failureBadge(first, view)} ${where(first)}  `;
    // The badge says that a test is quarantined.
    const note = standings.note({ ...first, quarantined: false });
    const message = oneLine((note && `(${note}) `) + (first.failures[0]?.message ?? ''));
    const same = `the same failure in ${plural(others.length, 'more test')}: ${listSome(others.map(where), MAX_NAMED)}`;
    return [
      start + truncate(message, Math.max(20, columns - widthOf(start))),
      ...(others.length > 0 ? paragraph('       ', same, columns).map(paint.dim) : []),
    ];
  });
  const rest = groups.slice(MAX_LISTED).flat().length;
  return rest > 0 ? [...rows, `       and ${plural(rest, 'more failed test')}`] : rows;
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
