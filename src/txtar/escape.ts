// Escaping lets a section contain any bytes as readable text: `\\`, `\r`, `\xNN`, and `\` for "no newline here".
import { BACKSLASH, CR, LF, sequenceLength, writeHexEscape } from '../util/bytes.js';
import { hasMarker } from './archive.js';

const [TAB, SPACE, DASH, LETTER_R, LETTER_X, DELETE] = [0x09, 0x20, 0x2d, 0x72, 0x78, 0x7f];

/**
 * The length of the character at `at`, or 0 for what editors, terminals and Git damage or hide: controls other than tab
 * and newline, and bytes outside UTF-8.
 */
function safeLength(data: Buffer, at: number): number {
  const byte = data[at] ?? 0;
  if (byte < 0x80) return (byte < SPACE && byte !== TAB && byte !== LF) || byte === DELETE ? 0 : 1;
  return byte === 0xc2 && (data[at + 1] ?? 0) < 0xa0 ? 0 : sequenceLength(data, at);
}

/** What it takes to store `data` in a section, if anything. */
export function protectionFor(data: Buffer): 'quote' | 'escape' | undefined {
  if (data.length > 0 && data.at(-1) !== LF) return 'escape';
  for (let at = 0, length; at < data.length; at += length) {
    length = safeLength(data, at);
    if (length === 0) return 'escape';
  }
  return hasMarker(data) ? 'quote' : undefined;
}

/** The result needs no protection. */
export function escape(data: Buffer): Buffer {
  const result = Buffer.allocUnsafe(4 * data.length + 2);
  let size = 0;
  for (let at = 0; at < data.length;) {
    const byte = data[at] ?? 0;
    const opensMarker =
      byte === DASH && (at === 0 || data[at - 1] === LF) && data[at + 1] === DASH && data[at + 2] === SPACE;
    const end = opensMarker || byte === BACKSLASH ? at : at + safeLength(data, at);
    if (end > at) {
      while (at < end) result[size++] = data[at++] ?? 0;
      continue;
    }
    if (byte === BACKSLASH || byte === CR) {
      result[size++] = BACKSLASH;
      result[size++] = byte === CR ? LETTER_R : BACKSLASH;
    } else size = writeHexEscape(result, size, byte);
    at++;
  }
  if (size > 0 && result[size - 1] !== LF) size += result.write('\\\n', size);
  return result.subarray(0, size);
}

const SIMPLE: Record<string, number> = { '\\': BACKSLASH, r: CR, t: TAB, n: LF };
const HEX_VALUES = Array.from({ length: 256 }, (_, byte) => parseInt(String.fromCharCode(byte), 16));

/** Undefined if a backslash starts no escape. `\t` and `\n` are read too, though never written. */
export function unescape(data: Buffer): Buffer | undefined {
  const result = Buffer.allocUnsafe(data.length);
  const digit = (at: number): number => HEX_VALUES[data[at] ?? 0] ?? NaN;
  let size = 0;
  for (let at = 0; at < data.length;) {
    let byte = data[at++] ?? 0;
    if (byte === BACKSLASH) {
      const code = data[at++] ?? 0;
      if (code === LF) continue;
      byte = code === LETTER_X ? 16 * digit(at++) + digit(at++) : (SIMPLE[String.fromCharCode(code)] ?? NaN);
      if (Number.isNaN(byte)) return undefined;
    }
    result[size++] = byte;
  }
  // A copy, because a worker would send the unused room too.
  return Buffer.from(result.subarray(0, size));
}
