// The rows at the bottom of the terminal that are drawn again and again, below all else that the process prints.

const ERASE_DOWN = '\r\x1b[J';
// With wrapping off, a row cannot spill onto another and so upset the count of rows.
const [NO_WRAP, WRAP] = ['\x1b[?7l', '\x1b[?7h'];

type StreamWrite = NodeJS.WriteStream['write'];

export class LiveArea {
  readonly #write = process.stdout.write.bind(process.stdout);
  readonly #originals = new Map<NodeJS.WriteStream, StreamWrite>();
  #drawn = '';
  #isMidLine = false;

  /** Until `close`, whatever is printed, by a plugin too, first erases the area. */
  constructor() {
    for (const stream of [process.stdout, process.stderr].filter(({ isTTY }) => isTTY)) {
      const original = stream.write.bind(stream);
      this.#originals.set(stream, original);
      stream.write = (...args: [string | Uint8Array]): boolean => {
        const [chunk] = args;
        this.#erase();
        if (chunk.length > 0) this.#isMidLine = chunk.at(-1) !== (typeof chunk === 'string' ? '\n' : 10);
        return original(...args);
      };
    }
  }

  /**
   * The cursor is left on an empty row above the others. What the terminal echoes, such as ^C, lands there, and a
   * change of the window's width cannot move the area's start away from it.
   */
  draw(rows: readonly string[]): void {
    const text = rows.map((row) => `\n${row}\x1b[K`).join('');
    if (text === this.#drawn) return;
    // Each row is overwritten rather than the area erased first, which would flicker.
    this.#write(`${this.#isMidLine ? '\n' : ''}${NO_WRAP}\r\x1b[K${text}\x1b[J\r\x1b[${rows.length}A${WRAP}`);
    this.#drawn = text;
    this.#isMidLine = false;
  }

  close(): void {
    this.#erase();
    for (const [stream, original] of this.#originals) stream.write = original;
    this.#originals.clear();
  }

  #erase(): void {
    if (this.#drawn !== '') this.#write(ERASE_DOWN);
    this.#drawn = '';
  }
}
