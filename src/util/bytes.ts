// Bytes ⇄ strings without loss: a byte that is not UTF-8 becomes a lone surrogate, U+DC80 to U+DCFF.
// Large text is rewritten by loops over its bytes, because `replace` and `split` take tens of bytes for each match.
// A loop allocates room for its worst case, of which the pages that it never writes take no memory.
import { isUtf8 } from 'node:buffer';

export const EMPTY: Buffer = Buffer.alloc(0);
export const LF = 0x0a;
export const CR = 0x0d;
export const BACKSLASH = 0x5c;

const STRAY_BASE = 0xdc00;
const HEX_DIGITS = '0123456789abcdef';

/** The length of the UTF-8 sequence that starts at `at`, or 0 if it is not well formed. */
export function sequenceLength(bytes: Buffer, at: number): number {
  const lead = bytes[at] ?? 0;
  if (lead < 0x80) return 1;
  const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (at + length > bytes.length) return 0;
  // The second byte rules out overlong forms, surrogates, and what is beyond Unicode.
  let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let i = 1; i < length; i++, low = 0x80, high = 0xbf) {
    const byte = bytes[at + i] ?? 0;
    if (byte < low || byte > high) return 0;
  }
  return length;
}

export function toText(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  const units = Buffer.allocUnsafe(2 * bytes.length);
  let size = 0;
  const put = (unit: number): void => {
    units[size++] = unit & 0xff;
    units[size++] = unit >> 8;
  };
  for (let at = 0; at < bytes.length;) {
    const length = sequenceLength(bytes, at);
    let code = bytes[at++] ?? 0;
    if (length === 0) code += STRAY_BASE;
    if (length > 1) code &= 0x7f >> length;
    for (let i = 1; i < length; i++) code = (code << 6) | ((bytes[at++] ?? 0) & 0x3f);
    if (code > 0xffff) put(0xd7c0 + (code >> 10));
    put(code > 0xffff ? 0xdc00 + (code & 0x3ff) : code);
  }
  return units.toString('utf16le', 0, size);
}

export function toBytes(text: string): Buffer {
  if (text.isWellFormed()) return Buffer.from(text);
  // Encoding gives each lone surrogate three bytes, so the stray bytes can take their places from left to right.
  const bytes = Buffer.from(text);
  let size = 0;
  for (let at = 0, from = 0; at < text.length; at++) {
    const code = text.codePointAt(at) ?? 0;
    const end = from + (code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4);
    if (code >= STRAY_BASE + 0x80 && code <= STRAY_BASE + 0xff) bytes[size++] = code - STRAY_BASE;
    else while (from < end) bytes[size++] = bytes[from++] ?? 0;
    from = end;
    if (code > 0xffff) at++;
  }
  return bytes.subarray(0, size);
}

/** Replaces every `from`, which must not be empty. Returns `bytes` itself if there is none. */
export function replaceBytes(bytes: Buffer, from: string, to: string): Buffer {
  const [old, fresh] = [toBytes(from), toBytes(to)];
  if (!bytes.includes(old)) return bytes;
  const result = Buffer.allocUnsafe(Math.ceil(bytes.length * Math.max(1, fresh.length / old.length)));
  let size = 0;
  for (let at = 0; at < bytes.length;) {
    let same = 0;
    while (same < old.length && bytes[at + same] === old[same]) same++;
    if (same < old.length) result[size++] = bytes[at++] ?? 0;
    else {
      for (let i = 0; i < fresh.length; i++) result[size++] = fresh[i] ?? 0;
      at += same;
    }
  }
  return result.subarray(0, size);
}

/** Writes a byte as `\xNN`, and returns the offset after that. */
export function writeHexEscape(target: Buffer, at: number, byte: number): number {
  target[at] = BACKSLASH;
  target[at + 1] = 0x78;
  target[at + 2] = HEX_DIGITS.charCodeAt(byte >> 4);
  target[at + 3] = HEX_DIGITS.charCodeAt(byte & 0xf);
  return at + 4;
}

/** Shares the memory of bytes. */
export function asBytes(data: string | Uint8Array = ''): Buffer {
  return typeof data === 'string'
    ? toBytes(data)
    : Buffer.from(data.buffer, data.byteOffset, data.byteLength);
}

/** A path or an argument as the system takes it: bytes only where a string would lose some. */
export function toNative(text: string): string | Buffer {
  return text.isWellFormed() ? text : toBytes(text);
}

export function countNewlines(bytes: Buffer, start = 0, end = bytes.length): number {
  let count = 0;
  for (let at = start; at < end; at++) if (bytes[at] === LF) count++;
  return count;
}

/** The offset at which the line containing `offset` starts. */
export function lineStart(bytes: Buffer, offset: number): number {
  return offset === 0 ? 0 : bytes.lastIndexOf(LF, offset - 1) + 1;
}

/** The offset just past the line containing `offset`, with its newline. */
export function lineEnd(bytes: Buffer, offset: number): number {
  // A native search costs more than a look at a short line.
  const near = Math.min(offset + 16, bytes.length);
  for (let at = offset; at < near; at++) if (bytes[at] === LF) return at + 1;
  return bytes.indexOf(LF, near) + 1 || bytes.length;
}

/** An index keeps the offset of one line in so many. */
const STRIDE = 64;

/** Finds lines by their numbers, from 1, and reads no further than it must. It is fastest in rising order. */
export class LineIndex {
  readonly #starts = [0];
  #line = 1;
  #offset = 0;

  constructor(
    private readonly bytes: Buffer,
    private readonly endOf = lineEnd,
  ) {}

  /** The offset at which a line starts; for one past the last, the length. */
  start(line: number): number {
    if (line < 1) return this.bytes.length;
    const known = Math.min(Math.floor((line - 1) / STRIDE), this.#starts.length - 1);
    if (line < this.#line || known * STRIDE >= this.#line) {
      this.#line = known * STRIDE + 1;
      this.#offset = this.#starts[known] ?? 0;
    }
    while (this.#line < line && this.#offset < this.bytes.length) {
      this.#offset = this.endOf(this.bytes, this.#offset);
      if (this.#line++ === this.#starts.length * STRIDE) this.#starts.push(this.#offset);
    }
    return this.#offset;
  }

  count(): number {
    this.start(this.bytes.length + 1);
    return this.#line - 1;
  }

  /** With its newline. */
  text(line: number): string {
    return toText(this.bytes.subarray(this.start(line), this.start(line + 1)));
  }
}

/** Buffers cross between threads as plain byte arrays. */
export function asBuffer(value: unknown): unknown {
  return value instanceof Uint8Array ? Buffer.from(value.buffer, value.byteOffset, value.byteLength) : value;
}

/** Lines keep their newlines. */
export function splitLines(bytes = EMPTY): string[] {
  const text = toText(bytes);
  // Of its final size at once, since an array that grows to millions of lines leaves copies of itself behind.
  const lines = new Array<string>(countNewlines(bytes) + (bytes.length > 0 && bytes.at(-1) !== LF ? 1 : 0));
  for (let line = 0, at = 0; line < lines.length; line++)
    lines[line] = text.slice(at, (at = text.indexOf('\n', at) + 1 || text.length));
  return lines;
}

/** Undefined stands for no file, which is the same only as no file. */
export function isSame(a: Buffer | undefined, b: Buffer | undefined): boolean {
  return a && b ? a.equals(b) : a === b;
}
