// The groups with which every report leads: each distinct change and each distinct other failure, once.
import { contestedChanges } from '../../results/changes/contested.js';
import type { ChangedFile } from '../../results/changes/types.js';
import { failureKey } from '../../results/same-failure.js';
import type { Results, TestResult } from '../../results/types.js';
import { oncePer } from '../../util/once-per.js';
import { plural } from '../../util/text.js';
import { Priorities } from '../comparison.js';
import { localPlace } from '../wording.js';
import { type ChangeGroup, countUses, groupChanges, idOf } from './changes.js';

/** The first member is the example. */
export type ResultGroup =
  | ({
      kind: 'change' | 'written';
      /** If it is set, another test is against the change, and no command is offered. */
      objection?: string;
      /** That test is a passing variant, which may not read the changed text at all. */
      isDoubtful?: boolean;
    } & ChangeGroup<TestResult>)
  | { kind: 'failure'; members: [TestResult, ...TestResult[]]; title: string; isContested?: boolean };

/**
 * What has failed comes first: new failures before known and quarantined ones, and among those the rarest first,
 * because that is where a regression is. Then come the changes that the run has written.
 */
export const groupResults = oncePer((results: Results): readonly ResultGroup[] => {
  const priorities = new Priorities(results);
  const failed = priorities.sort(results.tests.filter(({ status }) => status === 'failed'));
  const contested = contestedChanges(results.tests);
  const updated = results.tests.filter((test) => test.updated);
  const uses = countUses([...new Set([...failed, ...updated])].filter(hasChange).map(filesOf));

  const alike = new Map<string, [TestResult, ...TestResult[]]>();
  for (const test of failed.filter((each) => !hasChange(each))) {
    // A failure that is new here is no repeat of one that the baseline had.
    const key = priorities.of(test) + groupKey(test);
    if (!alike.get(key)?.push(test)) alike.set(key, [test]);
  }
  const groups: ResultGroup[] = [
    ...[...alike.values()].map((members): ResultGroup => ({
      kind: 'failure',
      members,
      title: members[0].failures[0]?.message ?? '',
      isContested: contested.has(members[0]),
    })),
    ...changes([...contested.keys()], uses).map((group): ResultGroup => {
      const [test] = group.members;
      const rival = contested.get(test) as TestResult;
      const passes = rival.status === 'passed';
      const wish = passes ? 'passes with the text as it is' : 'wants other text there';
      const isDoubtful = passes && (rival.leg === test.leg || rival.label !== test.label);
      return { kind: 'change', ...group, objection: `${localPlace(rival)} ${wish}`, isDoubtful };
    }),
    ...changesBeyond(
      updated,
      failed.filter((test) => !contested.has(test)),
      uses,
    ).map((group): ResultGroup => ({
      kind: 'change',
      ...group,
    })),
  ];
  const spreadOf = spreads(groups);
  groups.sort(
    (a, b) => priorities.rank(a.members[0]) - priorities.rank(b.members[0]) || spreadOf(a) - spreadOf(b),
  );
  return [...groups, ...changes(updated, uses).map((group): ResultGroup => ({ kind: 'written', ...group }))];
});

function filesOf({ change }: TestResult): ChangedFile[] {
  return change?.files ?? [];
}

function changes(tests: readonly TestResult[], uses: ReadonlyMap<string, number>): ChangeGroup<TestResult>[] {
  return groupChanges(tests.filter(hasChange), filesOf, uses);
}

/** A change that was just accepted is still a part of those that are left, which would otherwise look like its remains. */
function changesBeyond(
  updated: readonly TestResult[],
  failed: readonly TestResult[],
  uses: ReadonlyMap<string, number>,
): ChangeGroup<TestResult>[] {
  const isFailed = new Set(failed);
  return changes([...failed, ...updated.filter((test) => !isFailed.has(test))], uses).flatMap((group) => {
    const [first, ...others] = group.members.filter((test) => isFailed.has(test));
    return first ? { ...group, members: [first, ...others] } : [];
  });
}

/**
 * The returned function says how common a group is. One renamed word fails the same pattern in many tests, each with
 * other output and so in a group of its own. Those count together, or they would all come before a regression.
 */
function spreads(groups: readonly ResultGroup[]): (group: ResultGroup) => number {
  const checkOf = oncePer(
    ({
      kind,
      members: [
        {
          failures: [failure],
        },
      ],
    }: ResultGroup) =>
      kind === 'failure' && failure?.source ? `${failure.source}\n${failure.message}` : undefined,
  );
  const counts = new Map<string | undefined, number>();
  for (const group of groups.filter(checkOf))
    counts.set(checkOf(group), (counts.get(checkOf(group)) ?? 0) + group.members.length);
  return (group) => counts.get(checkOf(group)) ?? group.members.length;
}

/** Failed tests with the same key are in one group, so a reporter can tell a repeat before the run has ended. */
export function groupKey(test: TestResult): string {
  return test.change ? idOf(test.change.files) : failureKey(test);
}

/** It reads as in `2 changes and 1 other failure in 61 tests`. The groups are all written ones, or none is. */
export function groupsHeadline(groups: readonly ResultGroup[], more?: 'more'): string {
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
export function groupNotes(group: ResultGroup): string[] {
  if (group.kind === 'failure') return [];
  const { includes, objection, isDoubtful, members } = group;
  const partial = members.filter(({ change }) => change?.partial).length;
  const subject = (count: number): string =>
    members.length === 1 ? 'The test' : count === members.length ? 'These tests' : `${count} of these tests`;
  return [
    ...includes.map(({ id, title }) => `It also has change ${id}: ${title}.`),
    ...(objection
      ? [
          isDoubtful
            ? `It may break another variant, because ${objection}.`
            : `It cannot be accepted, because ${objection}.`,
        ]
      : []),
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
