// Which tests the list shows, and in what order.
import { byId, type Try } from '../../../results/types.js';
import type { Box } from '../../../util/box.js';
import { visible } from '../../../util/text.js';
import type { PageData, PageTest } from '../data.js';
import { BY_URGENCY, type Verdict, verdictOf } from './verdict.js';

export interface Filter {
  label: string;
  icon?: Verdict;
  holds: (test: PageTest) => boolean;
}

export const EVERY_TEST: Filter = { label: 'All', holds: () => true };

/** As in the totals, a flaky test also counts as passed. */
export const FILTERS: Filter[] = [
  EVERY_TEST,
  { label: 'Failed', icon: 'failed', holds: (test) => verdictOf(test) === 'failed' },
  { label: 'Not run', icon: 'not-run', holds: ({ status }) => status === 'not-run' },
  { label: 'Flaky', icon: 'flaky', holds: (test) => verdictOf(test) === 'flaky' },
  { label: 'Skipped', icon: 'skipped', holds: ({ status }) => status === 'skipped' },
  { label: 'Passed', icon: 'passed', holds: ({ status }) => status === 'passed' },
  { label: 'Quarantined', icon: 'quarantined', holds: ({ quarantined = false }) => quarantined },
  { label: 'Warnings', holds: ({ warnings }) => warnings.length > 0 },
];

const urgency = (test: PageTest): number => BY_URGENCY.indexOf(verdictOf(test));

export const bySlowness = (a: PageTest, b: PageTest): number => b.durationMs - a.durationMs || byId(a, b);

/** `sizeOf` gives the number of tests in a test's group. */
type Order = (a: PageTest, b: PageTest, sizeOf: (test: PageTest) => number) => number;

export const ORDERS = {
  'Failures first': (a, b, sizeOf) =>
    urgency(a) - urgency(b) ||
    (a.priority?.rank ?? 0) - (b.priority?.rank ?? 0) ||
    sizeOf(a) - sizeOf(b) ||
    byId(a, b),
  'By name': byId,
  'Slowest first': bySlowness,
} satisfies Record<string, Order>;

/** These are the search as it was typed, and the labels of the filter and the order. */
export type Choices = Record<'search' | 'filter' | 'order', string>;

export const NO_CHOICES: Choices = { search: '', filter: EVERY_TEST.label, order: 'Failures first' };

export interface Query {
  /** In lower case. A test must hold them all. */
  words: string[];
  filter: Filter;
  order: keyof typeof ORDERS;
}

/** Tests whose id holds the words come before those that hold them elsewhere. */
export function select({ tests, groups }: PageData, { words, filter, order }: Query): PageTest[] {
  const sizeOf = ({ group = -1 }: PageTest): number => groups[group]?.members.length ?? tests.length;
  const compare: Order = ORDERS[order];
  const named: PageTest[] = [];
  const others: PageTest[] = [];
  for (const test of tests.filter(filter.holds).sort((a, b) => compare(a, b, sizeOf))) {
    if (words.length === 0 || idHolds(test, words)) named.push(test);
    else if (holdsAll(searchableText(test), words)) others.push(test);
  }
  return named.concat(others);
}

/** The line for which a search found the test, unless it was found by its id. */
export function foundLine(test: PageTest, words: readonly string[]): string | undefined {
  const elsewhere = words.filter((word) => !searchableId(test).includes(word));
  const [first] = elsewhere;
  if (first === undefined) return undefined;
  const lines = textOf(test).split('\n');
  const line =
    lines.find((text) => holdsAll(text.toLowerCase(), elsewhere)) ??
    lines.find((text) => text.toLowerCase().includes(first));
  const start = Math.max(0, (line?.toLowerCase().indexOf(first) ?? 0) - 20);
  return line && (start > 0 ? '…' : '') + line.slice(start, start + 200).toWellFormed();
}

export function idHolds(test: { id: string }, words: readonly string[]): boolean {
  return holdsAll(searchableId(test), words);
}

const holdsAll = (text: string, words: readonly string[]): boolean =>
  words.every((word) => text.includes(word));

const searchableId = ({ id }: { id: string }): string => visible(id).toLowerCase();

const searchable = new Map<PageTest, string>();

function searchableText(test: PageTest): string {
  const text = searchable.get(test) ?? `${searchableId(test)}\n${textOf(test).toLowerCase()}`;
  searchable.set(test, text);
  return text;
}

function textOf(test: PageTest): string {
  const { reason, warnings, source, excerpt, earlierTries = [] } = test;
  const tries = [test, ...earlierTries].flatMap(textOfTry);
  const written = test.updated ? test.patch : undefined;
  return [reason, ...warnings.map(({ message }) => message), ...tries, written, source ?? excerpt?.text].join(
    '\n',
  );
}

function textOfTry({ failures, log = [] }: Try): string[] {
  const texts = (boxes: Box[] = []): string[] => boxes.map(({ text }) => text);
  return [
    ...failures.flatMap(({ message, hints = [], evidence }) => [message, ...hints, ...texts(evidence)]),
    ...log.flatMap(({ steps }) => steps.flatMap(({ boxes }) => texts(boxes))),
  ];
}
