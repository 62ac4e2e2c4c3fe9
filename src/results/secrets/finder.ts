// Finds many texts, and the random-looking pieces of some, in one pass that reads every third offset.
import type { Span } from '../../util/secrets.js';

/** A text is indexed by its runs of four bytes. Any six bytes have one that starts at an offset that is read. */
const [GRAM, STRIDE] = [4, 3];
const MIN_INDEXED = GRAM + STRIDE - 1;
const MIN_PIECE = 8;
/** This keeps the search linear for a secret that repeats itself. */
const MAX_PLACES = 8;
const FILTER_BITS = 18;

/** All but the signature of a JWT has much in common with every other. */
const JWT_CLAIMS = /eyJ[\w-]{8,500}\.eyJ[\w-]+\./g;
/** Where a word changes between letters and digits, or to a capital. */
const CHANGE = /[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[A-Za-z])/g;

interface GramEntry {
  /** The texts that have this gram near their start. */
  wholes: Buffer[];
  /** Where it is in the texts whose pieces count. */
  places: { text: Buffer; offset: number }[];
}

export class SecretFinder {
  readonly #known = new Set<string>();
  readonly #short: Buffer[] = [];
  readonly #entries = new Map<number, GramEntry>();
  /** By the hash of a gram, whether it may have an entry. */
  readonly #filter = new Uint8Array(2 ** FILTER_BITS);

  add(text: Buffer, { inPieces }: { inPieces: boolean }): void {
    const key = text.toString('latin1');
    if (this.#known.has(key)) return;
    this.#known.add(key);
    if (text.length < MIN_INDEXED) this.#short.push(text);
    else for (let at = 0; at < STRIDE; at++) this.#entry(text, at).wholes.push(text);
    for (const part of inPieces ? key.split(JWT_CLAIMS) : []) {
      const bytes = Buffer.from(part, 'latin1');
      for (let offset = 0; offset + GRAM <= bytes.length; offset++) {
        const { places } = this.#entry(bytes, offset);
        if (places.length < MAX_PLACES) places.push({ text: bytes, offset });
      }
    }
  }

  /** The spans are in no order, and may overlap. */
  find(bytes: Buffer): Span[] {
    const spans: Span[] = [];
    const likely = new Set(this.#short);
    const filter = this.#filter;
    for (let at = 0, piecesFrom = 0; at + GRAM <= bytes.length; at += STRIDE) {
      const gram = gramAt(bytes, at);
      const entry = filter[hashOf(gram)] === 1 ? this.#entries.get(gram) : undefined;
      if (!entry) continue;
      for (const whole of entry.wholes) likely.add(whole);
      if (at < piecesFrom) continue;
      const [start, end] = longestPiece(bytes, at, entry);
      if (end - start < MIN_PIECE) continue;
      if (looksRandom(bytes.toString('latin1', start, end))) spans.push(tidied(bytes, start, end));
      piecesFrom = end - GRAM + 1;
    }
    for (const text of likely)
      for (let at = 0; (at = bytes.indexOf(text, at)) >= 0;) spans.push([at, (at += text.length)]);
    return spans;
  }

  #entry(text: Buffer, at: number): GramEntry {
    const gram = gramAt(text, at);
    const entry = this.#entries.get(gram) ?? { wholes: [], places: [] };
    this.#entries.set(gram, entry);
    this.#filter[hashOf(gram)] = 1;
    return entry;
  }
}

function gramAt(bytes: Buffer, at: number): number {
  return (
    (bytes[at] ?? 0) |
    ((bytes[at + 1] ?? 0) << 8) |
    ((bytes[at + 2] ?? 0) << 16) |
    ((bytes[at + 3] ?? 0) << 24)
  );
}

function hashOf(gram: number): number {
  return Math.imul(gram, 0x9e3779b1) >>> (32 - FILTER_BITS);
}

/** A piece that starts much earlier has been found from an earlier offset. */
function longestPiece(bytes: Buffer, at: number, { places }: GramEntry): Span {
  let best: Span = [at, at];
  for (const { text, offset } of places) {
    let [before, after] = [0, GRAM];
    const room = Math.min(at, offset, MIN_PIECE);
    while (before < room && bytes[at - before - 1] === text[offset - before - 1]) before++;
    while (offset + after < text.length && bytes[at + after] === text[offset + after]) after++;
    if (before + after > best[1] - best[0]) best = [at - before, at + after];
  }
  return best;
}

/** The `https://` of one secret and the `password` of another do not look random, and must stay readable. */
export function looksRandom(piece: string): boolean {
  return (piece.match(/[A-Za-z\d]{6,}/g) ?? []).some(
    (word) => (word.length >= 16 && new Set(word).size > 4) || (word.match(CHANGE) ?? []).length >= 2,
  );
}

/** A piece has whole characters, and leaves the spaces and punctuation around it. */
function tidied(bytes: Buffer, start: number, end: number): Span {
  const continues = (at: number): boolean => ((bytes[at] ?? 0) & 0xc0) === 0x80;
  const isGap = (at: number): boolean => /[^A-Za-z\d\x80-\xff]/.test(bytes.toString('latin1', at, at + 1));
  let [from, to] = [start, end];
  while (from > Math.max(0, start - 3) && continues(from)) from--;
  while (to < end + 3 && continues(to)) to++;
  while (isGap(from)) from++;
  while (isGap(to - 1)) to--;
  return [from, to];
}
