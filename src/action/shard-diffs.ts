// Reads the comparison that the first shard of each leg has put in its results, for a merge that has no checkout.
import * as v from 'valibot';
import type { PullDiff } from '../report/diff-markdown.js';
import type { Results } from '../results/types.js';

const LISTS = v.array(
  v.object({
    title: v.string(),
    items: v.array(
      v.object({ file: v.string(), line: v.optional(v.number()), detail: v.optional(v.string()) }),
    ),
  }),
);
const GROUPS = v.array(
  v.object({
    id: v.string(),
    title: v.string(),
    tests: v.array(v.string()),
    notes: v.array(v.string()),
    example: v.object({ file: v.string(), line: v.number(), diff: v.string() }),
  }),
);
const REPORT = v.object({
  headline: v.string(),
  warnings: LISTS,
  changes: GROUPS,
  edits: GROUPS,
  background: LISTS,
});
const STORED = v.object({
  checkout: v.object({
    diffs: v.array(
      v.variant('kind', [
        v.object({ kind: v.literal('compared'), base: v.string(), report: REPORT }),
        v.object({ kind: v.literal('unknown'), reason: v.string() }),
      ]),
    ),
  }),
});

/** Each leg's latest attempt counts, and legs that say the same are shown once. */
export function mergedDiffs(shards: readonly Results[]): PullDiff[] {
  const byLeg = new Map<string | undefined, PullDiff[]>();
  for (const results of shards.toSorted((a, b) => (a.shard?.attempt ?? 0) - (b.shard?.attempt ?? 0))) {
    const parsed = v.safeParse(STORED, results);
    if (parsed.success) byLeg.set(results.name, parsed.output.checkout.diffs);
  }
  if (byLeg.size === 0)
    return [{ kind: 'unknown', reason: 'the first shard, which compares them, did not report' }];
  return [...new Map([...byLeg.values()].flat().map((diff) => [JSON.stringify(diff), diff])).values()];
}
