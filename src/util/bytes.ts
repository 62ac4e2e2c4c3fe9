// Bytes ⇄ strings without loss: a byte that is not UTF-8 becomes a lone surrogate, U+DC80 to U+DCFF.
import { isUtf8 } from 'node:buffer';

export const EMPTY: Buffer = Buffer.alloc(0);
export const LF = 0x0a;
export const CR = 0x0d;

const STRAY_BASE = 0xdc00;

// Read as Latin-1: a run of well-formed sequences of several bytes, or one byte that is in none.
const NOT_ASCII =
  /(?:(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|(?:[\xe1-\xec\xee\xef]|\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf])[\x80-\xbf]){1,256}|[\x80-\xff]/g;

export function toText(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes
    .toString('latin1')
    .replace(NOT_ASCII, (run) =>
      run.length === 1
        ? String.fromCharCode(STRAY_BASE + run.charCodeAt(0))
        : Buffer.from(run, 'latin1').toString(),
    );
}

export function toBytes(text: string): Buffer {
  if (text.isWellFormed()) return Buffer.from(text);
  const parts = text.split(/([\udc80-\udcff])/u);
  return Buffer.concat(
    parts.map((part, i) => (i % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BASE) : Buffer.from(part))),
  );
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
  return bytes.indexOf(LF, offset) + 1 || bytes.length;
}

/** Finds lines by their numbers, from 1, and reads no further than it must. */
export class LineIndex {
  readonly #starts = [0];

  constructor(private readonly bytes: Buffer) {}

  /** The offset at which a line starts; for one past the last, the length. */
  start(line: number): number {
    for (let last = this.#starts.at(-1) ?? 0; this.#starts.length < line && last < this.bytes.length;)
      this.#starts.push((last = lineEnd(this.bytes, last)));
    return this.#starts[line - 1] ?? this.bytes.length;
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
  return toText(bytes).match(/[^\n]*\n|[^\n]+/g) ?? [];
}

export function replaceBytes(bytes: Buffer, old: string, fresh: string): Buffer {
  if (!bytes.includes(old)) return bytes;
  const asLatin1 = (text: string): string => toBytes(text).toString('latin1');
  return Buffer.from(bytes.toString('latin1').split(asLatin1(old)).join(asLatin1(fresh)), 'latin1');
}
