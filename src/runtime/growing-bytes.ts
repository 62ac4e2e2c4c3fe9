// Bytes that are added to piece by piece, at a cost that follows their size.
import { EMPTY } from '../util/bytes.js';

export class GrowingBytes {
  #buffer = EMPTY;
  #size = 0;

  get length(): number {
    return this.#size;
  }

  /** Later additions never change what this has returned. */
  get bytes(): Buffer {
    return this.#buffer.subarray(0, this.#size);
  }

  /** The piece is added without any byte that equals `except`. */
  add(piece: Buffer, except?: number): void {
    const needed = this.#size + piece.length;
    if (needed > this.#buffer.length) {
      const larger = Buffer.allocUnsafe(2 * needed);
      this.bytes.copy(larger);
      this.#buffer = larger;
    }
    const buffer = this.#buffer;
    let size = this.#size;
    if (except === undefined || !piece.includes(except)) size += piece.copy(buffer, size);
    else {
      for (let at = 0; at < piece.length; at++) if (piece[at] !== except) buffer[size++] = piece[at] ?? 0;
    }
    this.#size = size;
  }
}
