// Finds the tests whose ids differ from one only in labels that either lacks, as when a file gets variants or a suite.
import { groupBy, splitId } from './pairs.js';

interface Labelled<T> {
  test: T;
  order: number;
  /** The file itself is the first, so that every id has one. */
  labels: string[];
}

/**
 * The returned function gives those of `tests` that an id may be another name of, in their order. It looks them up by
 * their rarest label, which for a case is its line, because a file may have thousands.
 */
export function relabelledAmong<T>(tests: readonly T[], idOf: (test: T) => string): (id: string) => T[] {
  const all = tests.map((test, order): Labelled<T> => ({ test, order, labels: labelsOf(idOf(test)) }));
  const having = new Map<string, Labelled<T>[]>();
  for (const each of all)
    for (const label of each.labels) if (!having.get(label)?.push(each)) having.set(label, [each]);
  const count = (label: string): number => having.get(label)?.length ?? 0;
  const rarest = (labels: string[]): string => labels.reduce((a, b) => (count(b) <= count(a) ? b : a));
  const byRarest = groupBy(all, ({ labels }) => rarest(labels));

  return (id) => {
    const own = labelsOf(id);
    const withMore = (having.get(rarest(own)) ?? []).filter(({ labels }) => isSubset(own, labels));
    const withFewer = own
      .flatMap((label) => byRarest.get(label) ?? [])
      .filter(({ labels }) => isSubset(labels, own));
    return [...new Set([...withMore, ...withFewer])]
      .sort((a, b) => a.order - b.order)
      .map(({ test }) => test);
  };
}

function labelsOf(id: string): string[] {
  const { file, labels } = splitId(id);
  return [file, ...labels.map((label) => `${file}\0${label}`)];
}

function isSubset(some: string[], all: string[]): boolean {
  return some.every((label) => all.includes(label));
}
