// The screen of a terminal, as xterm.js draws it. Loaded only when a test starts a program on one.
import xterm from '@xterm/headless';
import { Backlog } from './backlog.js';
import type { Canvas } from './plain-text.js';

const SCROLLBACK = 1000;
/** The sequences that xterm.js repeats as often as they say, on the thread that all tests share. */
const REPEATED = ['b', 'I', 'L', 'M', 'S', 'T', 'Z'];
const MAX_REPEATS = 10_000;
/** The colours of the text and the background, by the number of their query. Only a browser's xterm.js has any. */
const COLOURS = { 10: 'ffff/ffff/ffff', 11: '0000/0000/0000' };

/** The public `write` draws later, and throws once a program is far ahead. package.json pins the version for this. */
interface XtermInternals {
  _core: { writeSync(bytes: Uint8Array): void };
}

export class Screen implements Canvas {
  readonly #terminal: xterm.Terminal;
  readonly #hasSecret: (text: string) => boolean;
  readonly #backlog: Backlog;
  #answers = '';

  constructor(columns: number, rows: number, hasSecret: (text: string) => boolean) {
    this.#hasSecret = hasSecret;
    this.#terminal = new xterm.Terminal({
      cols: columns,
      rows,
      scrollback: SCROLLBACK,
      allowProposedApi: true,
      logLevel: 'off',
      windowOptions: { getWinSizeChars: true },
    });
    this.#backlog = new Backlog(SCROLLBACK + rows + 1, (bytes) => this.#drawNow(bytes));
    const { parser } = this.#terminal;
    this.#terminal.onData((answer) => (this.#answers += answer));
    for (const final of REPEATED)
      parser.registerCsiHandler({ final }, ([count]) => Number(count) > MAX_REPEATS);
    for (const [number, colour] of Object.entries(COLOURS)) {
      parser.registerOscHandler(Number(number), (data) => {
        if (data === '?') this.#answers += `\x1b]${number};rgb:${colour}\x1b\\`;
        return true;
      });
    }
  }

  write(bytes: Buffer): void {
    this.#backlog.add(bytes);
  }

  draw(bytes: Buffer): void {
    this.#backlog.flush();
    this.#drawNow(bytes);
  }

  #drawNow(bytes: Buffer): void {
    (this.#terminal as unknown as XtermInternals)._core.writeSync(bytes);
  }

  get cursor(): Canvas['cursor'] {
    this.#backlog.flush();
    const { cursorX, cursorY } = this.#terminal.buffer.active;
    return { row: cursorY, column: cursorX };
  }

  /** What the terminal has to say to the program's queries since the last call. */
  takeAnswers(): Buffer {
    const answers = Buffer.from(this.#answers);
    this.#answers = '';
    return answers;
  }

  /** The rows that are shown, and those that have scrolled off, without trailing spaces or trailing empty lines. */
  text(): { shown: string; scrolledOff: string } {
    this.#backlog.flush();
    const { active } = this.#terminal.buffer;
    const { baseY, length } = active;
    const [shown, scrolledOff]: [string[], string[]] = [[], []];
    let row = 0;
    // The start of this line is forgotten, and what is left may be the end of a secret.
    while (row < baseY && active.getLine(row)?.isWrapped) row++;
    while (row < length) {
      const pieces = this.#lineFrom(row);
      // A secret that the margin has cut in two would be recognised neither by redaction nor by `update`.
      const lines = pieces.length > 1 && this.#hasSecret(pieces.join('')) ? [pieces.join('')] : pieces;
      row += pieces.length;
      for (const [at, line] of lines.entries())
        (row - lines.length + at < baseY ? scrolledOff : shown).push(line);
    }
    return { shown: joinRows(shown), scrolledOff: joinRows(scrolledOff) };
  }

  /** A row, and those that may continue it. Editors fill a row and move on, rather than let the terminal wrap. */
  #lineFrom(first: number): string[] {
    const { buffer, cols } = this.#terminal;
    const pieces: string[] = [];
    for (let row = first, line; row < buffer.active.length && (line = buffer.active.getLine(row)); row++) {
      pieces.push(line.translateToString(true));
      const isFull = line.translateToString(true, cols - 2).length > 1;
      if (!isFull && !buffer.active.getLine(row + 1)?.isWrapped) break;
    }
    return pieces;
  }
}

function joinRows(rows: string[]): string {
  const trimmed = rows.map((row) => `${row.replace(/(?<! ) +$/, '')}\n`);
  return trimmed.slice(0, trimmed.findLastIndex((row) => row !== '\n') + 1).join('');
}
