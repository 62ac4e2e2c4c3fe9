// Puts what is rare before what is common.

/** The result has one list for each count, the lowest first. Only the distinct counts are sorted, so items keep their order. */
export function byRarity<T>(items: Iterable<T>, countOf: (item: T) => number): T[][] {
  const byCount = new Map<number, T[]>();
  for (const item of items) {
    const count = countOf(item);
    if (!byCount.get(count)?.push(item)) byCount.set(count, [item]);
  }
  return [...byCount].sort(([a], [b]) => a - b).map(([, same]) => same);
}
