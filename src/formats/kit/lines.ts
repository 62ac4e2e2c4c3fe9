// Text as lines.
import { replaceBytes, toBytes } from '../../util/bytes.js';

/** A final newline ends the last line, and starts no other. */
export function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\n$/, '').split('\n');
}

export function joinLines(lines: readonly string[]): Buffer {
  return toBytes(lines.length === 0 ? '' : `${lines.join('\n')}\n`);
}

export function hasText(line: string): boolean {
  return line.trim() !== '';
}

/** Expected files lose their CRs when they are read, so output must too. */
export function withoutCr(bytes: Buffer): Buffer {
  return replaceBytes(bytes, '\r\n', '\n');
}
