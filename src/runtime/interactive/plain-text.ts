// Takes the escape sequences out of output as it arrives. The text does not depend on where the chunks were cut.
import { MAX_OUTPUT } from '../../process/program.js';
import { CR, EMPTY, LF } from '../../util/bytes.js';
import { GrowingBytes } from '../growing-bytes.js';

const [BELL, TAB, CANCEL, SUBSTITUTE, ESCAPE, SPACE, DELETE] = [0x07, 0x09, 0x18, 0x1a, 0x1b, 0x20, 0x7f];
const NEWLINE = Buffer.of(LF);
const [BRACKET, LETTER_M, ZERO, SEMICOLON] = [0x5b, 0x6d, 0x30, 0x3b];
const MAX_STYLE_BYTES = 64;

/** What draws the same output, and so knows where a sequence has moved the cursor. */
export interface Canvas {
  draw(bytes: Buffer): void;
  /** Takes text, line endings and styles, which need not be drawn until something depends on them. */
  write(bytes: Buffer): void;
  readonly cursor: { row: number; column: number };
}

/** The parts of an escape sequence, as ECMA-48 has them. */
type SequencePart = 'escape' | 'intermediate' | 'control' | 'string';

export class PlainText {
  /** The text has passed the limit on output, and the rest is missing. */
  overflowed = false;
  readonly #canvas?: Canvas;
  readonly #text = new GrowingBytes();
  #endsInLine = false;
  #inside?: SequencePart;
  /** The end of the last chunk, if it may be the start of a CRLF or a style. */
  #held = EMPTY;
  /** Where the cursor was after the last text, if a sequence may have moved it since. */
  #cursor?: Canvas['cursor'];
  #hasReturned = false;

  constructor(canvas?: Canvas) {
    this.#canvas = canvas;
  }

  /** Later output never changes what this has returned. */
  get bytes(): Buffer {
    return this.#text.bytes;
  }

  add(more: Buffer): void {
    const chunk = this.#held.length > 0 ? Buffer.concat([this.#held, more]) : more;
    this.#held = EMPTY;
    for (let at = 0; at < chunk.length;) {
      const start = at;
      if (!this.#inside) {
        while (at < chunk.length && isText(chunk, at)) at++;
        if (at > start) {
          this.#addText(chunk.subarray(start, at));
          continue;
        }
        const style = styleAt(chunk, at);
        if (style === 'unfinished' || (chunk[at] === CR && at === chunk.length - 1)) {
          this.#held = chunk.subarray(at);
          return;
        }
        if (style !== 'none') {
          at = style.end;
          this.#canvas?.write(chunk.subarray(start, at));
          continue;
        }
      }
      this.#cursor ??= this.#canvas?.cursor;
      do this.#skip(chunk[at++] ?? 0);
      while (at < chunk.length && this.#inside);
      this.#canvas?.draw(chunk.subarray(start, at));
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
    this.#cursor = undefined;
    this.#canvas?.write(text);
  }

  /** Programs move the cursor in place of spaces and line breaks, so without a gap their words would run together. */
  #gap(): Buffer {
    const from = this.#cursor;
    const to = from && this.#canvas?.cursor;
    if (from && to?.row === from.row && to.column >= from.column)
      return Buffer.alloc(to.column - from.column, SPACE);
    return this.#endsInLine && (to ?? this.#hasReturned) ? NEWLINE : EMPTY;
  }

  #append(text: Buffer): void {
    this.overflowed ||= this.#text.length + text.length > MAX_OUTPUT;
    if (this.overflowed || text.length === 0) return;
    this.#text.add(text, CR);
    this.#endsInLine = text.at(-1) !== LF;
  }
}

/** A style is a sequence that sets colours or the like, and so leaves the cursor where it is. */
function styleAt(chunk: Buffer, start: number): { end: number } | 'unfinished' | 'none' {
  if (chunk[start] !== ESCAPE) return 'none';
  for (let at = start + 1; at < start + MAX_STYLE_BYTES; at++) {
    const byte = chunk[at];
    if (byte === undefined) return 'unfinished';
    if (at > start + 1 && byte === LETTER_M) return { end: at + 1 };
    if (at === start + 1 ? byte !== BRACKET : byte < ZERO || byte > SEMICOLON) break;
  }
  return 'none';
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
