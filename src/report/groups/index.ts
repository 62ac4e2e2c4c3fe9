// The groups with which every report leads: each distinct change and each distinct other failure, once.
import { contestedChanges } from '../../results/changes/contested.js';
import { failureKey } from '../../results/same-failure.js';
import type { Failure, Results, TestResult } from '../../results/types.js';
import { oncePer } from '../../util/once-per.js';
import { plural } from '../../util/text.js';
import { Priorities } from '../comparison.js';
import { localPlace } from '../wording.js';
import { type ChangeGroup, groupChanges, idOf } from './changes.js';

/** The first member is the example. */
export type Group =
  | ({
      kind: 'change' | 'written';
      /** If it is set, the change cannot be accepted. */ objection?: string;
    } & ChangeGroup<TestResult>)
  | { kind: 'failure'; members: [TestResult, ...TestResult[]]; title: string; isContested?: boolean };

/**
 * What has failed comes first: new failures before known and quarantined ones, and among those the rarest first,
 * because that is where a regression is. Then come the changes that the run has written.
 */
export const groupResults = oncePer((results: Results): readonly Group[] => {
  const priorities = new Priorities(results);
  const failed = priorities.sort(results.tests.filter(({ status }) => status === 'failed'));
  const contested = contestedChanges(results.tests);
  const changes = (tests: TestResult[]): ChangeGroup<TestResult>[] =>
    groupChanges(tests.filter(hasChange), ({ change }) => change?.files ?? []);

  const alike = new Map<string, [TestResult, ...TestResult[]]>();
  for (const test of failed.filter((each) => !hasChange(each))) {
    // A failure that is new here is no repeat of one that the baseline had.
    const key = priorities.of(test) + groupKey(test);
    if (!alike.get(key)?.push(test)) alike.set(key, [test]);
  }
  const groups: Group[] = [
    ...[...alike.values()].map((members): Group => ({
      kind: 'failure',
      members,
      title: members[0].failures[0]?.message ?? '',
      isContested: contested.has(members[0]),
    })),
    ...changes([...contested.keys()]).map((group): Group => {
      const rival = contested.get(group.members[0]) as TestResult;
      const wish = rival.status === 'passed' ? 'passes with the text as it is' : 'wants other text there';
      return { kind: 'change', ...group, objection: `${localPlace(rival)} ${wish}` };
    }),
    ...changes(failed.filter((test) => !contested.has(test))).map((group): Group => ({
      kind: 'change',
      ...group,
    })),
  ];
  groups.sort(
    (a, b) =>
      priorities.rank(a.members[0]) - priorities.rank(b.members[0]) || a.members.length - b.members.length,
  );
  const written = changes(results.tests.filter(({ updated }) => updated));
  return [...groups, ...written.map((group): Group => ({ kind: 'written', ...group }))];
});

/** This is the failure of the group's first test that its example is about. A transcript may have several. */
export function shownFailure(group: Group): Failure | undefined {
  const { failures } = group.members[0];
  if (group.kind === 'failure' || failures.length < 2) return failures[0];
  // A hunk's line has the format's margin, which a failure's diff lacks.
  const changed = (diff: string): string[] =>
    diff.match(/^[-+].*/gm)?.map((row) => row.replace(/^(.)[\s>]*/, '$1')) ?? [];
  const [wanted = ''] = changed(group.example().diff);
  const hasIt = ({ evidence = [] }: Failure): boolean =>
    evidence.some(({ kind, text }) => kind === 'diff' && changed(text).includes(wanted));
  return failures.find(hasIt) ?? failures[0];
}

/** Failed tests with the same key are in one group, so a reporter can tell a repeat before the run has ended. */
export function groupKey(test: TestResult): string {
  return test.change ? idOf(test.change.files) : failureKey(test);
}

/** It reads as in `2 changes and 1 other failure in 61 tests`. The groups are all written ones, or none is. */
export function groupsHeadline(groups: readonly Group[], more?: 'more'): string {
  const failures = groups.filter(({ kind }) => kind === 'failure').length;
  const changes = groups.length - failures;
  const parts = [
    ...(changes > 0 ? [plural(changes, more ? 'more change' : 'change')] : []),
    ...(failures > 0 ? [plural(failures, `${changes > 0 ? 'other' : (more ?? 'distinct')} failure`)] : []),
  ];
  const tests = groups.reduce((sum, { members }) => sum + members.length, 0);
  const verb = groups[0]?.kind === 'written' ? ' written' : '';
  return `${parts.join(' and ')}${verb} in ${plural(tests, 'test')}${groups.length > 1 && !more ? ', the rarest first' : ''}`;
}

/** These are whole sentences that a reader needs beside a group's example. */
export function groupNotes(group: Group): string[] {
  if (group.kind === 'failure') return [];
  const { includes, objection, members } = group;
  const partial = members.filter(({ change }) => change?.partial).length;
  const subject = (count: number): string =>
    members.length === 1 ? 'The test' : count === members.length ? 'These tests' : `${count} of these tests`;
  return [
    ...includes.map(({ id, title }) => `It also has change ${id}: ${title}.`),
    ...(objection ? [`It cannot be accepted, because ${objection}.`] : []),
    ...(partial > 0 && !objection
      ? [
          `${subject(partial)} stopped at this change. Accepting it runs the rest, and leaves a test that wants more unchanged.`,
        ]
      : []),
  ];
}

function hasChange({ change }: TestResult): boolean {
  return change !== undefined;
}
