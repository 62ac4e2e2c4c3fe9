// Finds where a group's own change is in each of its tests. A transcript may first fail for a commoner one.
import { changedLines, replacementKey } from '../../results/changes/words.js';
import type { Failure, TestResult } from '../../results/types.js';
import { oncePer } from '../../util/once-per.js';
import { localPlace } from '../wording.js';
import type { ResultGroup } from './index.js';

/** This is the failure of a member that the group's example is about, or else the member's first. */
export function shownFailure(group: ResultGroup, test: TestResult = group.members[0]): Failure | undefined {
  const { failures } = test;
  if (group.kind === 'failure' || failures.length < 2) return failures[0];
  const example = exampleFailure(group);
  if (!example || test === group.members[0]) return example ?? failures[0];
  const wanted = [...replacedIn(example)];
  const hasThem = (failure: Failure): boolean => {
    const own = replacedIn(failure);
    return wanted.every((key) => own.has(key));
  };
  return failures.find(hasThem) ?? failures[0];
}

/** This names a member and that failure's line, as seen from where txtest ran. */
export function shownPlace(group: ResultGroup, test: TestResult): string {
  return localPlace(test, shownFailure(group, test)?.line);
}

const exampleFailure = oncePer((group: Exclude<ResultGroup, { kind: 'failure' }>): Failure | undefined => {
  // A hunk's line has the format's margin, which a failure's diff lacks.
  const bare = (row: string): string => row.replace(/^(.)[\s>]*/, '$1');
  const wanted = changedRows(group.example().diff).map(bare);
  const { failures } = group.members[0];
  const having = (rows: string[]): Failure | undefined =>
    failures.find((failure) => {
      const own = new Set(changedRowsOf(failure).map(bare));
      return rows.every((row) => own.has(row));
    });
  // The same old line may become one thing under one command, and another under the next.
  const [first = ''] = wanted;
  const added = wanted.find((row) => row.startsWith('+')) ?? first;
  return having([first, added]) ?? having([first]) ?? failures[0];
});

const replacedIn = oncePer((failure: Failure): ReadonlySet<string> => {
  const rows = changedRowsOf(failure);
  const side = (sign: string): string[] => rows.flatMap((row) => (row.startsWith(sign) ? row.slice(1) : []));
  const lines = changedLines({ line: 1, removed: side('-'), added: side('+'), before: [], after: [] });
  return new Set(lines.flatMap(({ replacements }) => replacements.map(replacementKey)));
});

function changedRowsOf({ evidence = [] }: Failure): string[] {
  return evidence.flatMap(({ kind, text }) => (kind === 'diff' ? changedRows(text) : []));
}

function changedRows(diff: string): string[] {
  return diff.match(/^[-+].*/gm) ?? [];
}
