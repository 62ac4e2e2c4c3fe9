// Text as lines.
import { toBytes, toText } from '../../util/bytes.js';

/** A final newline endings the last line, and starts no other. */
export function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}

export function joinLines(lines: readonly string[]): Buffer {
  return toBytes(lines.map((line) => `${line}\n`).join(''));
}

export function hasText(line: string): boolean {
  return line.trim() !== '';
}

/** Expected files lose their CRs when they are read, so output must too. */
export function withoutCr(bytes: Buffer): Buffer {
  return bytes.includes('\r\n') ? toBytes(toText(bytes).replaceAll('\r\n', '\n')) : bytes;
}
