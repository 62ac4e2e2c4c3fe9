// Text as lines.
import { LF, replaceBytes, toBytes } from '../../util/bytes.js';

/** A final newline ends the last line, and starts no other. */
export function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}

export function joinLines(lines: readonly string[]): Buffer {
  return toBytes(lines.length === 0 ? '' : `${lines.join('\n')}\n`);
}

export function hasText(text: string | Buffer): boolean {
  return (typeof text === 'string' ? text.trim() : trimEnd(text)).length > 0;
}

/** White space is decoded this many bytes at a time, so that trimming never reads the whole of a large text. */
const TRIM_STEP = 1024;

/** As the method of strings. */
export function trimStart(bytes: Buffer): Buffer {
  for (let start = 0; ;) {
    const text = bytes.toString('utf8', start, start + TRIM_STEP);
    const space = Buffer.byteLength(text.slice(0, text.length - text.trimStart().length));
    if (space === 0) return bytes.subarray(start);
    start += space;
  }
}

export function trimEnd(bytes: Buffer): Buffer {
  for (let end = bytes.length; ;) {
    const text = bytes.toString('utf8', Math.max(0, end - TRIM_STEP), end);
    const space = Buffer.byteLength(text.slice(text.trimEnd().length));
    if (space === 0) return bytes.subarray(0, end);
    end -= space;
  }
}

export function addNewline(bytes: Buffer): Buffer {
  return Buffer.concat([bytes, Buffer.of(LF)]);
}

/** Expected files lose their CRs when they are read, so output must too. */
export function withoutCr(bytes: Buffer): Buffer {
  return replaceBytes(bytes, '\r\n', '\n');
}
