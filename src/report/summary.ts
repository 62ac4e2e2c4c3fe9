// The job summary of a run: its groups first, within GitHub's limit on its size.
import { allSkippedLegs } from '../results/fail-on.js';
import type { Results, Status, TestResult } from '../results/types.js';
import { isGreen } from '../results/verdict.js';
import { formatDuration, plural, visible } from '../util/text.js';
import { baselineDifferences, comparisonHeadline } from './comparison.js';
import { type GroupContext, GroupMarkdown } from './group-markdown.js';
import { type ResultGroup, groupResults, groupsHeadline } from './groups/index.js';
import { addPullDiffs, type PullDiff } from './diff-markdown.js';
import { bulleted, code, details, link, MAX_ROWS, Page, pre, text } from './markdown.js';
import { joinedPatch, patchedTests } from './patch.js';
import { addLegs, addShards } from './shards.js';
import { fileLink, logBlock } from './test-markdown.js';
import { elapsed, flakyNote, totals, untestedWarnings } from './wording.js';

export interface SummaryContext extends GroupContext {
  title: string;
  /** These lead to the artifacts, if there are any. */
  links: { text: string; url: string }[];
  otherLinks?: SummaryContext['links'];
  notes: string[];
  diffs?: PullDiff[];
  /** For a place that takes less than a job summary does. */
  maxBytes?: number;
}

/** Groups are given in full up to this share of the page, and then as one line each up to the next. */
const DETAIL_SHARE = 0.6;
const LIST_SHARE = 0.85;
const MAX_PATCH = { bytes: 20_000, tests: 10 };
const SLOWEST = 10;
/** Fewer groups than `from` are as quickly read as a table of them. */
const OVERVIEW = { from: 3, rows: 10, share: 0.3 };

/** The first screen has the rarest change or failure, and whether it is new. What a reviewer seldom needs is folded. */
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

  const groups = groupResults(results);
  const markdown = new GroupMarkdown(results, context);
  addDifferences(page, results, true);
  addGroups(
    page,
    groups.filter(({ kind }) => kind !== 'written'),
    markdown,
  );
  addGroups(
    page,
    groups.filter(({ kind }) => kind === 'written'),
    markdown,
  );
  addLegs(page, results);
  addPullDiffs(page, context.diffs);
  addRemarks(page, results, context);
  addDifferences(page, results, false);
  addBackground(page, results, context);
  addPatch(page, results, context);
  return page.toString();
}

function addGroups(page: Page, groups: ResultGroup[], markdown: GroupMarkdown): void {
  if (groups.length > 1 || groups[0]?.kind === 'written') page.add(`<p><b>${groupsHeadline(groups)}</b></p>`);
  if (groups.length >= OVERVIEW.from) {
    const rows = groups.map((group) => markdown.row(group));
    page.table('', ['What happened', 'Tests', 'Example'], rows, {
      maxRows: OVERVIEW.rows,
      share: OVERVIEW.share,
    });
  }
  const detailed = groups.findIndex(
    (group) =>
      !page.add(markdown.block(group), DETAIL_SHARE) &&
      !page.add(markdown.block(group, { isBrief: true }), DETAIL_SHARE),
  );
  if (detailed < 0) return;
  const rest = groups.slice(detailed);
  page.add(`<h3>${groupsHeadline(rest, 'more')}</h3>`);
  const listed = rest.findIndex((group) => !page.add(`<div>${markdown.line(group)}</div>`, LIST_SHARE));
  if (listed >= 0) page.add(`<p>… and ${groupsHeadline(rest.slice(listed), 'more')}, in the reports.</p>`);
}

/** Either the differences from the baseline by which the suite tests less, which stay in view, or the others. */
function addDifferences(page: Page, results: Results, shrinks: boolean): void {
  for (const { title, tests } of baselineDifferences(results).filter((group) => group.shrinks === shrinks)) {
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
  // A change that is too large to record is in no group.
  page.table(
    'Updated',
    ['Test'],
    tests.filter((test) => test.updated && !test.change).map((test) => [where(test)]),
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

/**
 * The patch would accept a regression with the rest, so it comes last and is folded. Its text is shown only if copying
 * it from the page gives the same bytes.
 */
function addPatch(page: Page, results: Results, { artifact }: SummaryContext): void {
  const count = patchedTests(results).length;
  if (count === 0) return;
  const title = `The patch for ${plural(count, 'test')}`;
  const advice = `<p>It accepts all their new output, right or wrong. Once you have read every change, run ${code('git apply update.patch')}${artifact ? ', from the artifact,' : ''} in the repository's root.</p>`;
  const patch = count <= MAX_PATCH.tests ? joinedPatch(results) : '';
  const isShown = patch !== '' && patch.length <= MAX_PATCH.bytes && visible(patch) === patch;
  if (!isShown || !page.add(details(title, `${advice}\n\n${pre(patch.slice(0, -1), 'diff')}`)))
    page.add(details(title, advice));
}
