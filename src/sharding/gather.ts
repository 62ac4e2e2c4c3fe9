// Reads the files that a merge is given: the shards' results, and their plans.
import fs from 'node:fs';
import type { Gathered } from '../results/merge.js';
import { hasField, parseJson, toResults } from '../results/stored.js';
import { causeOf } from '../util/errors.js';
import { toPlan } from './plan.js';

export class Gatherer implements Gathered {
  readonly parts: Gathered['parts'] = [];
  readonly plans: Gathered['plans'] = [];
  readonly problems: string[] = [];

  /** A file that cannot be used is a problem of the merged run. `label` is what messages call it. Returns whether it could. */
  add(
    file: string,
    label: string,
    { attempt = 1, artifactUrl }: { attempt?: number; artifactUrl?: string } = {},
  ): boolean {
    try {
      const value = parseJson(fs.readFileSync(file, 'utf8'));
      if (hasField(value, 'asked')) {
        this.plans.push({ ...toPlan(value), attempt });
      } else if (!hasField(value, 'durations')) {
        const results = toResults(value);
        if (results.shards) throw new Error('it is itself the result of a merge');
        this.parts.push({ results, artifactUrl });
      }
      return true;
    } catch (error) {
      this.problems.push(`${label} cannot be merged: ${causeOf(error, 'it cannot be read')}`);
      return false;
    }
  }
}
