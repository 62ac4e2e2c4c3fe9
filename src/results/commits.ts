// Finds shards that tested different commits, as after a push between a run and its re-run.
import { listSome } from '../util/text.js';
import type { Results } from './types.js';

/** One repository as one shard had it. */
interface TestedCommit {
  leg: string;
  shard: string;
  path: string;
  source: string;
  commit: string;
  /** Equal for those that tested the same. */
  content: string;
}

/**
 * The shards of a leg must agree. Legs must too, unless they checked out different repositories, branches or tags,
 * which is then what they are for. `shards` has only the attempts that count. One without a commit agrees with any.
 */
export function commitProblems(shards: readonly Results[]): string[] {
  const all = shards.flatMap(commitsOf);
  const withinLegs = conflicts(all, ({ leg, path }) => [leg, path]);
  const found = withinLegs.length > 0 ? withinLegs : conflicts(all, ({ source, path }) => [source, path]);
  return found.map((group) => {
    const sides = groupBy(group, ({ content }) => content).map((same) => {
      const names = same.map(({ leg, shard }) => (leg ? `${leg} ${shard}` : shard));
      return `${same[0]?.commit.slice(0, 12) ?? ''} (${listSome(names, 3)})`;
    });
    const path = group[0]?.path ?? '.';
    const where = path === '.' ? '' : ` of ${path}`;
    return `the shards tested different commits${where}: ${listSome(sides)}; run all the CI jobs again, on one commit`;
  });
}

/** Undefined unless every shard has it. */
export function sharedCommit(shards: readonly Results[]): string | undefined {
  const commit = shards[0]?.commit;
  return shards.every((shard) => shard.commit === commit) ? commit : undefined;
}

function commitsOf({ name = '', commit: first, shard }: Results): TestedCommit[] {
  if (!first) return [];
  const { index = 1, count = 1, repositories = [{ path: '.', source: '' }] } = shard ?? {};
  return repositories.map(({ path, source, commit = first, tree }, at) => ({
    leg: name,
    shard: `shard ${index}/${count}`,
    // Jobs may start in different folders of it.
    path: at === 0 ? '.' : path,
    source,
    commit,
    content: tree ?? commit,
  }));
}

function conflicts(all: TestedCommit[], keyOf: (item: TestedCommit) => string[]): TestedCommit[][] {
  return groupBy(all, (item) => JSON.stringify(keyOf(item))).filter(
    (group) => differ(group, 'commit') && differ(group, 'content'),
  );
}

function differ(group: TestedCommit[], field: 'commit' | 'content'): boolean {
  return new Set(group.map((item) => item[field])).size > 1;
}

function groupBy(all: TestedCommit[], keyOf: (item: TestedCommit) => string): TestedCommit[][] {
  const groups = new Map<string, TestedCommit[]>();
  for (const item of all) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}
