// The job summary. It is Markdown made of HTML blocks, in which escaped text can never turn into markup.
import { formatDuration, oneLine, plural, shorten, visible } from '../results/text.js';
import { isGreen } from '../results/totals.js';
import type { Box, Failure, Results, TestResult } from '../results/types.js';
import { testText } from './log.js';
import { elapsed, place, totals, updateCommand } from './wording.js';

export interface SummaryContext {
  title: string;
  /** The address under which the repository's files are found, at the commit that was tested. */
  blobUrl?: string;
  links: { text: string; url: string }[];
  notes: string[];
}

/** GitHub drops the whole summary if it passes 1 MiB. Masking may lengthen it a little. */
const MAX_BYTES = 1_000_000;
/** Failures are given in full up to here, and then as one line each. */
const DETAIL_BYTES = 700_000;
const LIST_BYTES = 900_000;
const MAX_LOG = 16_000;
const MAX_FAILURES_PER_TEST = 5;
const MAX_ROWS = 50;
const SLOWEST = 10;

export function summaryMarkdown(results: Results, context: SummaryContext): string {
  const page = new Page();
  const link = (test: TestResult, line?: number): string => fileLink(context, test, line);
  const having = (status: string): TestResult[] => results.tests.filter((test) => test.status === status);

  page.add(`<h2>${isGreen(results) ? '✅' : '❌'} ${text(context.title)}: ${totals(results)}</h2>`);
  const links = context.links.map(({ text: label, url }) => `<a href="${text(url)}">${text(label)}</a>`);
  page.add(`<p>${[elapsed(results), ...links].join(' · ')}</p>`);
  page.list(results.problems.slice(0, MAX_ROWS).map((problem) => `❌ ${text(problem)}`));
  page.list(context.notes.map((note) => `⚠️ ${text(note)}`));

  const failed = having('failed');
  const detailed = failed.findIndex((test) => !page.add(failedTest(test, context), DETAIL_BYTES));
  if (detailed >= 0) {
    const rest = failed.slice(detailed);
    page.add(`<h3>${plural(rest.length, 'more failed test')}</h3>`);
    const listed = rest.findIndex((test) => {
      const [failure] = test.failures;
      return !page.add(
        `<div>${link(test, failure?.line)}: ${text(failure?.message ?? '')}</div>`,
        LIST_BYTES,
      );
    });
    if (listed >= 0) page.add(`<p>… and ${rest.length - listed} more, in the JSON and JUnit reports.</p>`);
  }

  const withReason = (test: TestResult): string[] => [link(test), text(test.reason ?? '')];
  page.table('Not run', ['Test', 'Reason'], having('not-run').map(withReason));
  const warnings = results.tests.flatMap((test) =>
    test.warnings.map(({ line, message }) => [link(test, line), text(message)]),
  );
  page.table('Warnings', ['Line', 'Warning'], warnings);
  page.table('Skipped', ['Test', 'Reason'], having('skipped').map(withReason));
  const slowest = [...having('passed'), ...failed]
    .sort((a, b) => b.durationMs - a.durationMs)
    .slice(0, SLOWEST);
  page.table(
    'Slowest tests',
    ['Test', 'Time'],
    slowest.map((test) => [link(test), formatDuration(test.durationMs)]),
  );
  return page.toString();
}

/** Blocks of HTML, within a size. */
export class Page {
  private readonly blocks: string[] = [];
  private bytes = 0;

  /** False, and nothing is added, if the page would pass `limit`. */
  add(block: string, limit = MAX_BYTES): boolean {
    const bytes = this.bytes + Buffer.byteLength(block) + 2;
    if (bytes > limit) return false;
    this.bytes = bytes;
    this.blocks.push(block);
    return true;
  }

  list(items: string[]): void {
    if (items.length > 0) this.add(`<ul>${items.map((item) => `<li>${item}</li>`).join('')}</ul>`);
  }

  /** Cells are HTML. */
  table(title: string, heads: string[], rows: string[][], maxRows = MAX_ROWS): void {
    if (rows.length === 0) return;
    const row = (tag: string, cells: string[]): string =>
      `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
    const body = rows.slice(0, maxRows).map((cells) => row('td', cells));
    const more = rows.length > maxRows ? `<p>… and ${rows.length - maxRows} more.</p>` : '';
    this.add([`<h3>${title}</h3>`, '<table>', row('th', heads), ...body, `</table>${more}`].join('\n'));
  }

  toString(): string {
    return this.blocks.map((block) => `${block}\n\n`).join('');
  }
}

function failedTest(test: TestResult, context: SummaryContext): string {
  const failures = test.failures
    .slice(0, MAX_FAILURES_PER_TEST)
    .flatMap((failure) => failureBlocks(test, failure, context));
  const log = pre(shorten(testText(test), MAX_LOG), 'shell');
  return [...failures, '<details><summary>Log</summary>', log, '</details>'].join('\n\n');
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

function fileLink({ blobUrl }: SummaryContext, test: TestResult, line?: number): string {
  const label = code(place(test.file, line));
  if (!blobUrl || test.file.startsWith('../')) return label;
  const file = test.file.toWellFormed().split('/').map(encodeURIComponent).join('/');
  return `<a href="${text(blobUrl)}/${file}${line ? `#L${line}` : ''}">${label}</a>`;
}

/** A block that starts with `<pre>` ends only at `</pre>`, so it may hold blank lines. */
function pre(content: string, language: string): string {
  return `<pre lang="${language}">\n${escape(visible(content))}\n</pre>`;
}

function code(content: string): string {
  return `<code>${text(content)}</code>`;
}

export function text(content: string): string {
  return escape(oneLine(content));
}

function escape(content: string): string {
  return content
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}
