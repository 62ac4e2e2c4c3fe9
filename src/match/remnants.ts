// Works out what a rewrite leaves of the secrets in its input.
import type { Span } from '../util/secrets.js';

/** The result of a rewrite is made of spans that it copies from its input, and of new bytes. */
export type RewritePart = Span | Buffer;

/** Fewer bytes of a secret give little away, and would match ordinary text. Of a short secret, half counts too. */
const [MIN_KEPT, MIN_KEPT_OF_SHORT] = [6, 4];
/** Bytes of one secret that end up further apart are judged separately. */
const MAX_GAP = 256;

interface Remnant {
  secret: Span;
  chunks: Buffer[];
  /** How many of its bytes are the secret's own. */
  kept: number;
}

/**
 * A remnant runs from the first byte of a secret that the result has to the last, with whatever the rewrite put
 * between them. A secret that was replaced as a whole has none. `secrets` are in order, and do not overlap.
 */
export function remnantsOf(input: Buffer, secrets: readonly Span[], parts: Iterable<RewritePart>): Buffer[] {
  const found = new Map<string, Buffer>();
  let open: Remnant | undefined;
  let gap = { chunks: [] as Buffer[], size: 0 };
  const close = (): void => {
    if (open && isTelling(open)) {
      const bytes = Buffer.concat(open.chunks);
      found.set(bytes.toString('latin1'), bytes);
    }
    open = undefined;
  };
  const pass = (bytes: Buffer): void => {
    if (!open || bytes.length === 0) return;
    gap.chunks.push(bytes);
    if ((gap.size += bytes.length) > MAX_GAP) close();
  };
  const keep = (secret: Span, bytes: Buffer): void => {
    if (open?.secret === secret) open.chunks.push(...gap.chunks);
    else close();
    open ??= { secret, chunks: [], kept: 0 };
    open.chunks.push(bytes);
    open.kept += bytes.length;
    gap = { chunks: [], size: 0 };
  };

  for (const part of parts) {
    if (!Array.isArray(part)) {
      pass(part);
      continue;
    }
    const end = part[1];
    for (let at = part[0], index = firstAfter(secrets, at); at < end; index++) {
      const secret = secrets[index];
      const start = Math.min(Math.max(at, secret?.[0] ?? end), end);
      pass(input.subarray(at, start));
      if (!secret || start === end) break;
      keep(secret, input.subarray(start, (at = Math.min(secret[1], end))));
    }
  }
  close();
  return [...found.values()];
}

export function joinParts(input: Buffer, parts: Iterable<RewritePart>): Buffer {
  return Buffer.concat(
    Array.from(parts, (part) => (Array.isArray(part) ? input.subarray(part[0], part[1]) : part)),
  );
}

/** This gives the parts of `input` when each match of `pattern`, which sees a character for each byte, becomes other bytes. */
export function* replacing(
  input: Buffer,
  pattern: RegExp,
  change: (match: Buffer) => Buffer,
): Iterable<RewritePart> {
  let kept = 0;
  for (const { 0: match, index } of input.toString('latin1').matchAll(pattern)) {
    yield [kept, index];
    yield change(input.subarray(index, (kept = index + match.length)));
  }
  yield [kept, input.length];
}

function isTelling({ secret: [start, end], kept }: Remnant): boolean {
  return kept >= MIN_KEPT || (kept >= MIN_KEPT_OF_SHORT && 2 * kept >= end - start);
}

/** The index of the first span that ends after `offset`. */
function firstAfter(spans: readonly Span[], offset: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((spans[middle]?.[1] ?? 0) > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}
