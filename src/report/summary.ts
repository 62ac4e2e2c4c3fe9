// The job summary of a run: failures first, within GitHub's limit on its size.
import { allSkippedLegs } from '../results/fail-on.js';
import type { Results, Status, TestResult } from '../results/types.js';
import { isGreen } from '../results/verdict.js';
import { formatDuration, plural, shorten, visible } from '../util/text.js';
import { changeGroups, comparisonHeadline, type Standing, Standings } from './comparison.js';
import { addPullDiffs, type PullDiff } from './diff-markdown.js';
import { bulleted, code, details, link, MAX_ROWS, Page, pre, text } from './markdown.js';
import { joinedPatch, patchedTests } from './patch.js';
import { addLegs, addShards, shardOf } from './shards.js';
import { failedTest, fileLink, type Linker, logBlock } from './test-markdown.js';
import { elapsed, flakyNote, totals, untestedWarnings } from './wording.js';

export interface SummaryContext extends Linker {
  title: string;
  /** To the artifact, if there is one. */
  links: { text: string; url: string }[];
  otherLinks?: SummaryContext['links'];
  notes: string[];
  diffs?: PullDiff[];
  /** For a place that takes less than a job summary does. */
  maxBytes?: number;
}

/** Failures are given in full up to this share of the page, and then as one line each up to the next. */
const DETAIL_SHARE = 0.6;
const LIST_SHARE = 0.85;
const MAX_PATCH = 20_000;
const SLOWEST = 10;
const OVERVIEW = { rows: 10, share: 0.3, message: 120 };
const MARKS: Record<Standing, string> = { new: '🆕', unknown: '❌', known: '➖', quarantined: '🚧' };

/** The first screen answers what failed and whether it is new. What a reviewer seldom needs is folded. */
export function summaryMarkdown(results: Results, context: SummaryContext): string {
  const page = new Page(context.maxBytes);
  const mark = !isGreen(results) ? '❌' : allSkippedLegs(results).length > 0 ? '⚠️' : '✅';
  page.add(`<h2>${mark} ${text(context.title)}: ${totals(results)}</h2>`);
  const compared = comparisonHeadline(results);
  if (compared) page.add(`<p><b>${text(compared)}</b></p>`);
  const links = [...context.links, ...(context.otherLinks ?? [])].map(({ text: label, url }) =>
    link(url, text(label)),
  );
  page.add(`<p>${[elapsed(results), ...links].join(' · ')}</p>`);
  page.list(results.problems.slice(0, MAX_ROWS).map((problem) => `❌ ${text(problem)}`));
  page.list([...untestedWarnings(results, MAX_ROWS), ...context.notes].map((note) => `⚠️ ${text(note)}`));

  const standings = new Standings(results);
  const failed = standings.sort(results.tests.filter(({ status }) => status === 'failed'));
  addOverview(page, failed, standings, context);
  addChanges(page, results, true);
  addLegs(page, results);
  addFailures(page, results, failed, standings, context);
  addPatch(page, results, context);
  addPullDiffs(page, context.diffs);
  addRemarks(page, results, context);
  addChanges(page, results, false);
  addBackground(page, results, context);
  return page.toString();
}

function addOverview(page: Page, failed: TestResult[], standings: Standings, context: SummaryContext): void {
  const hasNotes = failed.some((test) => standings.note(test));
  if (failed.length < 2 && !hasNotes) return;
  const rows = failed.map((test) => {
    const [failure] = test.failures;
    return [
      `${MARKS[standings.of(test)]} ${fileLink(context, test, failure?.line)}`,
      text(shorten(failure?.message ?? '', OVERVIEW.message)),
      ...(hasNotes ? [standings.note(test)] : []),
    ];
  });
  page.table('', ['Failed test', 'Cause', ...(hasNotes ? ['Note'] : [])], rows, {
    maxRows: OVERVIEW.rows,
    share: OVERVIEW.share,
  });
}

/** Either the changes by which the suite tests less, which stay in view, or the others. */
function addChanges(page: Page, results: Results, shrinks: boolean): void {
  for (const { title, tests } of changeGroups(results).filter((group) => group.shrinks === shrinks)) {
    const items = tests.slice(0, MAX_ROWS).map(({ id, note }) => code(id) + (note ? `: ${text(note)}` : ''));
    if (tests.length > MAX_ROWS) items.push(`… and ${tests.length - MAX_ROWS} more`);
    const isInView = shrinks && tests.length <= OVERVIEW.rows;
    const heading = shrinks ? `⚠️ <b>${title}</b>` : title;
    if (
      !page.add(
        isInView ? `<p>${heading}</p>${bulleted(items)}` : details(heading, bulleted(items)),
        shrinks ? DETAIL_SHARE : 1,
      )
    )
      page.add(`<p>${heading}</p>`);
  }
}

function addFailures(
  page: Page,
  results: Results,
  failed: TestResult[],
  standings: Standings,
  context: SummaryContext,
): void {
  const oneLiner = (test: TestResult): string =>
    `${fileLink(context, test, test.failures[0]?.line)}: ${text(test.failures[0]?.message ?? '')}`;
  const detailed = failed.findIndex((test) => {
    const whole = failedTest(test, context, shardOf(results, test)?.artifactUrl);
    const standing = standings.of(test);
    const isFolded = standing === 'known' || standing === 'quarantined';
    return !page.add(
      isFolded ? details(`${MARKS[standing]} ${oneLiner(test)} (${standings.note(test)})`, whole) : whole,
      DETAIL_SHARE,
    );
  });
  if (detailed < 0) return;
  const rest = failed.slice(detailed);
  page.add(`<h3>${plural(rest.length, 'more failed test')}</h3>`);
  const listed = rest.findIndex((test) => {
    const note = standings.note(test);
    return !page.add(`<div>${oneLiner(test)}${note && ` (${note})`}</div>`, LIST_SHARE);
  });
  if (listed >= 0) page.add(`<p>… and ${rest.length - listed} more, in the JSON and JUnit reports.</p>`);
}

/** What did not fail, and yet needs someone's attention. */
function addRemarks(page: Page, { tests }: Results, context: SummaryContext): void {
  const where = (test: TestResult, line?: number): string => fileLink(context, test, line);
  const flaky = tests.filter((test) => test.flaky);
  if (flaky.length > 0) page.add(`<h3>${plural(flaky.length, 'flaky test')}</h3>`);
  for (const test of flaky.slice(0, MAX_ROWS)) {
    const failure = test.earlierTries?.[0]?.failures[0];
    const title = `${where(test, failure?.line)} ${flakyNote(test)}: ${text(failure?.message ?? '')}`;
    page.add(logBlock(title, test), LIST_SHARE);
  }
  page.table(
    'Updated',
    ['Test'],
    tests.filter((test) => test.updated).map((test) => [where(test)]),
  );
  page.table('Not run', ['Test', 'Reason'], reasonRows(tests, 'not-run', context));
  const warnings = tests.flatMap((test) =>
    test.warnings.map(({ line, message }) => [where(test, line), text(message)]),
  );
  page.table('Warnings', ['Line', 'Warning'], warnings);
}

function addBackground(page: Page, results: Results, context: SummaryContext): void {
  const { tests } = results;
  const folded = { isFolded: true };
  const quarantined = tests
    .filter((test) => test.quarantined)
    .map((test) => [fileLink(context, test), test.status]);
  page.table(`Quarantined (${quarantined.length})`, ['Test', 'Status'], quarantined, folded);
  const skipped = reasonRows(tests, 'skipped', context);
  page.table(`Skipped (${skipped.length})`, ['Test', 'Reason'], skipped, folded);
  addShards(page, results);
  const slowest = tests
    .filter(({ status }) => status === 'passed' || status === 'failed')
    .sort((a, b) => b.durationMs - a.durationMs)
    .slice(0, SLOWEST)
    .map((test) => [fileLink(context, test), formatDuration(test.durationMs)]);
  page.table('Slowest tests', ['Test', 'Time'], slowest, folded);
}

function reasonRows(tests: TestResult[], status: Status, context: SummaryContext): string[][] {
  return tests
    .filter((test) => test.status === status)
    .map((test) => [fileLink(context, test), text(test.reason ?? '')]);
}

/** A patch is shown only if copying it from the page gives the same bytes. */
function addPatch(page: Page, results: Results, { links }: SummaryContext): void {
  const count = patchedTests(results).length;
  if (count === 0) return;
  const patch = joinedPatch(results);
  const advice = `To accept the new output of ${plural(count, 'test')}: ${code('git apply update.patch')}${links.length > 0 ? ', from the artifact,' : ''} in the repository's root`;
  const isShown = patch.length <= MAX_PATCH && visible(patch) === patch;
  if (!isShown || !page.add(details(advice, pre(patch.slice(0, -1), 'diff')))) page.add(`<p>${advice}.</p>`);
}
