// The `normalize` rules, for a format's harness.
import { applyRulesTo, normalizeOutput } from '../../match/normalize.js';
import type { Harness } from './harness.js';

/** Writes the work directory as `$WORK`, and then applies the rules. */
export function normalize(
  { test, options }: Harness,
  output: Buffer,
  rules = options.normalize,
): Promise<Buffer> {
  return normalizeOutput(output, rules, test);
}

export function applyRules({ test, options }: Harness, output: Buffer): Promise<Buffer> {
  return applyRulesTo(output, options.normalize, test);
}
