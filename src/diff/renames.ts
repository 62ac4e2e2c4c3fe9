// Pairs tests that are gone with new ones that have most of their lines. Git would not, for an untracked file.
import path from 'node:path';

export interface FileLines {
  file: string;
  lines: readonly string[];
}

/** A line that more new files have than this tells none of them apart, and would make the search quadratic. */
const MAX_SHARERS = 20;
const LEAST_LIKENESS = 0.5;

/** Each file is in one pair at most, and the most alike are paired first. */
export function findRenames<T extends FileLines>(
  gone: readonly T[],
  fresh: readonly T[],
): [from: T, to: T][] {
  const keysOf = ({ file, lines }: T): string[] => [
    `whole ${lines.join('\n')}`,
    `name ${path.posix.basename(file)}`,
    ...new Set(lines.map((line) => `line ${line}`)),
  ];
  const byKey = new Map<string, T[]>();
  for (const test of gone.length > 0 ? fresh : [])
    for (const key of keysOf(test)) if (!byKey.get(key)?.push(test)) byKey.set(key, [test]);

  const candidates = gone.flatMap((from) => {
    const votes = new Map<T, number>();
    for (const sharers of keysOf(from).map((key) => byKey.get(key) ?? []))
      for (const to of sharers.length > MAX_SHARERS ? [] : sharers) votes.set(to, (votes.get(to) ?? 0) + 1);
    const likeliest = [...votes].sort(([, a], [, b]) => b - a).slice(0, MAX_SHARERS);
    return likeliest
      .map(([to, count]) => ({ from, to, count, likeness: likeness(from.lines, to.lines) }))
      .filter((pair) => pair.likeness >= LEAST_LIKENESS);
  });
  const taken = new Set<T>();
  return candidates
    .sort((a, b) => b.likeness - a.likeness || b.count - a.count)
    .flatMap(({ from, to }): [T, T][] => {
      if (taken.has(from) || taken.has(to)) return [];
      taken.add(from).add(to);
      return [[from, to]];
    });
}

/** This is the share of the longer list's characters that are in items of both. */
export function likeness(a: readonly string[], b: readonly string[]): number {
  const size = (items: Iterable<string>): number =>
    [...items].reduce((sum, item) => sum + item.length + 1, 0);
  const [left, right] = [new Set(a), new Set(b)];
  const whole = Math.max(size(left), size(right));
  return whole === 0 ? 1 : size([...left].filter((item) => right.has(item))) / whole;
}
