// When each test ran: a chart for each shard, all to one scale, and the slowest tests.
import { formatDuration, plural } from '../../../util/text.js';
import { totals } from '../../wording.js';
import type { PageData, PageTest } from '../data.js';
import { el, type ElementContent, fill } from './dom.js';
import { Lane } from './lane.js';
import { bySlowness } from './query.js';
import { icon, isBad, verdictOf } from './verdict.js';
import { artifactLink, facts, shardName, shardOfTest, testLink } from './widgets.js';

const SLOWEST = 10;
const QUARTERS = [0, 0.25, 0.5, 0.75, 1];

export class Timeline {
  readonly element: HTMLElement;
  private readonly lanes: Lane[] = [];
  private readonly slowest = el('ol', 'slowest');
  private listed: readonly PageTest[] | undefined;

  constructor(private readonly data: PageData) {
    const spanMs = data.tests.reduce(
      (latest, { startMs = 0, durationMs }) => Math.max(latest, startMs + durationMs),
      Math.max(1, data.durationMs),
    );
    const charts = data.lanes.map((shard, at) => {
      const tests = data.tests.filter(({ lane }) => lane === at);
      const name = [shard.leg, data.shards || data.shard ? shardName(shard) : 'The run']
        .filter(Boolean)
        .join(' · ');
      const summary = totals({ ...data, tests });
      const lane = new Lane(`${name}: ${summary}`, tests, spanMs);
      this.lanes.push(lane);
      return el(
        'div',
        'lane',
        el('h3', '', tests.some(isBad) && icon('failed', true), name),
        facts(summary, formatDuration(shard.durationMs), artifactLink(shard)),
        lane.isEmpty ? el('p', 'note', 'No start times were recorded.') : lane.element,
      );
    });
    const lost = data.tests.filter(({ lane }) => lane < 0).length;
    const ticks = QUARTERS.map((share) => el('span', '', el('span', '', formatDuration(share * spanMs))));
    const key = 'Each bar is a test, and tests that ran at once are stacked. Choose a bar to open its test.';
    this.element = el(
      'div',
      'timeline',
      el(
        'div',
        'subject',
        el('h2', '', 'Timeline'),
        facts(charts.length > 0 ? key : 'No shard has reported.'),
      ),
      charts.length > 0 &&
        el('div', 'lanes', el('div', { class: 'axis', 'aria-hidden': true }, ticks), charts),
      lost > 0 && el('p', 'notice not-run', `Not shown: ${plural(lost, 'test')} whose shard never reported.`),
      el('h3', '', 'Slowest tests'),
      this.slowest,
    );
  }

  show(listed: readonly PageTest[], selected: PageTest | undefined): void {
    if (listed !== this.listed) {
      this.listed = listed;
      const members = new Set(listed);
      for (const lane of this.lanes) lane.draw(members);
      const ran = listed.filter(({ status }) => status !== 'not-run');
      const slowest = ran.sort(bySlowness).slice(0, SLOWEST);
      fill(
        this.slowest,
        slowest.map((test) => slowRow(this.data, test, slowest[0]?.durationMs ?? 0)),
      );
    }
    for (const lane of this.lanes) lane.select(selected);
  }
}

function slowRow(data: PageData, test: PageTest, longestMs: number): ElementContent {
  const bar = el('span', 'bar');
  bar.style.width = `${(100 * test.durationMs) / Math.max(1, longestMs)}%`;
  return el(
    'li',
    '',
    icon(verdictOf(test), true),
    facts(testLink(test), shardOfTest(data, test)),
    el('span', '', bar),
    el('span', 'time', formatDuration(test.durationMs)),
  );
}
