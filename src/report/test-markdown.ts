// One test in a summary: the link to its file, its failures and its log.
import type { Failure, TestResult } from '../results/types.js';
import type { Box } from '../util/box.js';
import type { Origin } from './annotations.js';
import { testTextWithin } from './log.js';
import { code, details, link, MAX_ROWS, pre, text } from './markdown.js';
import { labelOf, place } from './wording.js';

export interface Linker {
  /** Gives each test's permalink. */
  originOf?: (test: TestResult) => Origin;
}

const MAX_LOG = 16_000;
const DETAILED_PER_TEST = 5;

/** `lead` is given the heading of the first failure, and returns it with what the group adds. */
export function failureBlocks(
  test: TestResult,
  context: Linker,
  lead: (heading: string) => string,
): string[] {
  const detailed = test.failures.slice(0, DETAILED_PER_TEST).flatMap((failure, nth) => {
    const heading = `${fileLink(context, test, failure.line)}: ${text(failure.message)}`;
    const facts = failureFacts(test, failure, context);
    return [
      `<h3>${nth === 0 ? lead(heading) : heading}</h3>`,
      ...(facts.length > 0 ? [`<p>${facts.join('<br>')}</p>`] : []),
      ...(failure.evidence ?? []).flatMap(boxBlocks),
    ];
  });
  const others = test.failures.slice(DETAILED_PER_TEST);
  const listed = others
    .slice(0, MAX_ROWS)
    .map(({ line, message }) => `<div>${fileLink(context, test, line)}: ${text(message)}</div>`);
  if (others.length > MAX_ROWS)
    listed.push(`<div>… and ${others.length - MAX_ROWS} more in this test.</div>`);
  return [...detailed, ...listed];
}

/** The log offers no command to accept the output, because only the test's group knows whether one would work. */
export function logBlock(title: string, test: TestResult): string {
  const failures = test.failures.map((failure) => ({ ...failure, updatable: false }));
  return details(title, pre(testTextWithin({ ...test, failures }, MAX_LOG), 'shell'));
}

export function failureFacts(test: TestResult, failure: Failure, context: Linker): string[] {
  const { source, expectedLine, hints = [] } = failure;
  return [
    ...(source ? [code(source)] : []),
    ...(expectedLine ? [`First difference at ${fileLink(context, test, expectedLine)}`] : []),
    ...hints.map((hint) => `💡 ${text(hint)}`),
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
