// Lines that are read or written one at a time, since millions of strings would cost many times their text.
import { CR, LF, LineIndex, toBytes, toText } from '../../util/bytes.js';
import { yieldIfDue } from '../../util/event-loop.js';

/** An array is one too. `index` is never negative. */
export interface LineList<T = string> {
  readonly length: number;
  at(index: number): T | undefined;
}

export function lineList<T>(length: number, make: (index: number) => T | undefined): LineList<T> {
  return { length, at: (index) => (index < length ? make(index) : undefined) };
}

export function concatLists(first: LineList, ...others: LineList[]): LineList {
  return others.reduce(
    (head, tail) =>
      lineList(head.length + tail.length, (at) =>
        at < head.length ? head.at(at) : tail.at(at - head.length),
      ),
    first,
  );
}

/** The lines of a text, without their newlines. */
export function textLines(bytes: Buffer): LineList {
  return listOf(bytes, new LineIndex(bytes), (start, end) =>
    textBetween(bytes, start, bytes[end - 1] === LF ? end - 1 : end),
  );
}

/** The lines of output, which end at LF, CRLF or CR. `read` gets the offsets of one, with its line ending. */
export function outputLines(bytes: Buffer, read: (start: number, end: number) => string): LineList {
  return listOf(bytes, new LineIndex(bytes, bytes.includes(CR) ? endAtCrOrLf : undefined), read);
}

export function textBetween(bytes: Buffer, start: number, end: number): string {
  // A native call costs more than a few ASCII characters do.
  let text = '';
  for (let at = start; at < end; at++) {
    const byte = bytes[at] ?? 0;
    if (byte > 0x7f || end - start > 12) return toText(bytes.subarray(start, end));
    text += String.fromCharCode(byte);
  }
  return text;
}

function listOf(bytes: Buffer, index: LineIndex, read: (start: number, end: number) => string): LineList {
  // A line is often asked for several times in a row, and it may be huge.
  let [lastAt, last] = [-1, ''];
  return lineList(bytes.length && index.count(), (at) => {
    if (at !== lastAt) last = read(index.start(at + 1), index.start(at + 2));
    lastAt = at;
    return last;
  });
}

function endAtCrOrLf(bytes: Buffer, offset: number): number {
  for (let at = offset; at < bytes.length; at++) {
    if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) return at + 1;
  }
  return bytes.length;
}

/** Collects lines as bytes, up to a limit. */
export class LineWriter {
  #bytes = Buffer.allocUnsafe(1024);
  #size = 0;

  constructor(private readonly limit: number) {}

  get size(): number {
    return this.#size;
  }

  get bytes(): Buffer {
    return this.#bytes.subarray(0, this.#size);
  }

  /** False if the line was cut at the limit. */
  add(line: string, indent = ''): boolean {
    return this.#write(indent) && this.#write(line) && this.#write('\n');
  }

  #write(whole: string): boolean {
    const room = this.limit - this.#size;
    const text = whole.slice(0, room);
    // Room that is never written takes no memory, so large steps are cheaper than many copies.
    const needed = this.#size + 3 * text.length;
    if (needed > this.#bytes.length) {
      const larger = Buffer.allocUnsafe(Math.max(needed + 3, Math.min(32 * needed, this.limit + 1024)));
      this.#bytes.copy(larger, 0, 0, this.#size);
      this.#bytes = larger;
    }
    if (text.length === 1 && text < '\x80') this.#bytes[this.#size++] = text.charCodeAt(0);
    else if (!text.isWellFormed()) this.#size += toBytes(text).copy(this.#bytes, this.#size);
    else if (text !== '') this.#size += this.#bytes.write(text, this.#size);
    this.#size = Math.min(this.#size, this.limit);
    return whole.length <= room;
  }
}

/** Calls `visit` with each index from `from` up to `to`, or until it gives false. Returns where it stopped. */
export async function eachIndex(
  from: number,
  to: number,
  signal: AbortSignal,
  visit: (index: number) => boolean | undefined | Promise<boolean | undefined>,
): Promise<number> {
  for (let index = from; index < to; index++) {
    const result = visit(index);
    if ((result instanceof Promise ? await result : result) === false) return index;
    // Other tests, time-outs and signals get their turn. A look at the clock costs more than a plain line does.
    if (result instanceof Promise || index % 256 === 255) {
      await yieldIfDue();
      signal.throwIfAborted();
    }
  }
  return to;
}
