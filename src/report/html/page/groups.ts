// The view with which the report opens: each distinct change and each distinct other failure, once.
import { oneLine, plural } from '../../../util/text.js';
import { contextOf } from '../../../results/failure-context.js';
import type { PageData, PageGroup, PageTest } from '../data.js';
import { boxView } from './boxes.js';
import { el, type ElementContent } from './dom.js';
import { hintView } from './failure.js';
import { icon, verdictOf } from './verdict.js';
import { acceptLine, facts, formatCount, inBatches, section, shardOfTest, testLink } from './widgets.js';

const GROUPS_AT_ONCE = 50;
const TESTS_AT_ONCE = 100;
const FAILURES_AT_ONCE = 2;

export function groupsView(data: PageData): HTMLElement {
  const part = (headline: string | undefined, isWritten: boolean): ElementContent => {
    const groups = data.groups.filter(({ kind }) => (kind === 'written') === isWritten);
    return (
      headline && [el('h2', '', headline), inBatches(groups, GROUPS_AT_ONCE, (group) => card(data, group))]
    );
  };
  const notRun = data.tests.filter(({ status }) => status === 'not-run');
  return el(
    'article',
    'groups',
    notRun.length > 0 &&
      el('div', 'notice not-run', testsSection(data, `${plural(notRun.length, 'test')} did not run`, notRun)),
    part(data.headlines.failed, false),
    part(data.headlines.written, true),
  );
}

/** This tells, on a test's own page, what its change is and which tests share its fate. */
export function groupOfTest(data: PageData, test: PageTest): ElementContent {
  const group = data.groups[test.group ?? -1];
  if (!group) return undefined;
  const { change, title } = group;
  const others = membersOf(data, group).filter((other) => other !== test);
  const same = `The same ${change ? 'change' : 'failure'} in ${plural(others.length, 'more test')}`;
  return [
    change && el('p', '', el('b', '', `Change ${change.id}: `), el('code', '', title)),
    notesOf(group),
    test.accept && acceptLine('To accept this output', test.accept),
    others.length > 0 && testsSection(data, same, others),
  ];
}

function card(data: PageData, group: PageGroup): ElementContent {
  const { kind, title, change, accept } = group;
  const members = membersOf(data, group);
  const [example] = members;
  if (!example) return undefined;
  const verdict = verdictOf(example);
  const count = `${formatCount(members.length)} ${members.length === 1 ? 'test' : 'tests'}`;
  const label = change && `${kind === 'written' ? 'written ' : ''}change ${change.id}`;
  return el(
    'section',
    `group ${verdict}`,
    el(
      'div',
      'lead',
      icon(verdict, true),
      el('b', 'count', count),
      el('h3', '', title || 'No cause was recorded'),
      facts(example.priority?.note, label),
    ),
    el(
      'div',
      'stack',
      el('p', 'muted', members.length > 1 ? 'For example, in ' : 'In ', testLink(example)),
      change ? boxView({ kind: 'diff', title: change.place, text: change.diff }) : failuresOf(example),
      notesOf(group),
      accept && acceptLine('To accept this change', accept),
      // Without a recorded change there is no id, so a command can only take one file.
      !change && example.accept && acceptLine('To accept the output of this one file', example.accept),
      members.length > 1 && testsSection(data, `All ${count}`, members),
    ),
  );
}

/** A card has no log, so the output that explains a failure is beside its evidence. */
function failuresOf(test: PageTest): ElementContent {
  return inBatches(test.failures, FAILURES_AT_ONCE, (failure) => [
    failure !== test.failures[0] && el('h4', '', failure.message),
    failure.source && el('div', { class: 'line', 'data-line': failure.line }, el('code', '', failure.source)),
    failure.hints?.map(hintView),
    failure.evidence?.map(boxView),
    contextOf(test, failure).boxes.map(({ origin, box }) => boxView({ ...box, title: box.title + origin })),
  ]);
}

function notesOf({ notes }: PageGroup): ElementContent {
  return notes.map((note) => el('p', 'note', oneLine(note)));
}

function membersOf({ tests }: PageData, { members }: PageGroup): PageTest[] {
  return members.flatMap((at) => tests[at] ?? []);
}

function testsSection(data: PageData, title: string, tests: readonly PageTest[]): HTMLElement {
  const row = (test: PageTest): HTMLElement =>
    facts(testLink(test), shardOfTest(data, test), test.priority?.note, test.reason);
  return section(title, '', false, () => el('div', 'members', inBatches(tests, TESTS_AT_ONCE, row)));
}
