// Compares two JSON texts by value, without holding up other tests or showing a secret.
import type { JsonDifference } from '../../match/json.js';
import { compute } from '../../match/worker-pool.js';
import { asBytes } from '../../util/bytes.js';
import type { Harness } from './harness.js';

export async function jsonDifference(
  harness: Harness,
  actual: string | Buffer,
  expected: string | Buffer,
): Promise<JsonDifference> {
  const [got, want] = [asBytes(actual), asBytes(expected)];
  const found = await compute('compareJson', [got, want], harness.test.signal);
  // The message quotes truncated values, and part of a secret would not be recognised later.
  return found && [got, want].some((text) => harness.test.redact(text) !== text)
    ? { ...found, message: 'the details are hidden, as the text contains a secret' }
    : found;
}
