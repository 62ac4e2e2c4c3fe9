// The top of the page: the verdict, the totals, and the problems of the run as a whole.
import { countByStatus, isGreen } from '../../../results/verdict.js';
import { oneLine, plural } from '../../../util/text.js';
import { baselineDifferences, comparisonHeadline } from '../../comparison.js';
import { elapsed, totals, untestedWarnings } from '../../wording.js';
import type { PageData } from '../data.js';
import { el, type ElementContent } from './dom.js';
import { BY_URGENCY, icon, verdictOf } from './verdict.js';
import { facts, inBatches, shardName, testLink } from './widgets.js';

const PROBLEMS_AT_ONCE = 50;

export function header(data: PageData, tools: ElementContent): HTMLElement {
  const title = el(
    'div',
    'title',
    el('h1', '', headline(data)),
    facts(totals(data), elapsed(data), data.name, data.shard && shardName(data.shard), startTime(data)),
  );
  const verdict = icon(isGreen(data) ? 'passed' : 'failed');
  return el(
    'header',
    '',
    el('div', 'top', verdict, title, el('div', 'tools', tools)),
    meter(data),
    comparison(data),
    notices('problem', data.problems),
    notices('warning', untestedWarnings(data)),
  );
}

function headline(data: PageData): string {
  const counts = countByStatus(data.tests);
  if (counts.failed > 0) return `${plural(counts.failed, 'test')} failed`;
  if (counts['not-run'] > 0) return `${plural(counts['not-run'], 'test')} did not run`;
  if (!isGreen(data)) return 'The run failed';
  return counts.passed > 0 ? `${plural(counts.passed, 'test')} passed` : 'No test passed or failed';
}

function startTime({ startedAt }: PageData): ElementContent {
  const date = new Date(startedAt);
  if (Number.isNaN(date.getTime())) return undefined;
  const local = date.toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  return el('time', { datetime: date.toISOString(), title: date.toISOString() }, local);
}

/** The share of each verdict. A run that failed with no bad test must not get a green bar. */
function meter(data: PageData): HTMLElement {
  const parts = BY_URGENCY.map((verdict) => {
    const count = data.tests.filter((test) => verdictOf(test) === verdict).length;
    const part = el('span', verdict);
    part.style.flexGrow = String(count);
    return (count > 0 || (verdict === 'failed' && data.problems.length > 0)) && part;
  });
  return el('div', { class: 'meter', 'aria-hidden': true }, parts);
}

/** What makes the suite test less starts open. */
function comparison(data: PageData): ElementContent {
  const compared = comparisonHeadline(data);
  if (!compared) return undefined;
  const byId = new Map(data.tests.map((test) => [test.id, test]));
  const row = ({ id, note }: { id: string; note?: string }): HTMLElement => {
    // A removed test has no page.
    const test = byId.get(id);
    return el('p', '', test ? testLink(test) : oneLine(id), note && `: ${oneLine(note)}`);
  };
  const groups = baselineDifferences(data).map(({ title, shrinks, tests }) =>
    el(
      'details',
      { class: shrinks ? 'warned' : '', open: shrinks ? '' : undefined },
      el('summary', '', title),
      inBatches(tests, PROBLEMS_AT_ONCE, row),
    ),
  );
  return el(
    'section',
    { class: 'compared', 'aria-label': 'Compared with the baseline', tabindex: 0 },
    el('h2', '', compared),
    groups,
  );
}

function notices(noun: 'problem' | 'warning', all: string[]): ElementContent {
  if (all.length === 0) return undefined;
  const isProblem = noun === 'problem';
  return el(
    'section',
    {
      class: isProblem ? 'problems' : 'untested',
      'aria-label': isProblem ? 'Problems' : 'Not tested',
      tabindex: 0,
    },
    el('h2', '', `${plural(all.length, noun)} ${isProblem ? 'with' : 'about'} the run`),
    el(
      'div',
      '',
      inBatches(all, PROBLEMS_AT_ONCE, (notice) => el('p', '', notice)),
    ),
  );
}
