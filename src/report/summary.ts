// The job summary of a run: failures first, within GitHub's limit on its size.
import { allSkippedLegs } from '../results/fail-on.js';
import type { Failure, Results, TestResult } from '../results/types.js';
import { isGreen } from '../results/verdict.js';
import type { Box } from '../util/box.js';
import { formatDuration, plural, visible } from '../util/text.js';
import type { Origin } from './annotations.js';
import { testTextWithin } from './log.js';
import { code, details, link, MAX_ROWS, Page, pre, text } from './markdown.js';
import { joinedPatch, patchedTests } from './patch.js';
import { addLegs, addShards, shardOf } from './shards.js';
import { elapsed, flakyNote, labelOf, place, totals, untestedWarnings, updateCommand } from './wording.js';

export interface SummaryContext {
  title: string;
  /** Gives each test's permalink. */
  originOf?: (test: TestResult) => Origin;
  links: { text: string; url: string }[];
  notes: string[];
  /** For a place that takes less than a job summary does. */
  maxBytes?: number;
}

/** Failures are given in full up to this share of the page, and then as one line each up to the next. */
const DETAIL_SHARE = 0.6;
const LIST_SHARE = 0.85;
const MAX_LOG = 16_000;
const MAX_PATCH = 20_000;
const DETAILED_PER_TEST = 5;
const SLOWEST = 10;

export function summaryMarkdown(results: Results, context: SummaryContext): string {
  const page = new Page(context.maxBytes);
  const where = (test: TestResult, line?: number): string => fileLink(context, test, line);
  const having = (status: string): TestResult[] => results.tests.filter((test) => test.status === status);

  const mark = !isGreen(results) ? '❌' : allSkippedLegs(results).length > 0 ? '⚠️' : '✅';
  page.add(`<h2>${mark} ${text(context.title)}: ${totals(results)}</h2>`);
  const links = context.links.map(({ text: label, url }) => link(url, text(label)));
  page.add(`<p>${[elapsed(results), ...links].join(' · ')}</p>`);
  page.list(results.problems.slice(0, MAX_ROWS).map((problem) => `❌ ${text(problem)}`));
  page.list([...untestedWarnings(results, MAX_ROWS), ...context.notes].map((note) => `⚠️ ${text(note)}`));

  addLegs(page, results);

  const failed = having('failed');
  const detailed = failed.findIndex(
    (test) => !page.add(failedTest(test, context, shardOf(results, test)?.artifactUrl), DETAIL_SHARE),
  );
  if (detailed >= 0) {
    const rest = failed.slice(detailed);
    page.add(`<h3>${plural(rest.length, 'more failed test')}</h3>`);
    const listed = rest.findIndex((test) => {
      const [failure] = test.failures;
      return !page.add(
        `<div>${where(test, failure?.line)}: ${text(failure?.message ?? '')}</div>`,
        LIST_SHARE,
      );
    });
    if (listed >= 0) page.add(`<p>… and ${rest.length - listed} more, in the JSON and JUnit reports.</p>`);
  }

  addPatch(page, results);
  const flaky = results.tests.filter((test) => test.flaky);
  if (flaky.length > 0) page.add(`<h3>${plural(flaky.length, 'flaky test')}</h3>`);
  for (const test of flaky.slice(0, MAX_ROWS)) {
    const failure = test.earlierTries?.[0]?.failures[0];
    const title = `${where(test, failure?.line)} ${flakyNote(test)}: ${text(failure?.message ?? '')}`;
    page.add(logBlock(title, test), LIST_SHARE);
  }
  page.table(
    'Updated',
    ['Test'],
    results.tests.filter((test) => test.updated).map((test) => [where(test)]),
  );
  addShards(page, results);
  const withReason = (test: TestResult): string[] => [where(test), text(test.reason ?? '')];
  page.table('Not run', ['Test', 'Reason'], having('not-run').map(withReason));
  const warnings = results.tests.flatMap((test) =>
    test.warnings.map(({ line, message }) => [where(test, line), text(message)]),
  );
  page.table('Warnings', ['Line', 'Warning'], warnings);
  page.table('Skipped', ['Test', 'Reason'], having('skipped').map(withReason));
  const slowest = [...having('passed'), ...failed]
    .sort((a, b) => b.durationMs - a.durationMs)
    .slice(0, SLOWEST);
  page.table(
    'Slowest tests',
    ['Test', 'Time'],
    slowest.map((test) => [where(test), formatDuration(test.durationMs)]),
  );
  return page.toString();
}

function failedTest(test: TestResult, context: SummaryContext, bundleUrl: string | undefined): string {
  const detailed = test.failures
    .slice(0, DETAILED_PER_TEST)
    .flatMap((failure) => failureBlocks(test, failure, context));
  const others = test.failures.slice(DETAILED_PER_TEST);
  const listed = others
    .slice(0, MAX_ROWS)
    .map(({ line, message }) => `<div>${fileLink(context, test, line)}: ${text(message)}</div>`);
  if (others.length > MAX_ROWS)
    listed.push(`<div>… and ${others.length - MAX_ROWS} more in this test.</div>`);
  const bundle = bundleUrl ? [`<p>${link(bundleUrl, 'Work directory')}</p>`] : [];
  return [...detailed, ...listed, ...bundle, logBlock('Log', test)].join('\n\n');
}

function logBlock(title: string, test: TestResult): string {
  return details(title, pre(testTextWithin(test, MAX_LOG), 'shell'));
}

/** A patch is shown only if copying it from the page gives the same bytes. */
function addPatch(page: Page, results: Results): void {
  const count = patchedTests(results).length;
  if (count === 0) return;
  const patch = joinedPatch(results);
  const advice = `To accept the new output of ${plural(count, 'test')}: ${code('git apply update.patch')}, from the artifact, in the repository's root`;
  const isShown = patch.length <= MAX_PATCH && visible(patch) === patch;
  if (!isShown || !page.add(details(advice, pre(patch.slice(0, -1), 'diff')))) page.add(`<p>${advice}.</p>`);
}

function failureBlocks(test: TestResult, failure: Failure, context: SummaryContext): string[] {
  const { line, message, source, expectedLine, evidence = [], hints = [] } = failure;
  const facts = [
    ...(source ? [code(source)] : []),
    ...(expectedLine ? [`First difference at ${fileLink(context, test, expectedLine)}`] : []),
    ...hints.map((hint) => `💡 ${text(hint)}`),
    ...(failure.updatable ? [`To accept this output: ${code(updateCommand(test))}`] : []),
  ];
  return [
    `<h3>${fileLink(context, test, line)}: ${text(message)}</h3>`,
    ...(facts.length > 0 ? [`<p>${facts.join('<br>')}</p>`] : []),
    ...evidence.flatMap(boxBlocks),
  ];
}

function boxBlocks(box: Box): string[] {
  const title = `<p>${code(box.title)}</p>`;
  return box.kind === 'note' ? [title] : [title, pre(box.text, box.kind === 'diff' ? 'diff' : 'text')];
}

function fileLink({ originOf }: SummaryContext, test: TestResult, line?: number): string {
  const label = code(place(test.file, line));
  const leg = text(labelOf(test)) + (test.leg === undefined ? '' : ` on ${text(test.leg)}`);
  const url = originOf?.(test).url;
  return (url ? link(url + (line ? `#L${line}` : ''), label) : label) + leg;
}
