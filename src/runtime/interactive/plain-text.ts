// Takes the escape sequences out of output as it arrives. The text does not depend on where the chunks were cut.
import { MAX_OUTPUT } from '../../process/program.js';
import { CR, EMPTY, LF } from '../../util/bytes.js';

const [BELL, TAB, CANCEL, SUBSTITUTE, ESCAPE, SPACE, DELETE] = [0x07, 0x09, 0x18, 0x1a, 0x1b, 0x20, 0x7f];
const NEWLINE = Buffer.of(LF);

/** What draws the same output, and so knows where a sequence has moved the cursor. */
export interface Canvas {
  draw(bytes: Buffer): void;
  readonly cursor: { row: number; column: number };
}

/** The parts of an escape sequence, as ECMA-48 has them. */
type SequencePart = 'escape' | 'intermediate' | 'control' | 'string';

export class PlainText {
  /** The text has passed the limit on output, and the rest is missing. */
  overflowed = false;
  readonly #canvas?: Canvas;
  #buffer = EMPTY;
  #size = 0;
  #inside?: SequencePart;
  /** Where the cursor was after the last text. */
  #cursor = { row: 0, column: 0 };
  #hasReturned = false;

  constructor(canvas?: Canvas) {
    this.#canvas = canvas;
  }

  /** Later output never changes what this has returned. */
  get bytes(): Buffer {
    return this.#buffer.subarray(0, this.#size);
  }

  add(chunk: Buffer): void {
    for (let at = 0; at < chunk.length;) {
      const start = at;
      while (at < chunk.length && (this.#inside ?? !isText(chunk, at))) this.#skip(chunk[at++] ?? 0);
      if (at > start) this.#canvas?.draw(chunk.subarray(start, at));
      const textStart = at;
      while (at < chunk.length && isText(chunk, at)) at++;
      if (at > textStart) this.#addText(chunk.subarray(textStart, at));
    }
  }

  #skip(byte: number): void {
    if (!this.#inside && byte === CR) this.#hasReturned = true;
    this.#inside = nextPart(this.#inside, byte);
  }

  #addText(text: Buffer): void {
    if (text[0] !== LF && text[0] !== CR) this.#append(this.#gap());
    this.#append(text);
    this.#hasReturned = false;
    this.#canvas?.draw(text);
    this.#cursor = this.#canvas?.cursor ?? this.#cursor;
  }

  /** Programs move the cursor in place of spaces and line breaks, so without a gap their words would run together. */
  #gap(): Buffer {
    const [from, to] = [this.#cursor, this.#canvas?.cursor];
    if (to?.row === from.row && to.column >= from.column) return Buffer.alloc(to.column - from.column, SPACE);
    const isInLine = this.#size > 0 && this.#buffer[this.#size - 1] !== LF;
    return isInLine && (to ?? this.#hasReturned) ? NEWLINE : EMPTY;
  }

  #append(text: Buffer): void {
    const needed = this.#size + text.length;
    this.overflowed ||= needed > MAX_OUTPUT;
    if (this.overflowed) return;
    if (needed > this.#buffer.length) {
      const larger = Buffer.allocUnsafe(Math.min(2 * needed, MAX_OUTPUT));
      this.bytes.copy(larger);
      this.#buffer = larger;
    }
    if (!text.includes(CR)) this.#size += text.copy(this.#buffer, this.#size);
    else for (const byte of text) if (byte !== CR) this.#buffer[this.#size++] = byte;
  }
}

/** A CR counts only as part of a line ending. */
function isText(chunk: Buffer, at: number): boolean {
  const byte = chunk[at] ?? 0;
  if (byte >= SPACE) return byte !== DELETE;
  return byte === LF || byte === TAB || (byte === CR && chunk[at + 1] === LF);
}

function nextPart(part: SequencePart | undefined, byte: number): SequencePart | undefined {
  if (byte === ESCAPE) return 'escape';
  // A newline ends a sequence too, so that a stray ESC in a log cannot hide all that follows.
  if (!part || byte === CANCEL || byte === SUBSTITUTE || byte === LF) return undefined;
  if (part === 'string') return byte === BELL ? undefined : part;
  if (part === 'control') return byte >= 0x40 ? undefined : part;
  const character = String.fromCharCode(byte);
  if (part === 'escape' && character === '[') return 'control';
  if (part === 'escape' && ']PX^_'.includes(character)) return 'string';
  return byte >= 0x30 ? undefined : 'intermediate';
}
