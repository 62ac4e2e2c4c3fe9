// What a search could not look in, and what it finds outside this run.
import { oneLine, plural } from '../../../util/text.js';
import type { PageData } from '../data.js';
import { el, type ElementContent } from './dom.js';
import { idHolds } from './query.js';
import { inBatches } from './widgets.js';

const REMOVED_AT_ONCE = 3;

/** Beside a list of matches there is room only for the facts, so `withAdvice` is for a search that found none. */
export function searchNotes(
  { tests, comparison }: PageData,
  words: readonly string[],
  { withAdvice = false } = {},
): ElementContent {
  if (words.length === 0) return undefined;
  const removed = comparison?.removed.filter((id) => idHolds({ id }, words)) ?? [];
  const passed = tests.filter(({ status }) => status === 'passed');
  const noOutput = passed.filter(({ log }) => !log?.some(({ steps }) => steps.length > 0)).length;
  const noScript = passed.filter(({ source, excerpt }) => source === undefined && !excerpt).length;
  const unsearched = (count: number, part: string, option: string): ElementContent =>
    count > 0 &&
    el(
      'p',
      'note',
      `The ${part} of ${plural(count, 'passed test')} was not recorded`,
      withAdvice ? `, so it was not searched. A run with the ${option} option records it.` : '.',
    );
  return [
    inBatches(removed, REMOVED_AT_ONCE, (id) =>
      el('p', 'notice warned', el('b', '', 'Removed since the baseline'), ' ', oneLine(id)),
    ),
    unsearched(noOutput, 'output', 'verbose'),
    unsearched(noScript, 'script', 'html'),
  ];
}
