// Warns of a baseline that no variation of its case reads, which would go stale unnoticed.
import fs from 'node:fs';
import path from 'node:path';
import { statFile, withCause } from '../../util/files.js';
import { oncePer } from '../../util/once-per.js';
import { relativePath } from '../../util/paths.js';
import type { RunServices } from '../format.js';
import type { Harness } from '../kit/harness.js';
import { baselinePath } from './baselines.js';
import type { Variation } from './variations.js';

/** A case's name, the suffix of a variation, and a kind of baseline that is compared. */
const BASELINE = /^(.*?)(\(\w+=[^()]*\))?\.(?:errors\.txt|js)$/s;

type Listing = Map<string, { name: string; suffix: string }[]>;

/** TypeScript keeps tens of thousands of baselines in one folder, so a run lists each folder once. */
const listingsOf = oncePer<RunServices, Map<string, Listing>>(() => new Map());

/** Each baseline that has the case's name and the suffix of none of its variations gets a warning. */
export function warnOfUnread(harness: Harness, variations: Variation[]): void {
  const { dir, name: stem } = path.parse(baselinePath(harness, '.js'));
  const listings = listingsOf(harness.settings.run);
  const listing = listings.get(dir) ?? list(dir);
  listings.set(dir, listing);
  for (const { name, suffix } of listing.get(stem) ?? []) {
    if (variations.some((variation) => variation.suffix === suffix)) continue;
    const shown = relativePath(path.dirname(harness.task.path), path.join(dir, name));
    const read = variations.map((variation) => stem + variation.suffix).join(', ');
    harness.test.warn(
      {
        code: 'unchecked-baseline',
        message: `nothing is compared with ${shown}`,
        hints: [`the case's options give only baselines named ${read}; rename the file, or remove it`],
      },
      1,
    );
  }
}

function list(folder: string): Listing {
  const listing: Listing = new Map();
  if (!statFile(folder)?.isDirectory()) return listing;
  for (const name of withCause(`cannot list ${folder}`, () => fs.readdirSync(folder))) {
    const [, stem, suffix = ''] = BASELINE.exec(name) ?? [];
    if (stem) listing.set(stem, [...(listing.get(stem) ?? []), { name, suffix }]);
  }
  return listing;
}
