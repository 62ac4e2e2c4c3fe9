// What the reports of a comparison with a commit say, as plain data that a shard can hand to a merge.
import {
  type EditedTest,
  type TestLoss,
  LOSS_KINDS,
  type TestDiff,
} from '../../results/changes/test-diff.js';
import { plural, shorten } from '../../util/text.js';
import { groupChanges } from './changes.js';
import type { Example } from './example.js';

export interface DiffGroup {
  id: string;
  title: string;
  tests: string[];
  /** These are whole sentences. */
  notes: string[];
  example: Example;
}

export interface DiffList {
  title: string;
  items: Pick<TestLoss, 'file' | 'line' | 'detail'>[];
}

export interface DiffReport {
  /** This counts everything, so that a reader of it alone misses no kind of difference. It is empty if there is none. */
  headline: string;
  /** These are what a reviewer must not miss: how the suite tests less, and what could not be compared. */
  warnings: DiffList[];
  changes: DiffGroup[];
  edits: DiffGroup[];
  /** These are the added and the renamed tests, and the files that are no tests. */
  background: DiffList[];
}

const MAX_DETAIL = 240;
const LOSSES: Record<TestLoss['kind'], (count: number) => string> = {
  'removed-test': (count) => `${plural(count, 'test')} removed`,
  excluded: (count) => `${plural(count, 'test')} excluded`,
  quarantined: (count) => `${plural(count, 'test')} quarantined`,
  skipped: (count) => plural(count, 'new skip'),
  'removed-check': (count) => `${plural(count, 'check')} removed`,
  weakened: (count) => `${plural(count, 'check')} weakened`,
};

export function diffReport(diff: TestDiff): DiffReport {
  const list = (title: (count: number) => string, items: DiffList['items']): DiffList[] =>
    items.length > 0 ? [{ title: title(items.length), items }] : [];
  const named = (files: string[]): DiffList['items'] => files.map((file) => ({ file }));
  const warnings = [
    ...LOSS_KINDS.flatMap((kind) =>
      list(
        LOSSES[kind],
        diff.losses
          .filter((loss) => loss.kind === kind)
          .map(({ file, line, detail }) => ({ file, line, detail: detail && shorten(detail, MAX_DETAIL) })),
      ),
    ),
    ...list(
      (count) => `${plural(count, 'changed file or submodule', 'changed files or submodules')} not read`,
      named(diff.unread),
    ),
  ];
  const ofTests = [
    ...list((count) => `${plural(count, 'test')} added`, named(diff.added)),
    ...list(
      (count) => `${plural(count, 'test')} renamed`,
      diff.renamed.map(({ from, to }) => ({ file: to, detail: `was ${from}` })),
    ),
  ];
  const [changes, edits] = [groupsOf(diff.changes), groupsOf(diff.edits)];
  const parts = [
    ...(changes.length > 0 ? [changesTitle(changes)] : []),
    ...warnings.map(({ title }) => title),
    ...(edits.length > 0 ? [editsTitle(edits)] : []),
    ...ofTests.map(({ title }) => title),
  ];
  const others = list((count) => `${plural(count, 'other file')} changed`, named(diff.otherFiles));
  return { headline: parts.join(', '), warnings, changes, edits, background: [...ofTests, ...others] };
}

export function changesTitle(groups: readonly DiffGroup[]): string {
  return `${plural(groups.length, 'change')} to expected text in ${plural(testsIn(groups), 'test')}`;
}

export function editsTitle(groups: readonly DiffGroup[]): string {
  return `${plural(groups.length, 'other edit')} in ${plural(testsIn(groups), 'file')}`;
}

export function testsIn(groups: readonly DiffGroup[]): number {
  return groups.reduce((sum, { tests }) => sum + tests.length, 0);
}

function groupsOf(edited: readonly EditedTest[]): DiffGroup[] {
  const isUnseen = ({ files }: EditedTest): boolean =>
    files.every(({ kind, hunks }) => kind === 'changed' && hunks.length === 0);
  return groupChanges(edited, ({ files }) => files).map((group) => ({
    id: group.id,
    title: isUnseen(group.members[0]) ? 'changes only line endings, the encoding or a secret' : group.title,
    tests: group.members.map(({ test }) => test),
    notes: group.includes.map(({ id, title }) => `It also has ${id}: ${title}.`),
    example: group.example(),
  }));
}
