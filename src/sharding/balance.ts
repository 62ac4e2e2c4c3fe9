// Splits weights among shards as evenly as it can. Whole numbers and fixed budgets keep it the same everywhere.

export interface Share {
  /** Indexes into the weights, in rising order. */
  items: number[];
  load: number;
}

/** Closer to the lower bound than this is lost in the noise of any timing. */
const GOOD_ENOUGH = 1.001;
const MAX_COMPARISONS = 20_000_000;

/** `weights` are positive, heaviest first, and at least `count`. No share is empty. */
export function balance(weights: readonly number[], count: number): Share[] {
  const shares = Array.from({ length: count }, (): Share => ({ items: [], load: 0 }));
  let total = 0;
  for (const [item, weight] of weights.entries()) {
    const lightest = shares.reduce((best, share) => (share.load < best.load ? share : best));
    lightest.items.push(item);
    lightest.load += weight;
    total += weight;
  }

  // That leaves gaps when shards contain only a few long tests, and trades close them.
  const bound = Math.max(total / count, weights[0] ?? 0);
  for (let budget = MAX_COMPARISONS; budget > 0;) {
    const heaviest = shares.reduce((worst, share) => (share.load > worst.load ? share : worst));
    budget -= heaviest.items.length * (weights.length + count);
    if (heaviest.load <= bound * GOOD_ENOUGH || budget < 0 || !trade(weights, heaviest, shares)) break;
  }
  for (const share of shares) share.items.sort((a, b) => a - b);
  return shares;
}

const NOTHING = -1;

/** Moves or swaps one test so that `heaviest` and its partner both end lighter than it was. */
function trade(weights: readonly number[], heaviest: Share, shares: Share[]): boolean {
  const weightOf = (item: number): number => (item === NOTHING ? 0 : (weights[item] ?? 0));
  let best = { gain: 0, partner: heaviest, give: NOTHING, take: NOTHING };
  for (const partner of shares) {
    const gap = heaviest.load - partner.load;
    for (const take of gap > 2 * best.gain ? [NOTHING, ...partner.items] : []) {
      for (const give of heaviest.items) {
        const shift = weightOf(give) - weightOf(take);
        const gain = Math.min(shift, gap - shift);
        if (gain > best.gain) best = { gain, partner, give, take };
      }
    }
  }
  if (best.gain === 0) return false;
  const move = (item: number, from: Share, to: Share): void => {
    if (item === NOTHING) return;
    from.items.splice(from.items.indexOf(item), 1);
    from.load -= weightOf(item);
    to.items.push(item);
    to.load += weightOf(item);
  };
  move(best.give, heaviest, best.partner);
  move(best.take, best.partner, heaviest);
  return true;
}
