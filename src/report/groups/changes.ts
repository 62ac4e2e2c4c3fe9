// Groups whatever has a change, so that a reader sees each distinct change once, and the rarest first.
import type { ChangedFile } from '../../results/changes/types.js';
import { changeId, type Replacement, replacementsOf } from '../../results/changes/words.js';
import { oncePer } from '../../util/once-per.js';
import { oneLine, shorten } from '../../util/text.js';
import { type Example, exampleOf } from './example.js';
import { byRarity } from './rarity.js';

export interface ChangeGroup<T> {
  id: string;
  members: [T, ...T[]];
  /** It names what is replaced, as in `"deleted" → "removed"`, beyond the changes in `includes`. */
  title: string;
  /** These are the commoner changes that every member has too. */
  includes: { id: string; title: string }[];
  /** It is from the first member, and is worked out when it is asked for. */
  example(): Example;
}

const [MAX_NAMED, MAX_QUOTED] = [3, 40];

/** The stored id is not trusted, and may be that of a release which divided words otherwise. */
export const idOf = oncePer((files: readonly ChangedFile[]): string => changeId(files));

const wordsOf = oncePer(replacementsOf);

/** The result says, by its key, how many of the changes have each replacement. */
export function countUses(changes: readonly (readonly ChangedFile[])[]): Map<string, number> {
  const byId = new Map<string, { files: readonly ChangedFile[]; count: number }>();
  for (const files of changes) {
    const known = byId.get(idOf(files)) ?? { files, count: 0 };
    byId.set(idOf(files), { ...known, count: known.count + 1 });
  }
  const uses = new Map<string, number>();
  for (const { files, count } of byId.values())
    for (const key of wordsOf(files).keys()) uses.set(key, (uses.get(key) ?? 0) + count);
  return uses;
}

/**
 * This is pure, and linear in the size of the changes. Groups of one size keep the order of their first members.
 * A title and an example lead with the replacements that have the fewest `uses`, because that is where a fault is.
 */
export function groupChanges<T>(
  items: readonly T[],
  filesOf: (item: T) => readonly ChangedFile[],
  uses: ReadonlyMap<string, number> = countUses(items.map(filesOf)),
): ChangeGroup<T>[] {
  const usesOf = (key: string): number => uses.get(key) ?? 0;
  const byId = new Map<string, Draft<T>>();
  for (const item of items) {
    const files = filesOf(item);
    const id = idOf(files);
    if (byId.get(id)?.members.push(item)) continue;
    const words = new Map(byRarity(wordsOf(files), ([key]) => usesOf(key)).flat());
    byId.set(id, { id, members: [item], files, words });
  }
  const drafts = [...byId.values()];
  const partsOf = partFinder(drafts);
  return drafts
    .map((draft): ChangeGroup<T> => {
      const parts = partsOf(draft);
      const beyond = new Map([...draft.words].filter(([key]) => !parts.some(({ words }) => words.has(key))));
      const shown = beyond.size > 0 ? beyond : draft.words;
      return {
        id: draft.id,
        members: draft.members,
        title: titleOf(shown),
        includes: beyond.size > 0 ? parts.map(({ id, words }) => ({ id, title: titleOf(words) })) : [],
        example: () => exampleOf(draft.files, new Set(shown.keys()), usesOf),
      };
    })
    .sort((a, b) => a.members.length - b.members.length);
}

interface Draft<T> {
  id: string;
  members: [T, ...T[]];
  files: readonly ChangedFile[];
  /** The rarest comes first. */
  words: Map<string, Replacement>;
}

/** A change is a part of another if it has more members, and the other has all its words. */
function partFinder<T>(drafts: readonly Draft<T>[]): (whole: Draft<T>) => Draft<T>[] {
  const uses = new Map<string, number>();
  for (const { words } of drafts) for (const key of words.keys()) uses.set(key, (uses.get(key) ?? 0) + 1);
  // Each is filed under its rarest word, so that thousands which share a word are not compared with each other.
  const byRarest = new Map<string, Draft<T>[]>();
  for (const draft of drafts.filter(({ members, words }) => members.length > 1 && words.size > 0)) {
    const rarest = [...draft.words.keys()].reduce((a, b) =>
      (uses.get(b) ?? 0) < (uses.get(a) ?? 0) ? b : a,
    );
    if (!byRarest.get(rarest)?.push(draft)) byRarest.set(rarest, [draft]);
  }
  return (whole) =>
    [...whole.words.keys()]
      .flatMap((key) => byRarest.get(key) ?? [])
      .filter(
        ({ members, words }) =>
          members.length > whole.members.length && [...words.keys()].every((key) => whole.words.has(key)),
      )
      .sort((a, b) => b.members.length - a.members.length)
      .slice(0, MAX_NAMED);
}

function titleOf(words: ReadonlyMap<string, Replacement>): string {
  const quoted = (text: string): string =>
    `"${shorten(oneLine(text.slice(0, 200).replace(/\n$/, '')), MAX_QUOTED)}"`;
  const alone = (text: string): string => (text.endsWith('\n') ? `the line ${quoted(text)}` : quoted(text));
  const named: string[] = [];
  for (const [removed, added] of words.values()) {
    if (named.length === MAX_NAMED) break;
    named.push(
      !removed
        ? `adds ${alone(added)}`
        : !added
          ? `drops ${alone(removed)}`
          : `${quoted(removed)} → ${quoted(added)}`,
    );
  }
  return named.join(', ') + (words.size > named.length ? ` and ${words.size - named.length} more` : '');
}
