// Text that a screen has yet to draw. Drawing is slow, and most of a flood scrolls away before anyone looks.
import { LF } from '../../util/bytes.js';

const MAX_BYTES = 1024 * 1024;

export class Backlog {
  readonly #keptLines: number;
  readonly #draw: (bytes: Buffer) => void;
  #pieces: Buffer[] = [];
  #size = 0;

  /** `keptLines` is more than the screen and its scrollback hold. */
  constructor(keptLines: number, draw: (bytes: Buffer) => void) {
    this.#keptLines = keptLines;
    this.#draw = draw;
  }

  /** The text must move the cursor only as characters, tabs and line endings do. */
  add(text: Buffer): void {
    this.#pieces.push(text);
    this.#size += text.length;
    if (this.#size > MAX_BYTES) this.flush();
  }

  flush(): void {
    if (this.#size === 0) return;
    const text = Buffer.concat(this.#pieces);
    this.#pieces = [];
    this.#size = 0;
    // The first lines bring the cursor to the bottom, and the last push out all that came before them.
    const [head, tail] = [this.#endOfFirstLines(text), this.#startOfLastLines(text)];
    this.#draw(head < tail ? Buffer.concat([text.subarray(0, head), text.subarray(tail)]) : text);
  }

  #endOfFirstLines(text: Buffer): number {
    let end = 0;
    for (let lines = 0; lines < this.#keptLines; lines++) {
      end = text.indexOf('\r\n', end) + 2;
      if (end === 1) return text.length;
    }
    return end;
  }

  /** Only a line that follows a CR is known to start in the first column. */
  #startOfLastLines(text: Buffer): number {
    let end = text.length;
    for (let lines = 0; lines < this.#keptLines && end > 0; lines++) end = text.lastIndexOf(LF, end - 1);
    return end > 0 ? text.lastIndexOf('\r\n', end) + 2 : 0;
  }
}
