// Works out what the page cannot: the groups, whose ids are digests, and the commands that accept them.
import { contestedChanges } from '../../results/changes/contested.js';
import { gitPatch } from '../../results/changes/patch.js';
import { idWithinLeg } from '../../results/merge.js';
import type { Results, TestResult } from '../../results/types.js';
import { Priorities } from '../comparison.js';
import { acceptCommand } from '../groups/accept-command.js';
import { type ResultGroup, groupNotes, groupResults, groupsHeadline } from '../groups/index.js';
import { shardOf } from '../shards.js';
import { localFile, place } from '../wording.js';
import type { PageData, PageGroup, PageTest } from './data.js';

export function pageData(results: Results): PageData {
  const { shards, durationMs, shard = { index: 1, count: 1, attempt: 1 } } = results;
  const groups = groupResults(results);
  const positions = new Map(results.tests.map((test, at) => [test, at]));
  const groupOf = new Map(groups.flatMap(({ members }, at) => members.map((test) => [test, at] as const)));
  const priorities = new Priorities(results);
  const contested = contestedChanges(results.tests);

  const pageTest = (test: TestResult): PageTest => {
    const own = shardOf(results, test);
    const group = groups[groupOf.get(test) ?? -1];
    return {
      ...test,
      change: undefined,
      suggestion: undefined,
      flags: undefined,
      // An updated test has no failure to show what changed.
      patch: test.patch ?? (test.updated ? test.change?.files.map(gitPatch).join('') : undefined),
      name: idWithinLeg(test),
      lane: own && shards ? shards.indexOf(own) : shards ? -1 : 0,
      priority:
        test.status === 'failed' ? { rank: priorities.rank(test), note: priorities.note(test) } : undefined,
      group: groupOf.get(test),
      accept:
        group && !contested.has(test) ? acceptCommand({ ...group, members: [test] }, results) : undefined,
    };
  };
  const headline = (part: ResultGroup[]): string | undefined =>
    part.length > 0 ? groupsHeadline(part) : undefined;
  return {
    ...results,
    lanes: shards ?? [{ ...shard, durationMs }],
    tests: results.tests.map(pageTest),
    groups: groups.map((group) => pageGroup(group, results, positions)),
    headlines: {
      failed: headline(groups.filter(({ kind }) => kind !== 'written')),
      written: headline(groups.filter(({ kind }) => kind === 'written')),
    },
  };
}

function pageGroup(
  group: ResultGroup,
  results: Results,
  positions: ReadonlyMap<TestResult, number>,
): PageGroup {
  const { kind, title } = group;
  const members = group.members.flatMap((test) => positions.get(test) ?? []);
  const common = { kind, title, members, notes: groupNotes(group) };
  if (group.kind === 'failure') return common;
  const { file, line, diff } = group.example();
  const change = { id: group.id, place: place(localFile(group.members[0], file), line), diff };
  return { ...common, change, accept: acceptCommand(group, results) };
}
