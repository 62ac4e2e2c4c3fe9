// Bytes ⇄ strings without loss: a byte that is not UTF-8 becomes a lone surrogate, U+DC80 to U+DCFF.
import { isUtf8 } from 'node:buffer';

export const EMPTY: Buffer = Buffer.alloc(0);
export const LF = 0x0a;
export const CR = 0x0d;

const STRAY_BASE = 0xdc00;

export function toText(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let text = '';
  let valid = 0;
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at] ?? 0;
    const size = lead < 0xc2 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (lead < 0x80 || isUtf8(bytes.subarray(at, at + size))) {
      at += size;
    } else {
      text += bytes.toString('utf8', valid, at) + String.fromCharCode(STRAY_BASE + lead);
      valid = ++at;
    }
  }
  return text + bytes.toString('utf8', valid);
}

export function toBytes(text: string): Buffer {
  if (text.isWellFormed()) return Buffer.from(text);
  const parts = text.split(/([\udc80-\udcff])/u);
  return Buffer.concat(
    parts.map((part, i) => (i % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BASE) : Buffer.from(part))),
  );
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

/** The offset at which the line holding `offset` starts. */
export function lineStart(bytes: Buffer, offset: number): number {
  return offset === 0 ? 0 : bytes.lastIndexOf(LF, offset - 1) + 1;
}

/** The offset just past the line holding `offset`, with its newline. */
export function lineEnd(bytes: Buffer, offset: number): number {
  return bytes.indexOf(LF, offset) + 1 || bytes.length;
}
