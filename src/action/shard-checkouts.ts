// Carries what each shard checked out, inside its results, to a merge that has no checkout.
import * as v from 'valibot';
import { idWithinLeg } from '../results/merge.js';
import type { Results } from '../results/types.js';
import { type Checkout, eventCommit, ownOrigin } from './checkout.js';

const STORED = v.object({
  checkout: v.object({
    commit: v.string(),
    holdsHead: v.boolean(),
    origins: v.array(
      v.object({
        id: v.string(),
        file: v.optional(v.string()),
        url: v.optional(v.pipe(v.string(), v.regex(/^https?:\/\//))),
      }),
    ),
  }),
});

export function withCheckout(
  results: Results,
  { commit, holdsHead, originOf, diffs }: Checkout,
): Results & v.InferOutput<typeof STORED> & { checkout: Pick<Checkout, 'diffs'> } {
  const origins = results.tests.map((test) => ({ id: test.id, ...originOf(test) }));
  return { ...results, checkout: { commit, holdsHead, origins, diffs } };
}

/** A shard that could not start says nothing, and its merge is red whatever was checked out. */
export function mergedCheckout(shards: Results[]): Checkout {
  const stored = shards
    .toSorted((a, b) => (a.shard?.attempt ?? 0) - (b.shard?.attempt ?? 0))
    .flatMap((results) => {
      const parsed = v.safeParse(STORED, results);
      return parsed.success ? [parsed.output.checkout] : [];
    });
  const origins = new Map(stored.flatMap((shard) => shard.origins.map((origin) => [origin.id, origin])));
  const commit = stored.at(-1)?.commit ?? eventCommit();
  return {
    commit,
    holdsHead: stored.every(({ holdsHead }) => holdsHead),
    originOf: (test) => origins.get(idWithinLeg(test)) ?? ownOrigin(test.file, commit),
  };
}
