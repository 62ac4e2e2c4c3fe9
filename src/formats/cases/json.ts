// Compares two JSON texts by value, without holding up other tests or showing a secret.
import { compareJson, type JsonDifference } from '../../script/json.js';
import { offload } from '../../script/offload.js';
import { toBytes } from '../../txtar/bytes.js';
import type { Harness } from '../harness.js';

/** Up to this size, JSON is compared on the shared thread. */
const INLINE_BYTES = 256 * 1024;

export async function jsonDifference(
  harness: Harness,
  actual: string,
  expected: string,
): Promise<JsonDifference> {
  const [got, want] = [toBytes(actual), toBytes(expected)];
  const found =
    got.length + want.length <= INLINE_BYTES
      ? compareJson(got, want)
      : await offload('compareJson', [got, want], harness.state.signal);
  // The message quotes values cut short, and part of a secret would not be recognised later.
  return found && (harness.holdsSecret(got) || harness.holdsSecret(want))
    ? { ...found, message: 'the details are hidden, as the text holds a secret' }
    : found;
}
