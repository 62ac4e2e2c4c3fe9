// Tests share one thread. Small steps run synchronously, which is several times faster, and take turns here.
import { setImmediate as nextTurn } from 'node:timers/promises';

const SLICE_MS = 20;
let sliceEnd = 0;

/** A promise to wait for if the event loop has not had a turn lately. */
export function yieldIfDue(): Promise<void> | undefined {
  if (performance.now() < sliceEnd) return undefined;
  return nextTurn().then(() => {
    sliceEnd = performance.now() + SLICE_MS;
  });
}
