// Short fingerprints, by which CI jobs that never meet can tell that they mean the same thing.
import { createHash } from 'node:crypto';

export function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);
}

/** The same for the same tests, in any order. */
export function digestOfIds(ids: Iterable<string>): string {
  return digest([...ids].sort());
}
