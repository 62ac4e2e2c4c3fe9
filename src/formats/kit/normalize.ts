// Rewrites what varies in output, before it is compared.
import { compute } from '../../match/worker-pool.js';
import { toBytes, toText } from '../../util/bytes.js';
import type { Harness } from './harness.js';

/** Writes the work directory as `$WORK`, and then applies the rules. */
export function normalize(
  harness: Harness,
  output: Buffer,
  rules = harness.options.normalize,
): Promise<Buffer> {
  const { test } = harness;
  const text = output.includes(test.workDir) ? toBytes(test.abbreviate(toText(output))) : output;
  return applyRules(harness, text, rules);
}

export async function applyRules(
  { test, options }: Harness,
  output: Buffer,
  rules = options.normalize,
): Promise<Buffer> {
  let text = output;
  for (const { pattern, replacement } of rules) {
    text = await compute('replaceAll', [text, pattern, replacement], test.signal);
  }
  return text;
}
