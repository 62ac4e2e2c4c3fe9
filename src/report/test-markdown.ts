// One test in a summary: the link to its file, its failures and its log.
import type { Failure, TestResult } from '../results/types.js';
import type { Box } from '../util/box.js';
import type { Origin } from './annotations.js';
import { testTextWithin } from './log.js';
import { code, details, link, MAX_ROWS, pre, text } from './markdown.js';
import { labelOf, place, updateCommand } from './wording.js';

export interface Linker {
  /** Gives each test's permalink. */
  originOf?: (test: TestResult) => Origin;
}

const MAX_LOG = 16_000;
const DETAILED_PER_TEST = 5;

export function failedTest(test: TestResult, context: Linker, bundleUrl: string | undefined): string {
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

export function logBlock(title: string, test: TestResult): string {
  return details(title, pre(testTextWithin(test, MAX_LOG), 'shell'));
}

function failureBlocks(test: TestResult, failure: Failure, context: Linker): string[] {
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

export function fileLink({ originOf }: Linker, test: TestResult, line?: number): string {
  const label = code(place(test.file, line));
  const leg = text(labelOf(test)) + (test.leg === undefined ? '' : ` on ${text(test.leg)}`);
  const url = originOf?.(test).url;
  return (url ? link(url + (line ? `#L${line}` : ''), label) : label) + leg;
}
