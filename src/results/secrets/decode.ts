// Undoes the escapes that programs write, so that a secret is found however many of its characters were escaped.
import { BACKSLASH } from '../../util/bytes.js';

/**
 * A decoder returns `bytes` itself if they have no escape. It fills `origins` with the offset in `bytes` of each byte
 * of its result, and then that of the end.
 */
export type Decoder = (bytes: Buffer, origins?: Uint32Array) => Buffer;

const [SPACE, PERCENT, AMPERSAND, PLUS] = [0x20, 0x25, 0x26, 0x2b];
const HEX_VALUES = Array.from({ length: 256 }, (_, byte) => parseInt(String.fromCharCode(byte), 16));

/**
 * This decodes again what decoding has made, and reads every `+` as a space. A secret that has `%41` or `+` in it then
 * gives the same bytes as each of its encodings.
 */
export const decodeUrl: Decoder = (bytes, origins) => {
  if (!bytes.includes(PERCENT) && !bytes.includes(PLUS)) return bytes;
  const result = Buffer.allocUnsafe(bytes.length);
  let size = 0;
  for (let at = 0; at < bytes.length; at++) {
    let byte = bytes[at] ?? 0;
    if (origins) origins[size] = at;
    while (size >= 2 && result[size - 2] === PERCENT) {
      const code = 16 * (HEX_VALUES[result[size - 1] ?? 0] ?? NaN) + (HEX_VALUES[byte] ?? NaN);
      if (Number.isNaN(code)) break;
      byte = code;
      size -= 2;
    }
    result[size++] = byte === PLUS ? SPACE : byte;
  }
  if (origins) origins[size] = bytes.length;
  return result.subarray(0, size);
};

/** A pair of surrogates comes first, as it is one character. */
const NUMBERED = new RegExp(
  String.raw`^(?:u[dD][89abAB]H{2}\\u[dD]H{3}|xH{2}|[0-3][0-7]{2}|u\{H{1,6}\}|uH{4}|UH{8})`.replaceAll(
    'H',
    '[\\da-fA-F]',
  ),
);
const LONGEST_ESCAPE = 12;
const LETTERS = new Map(Object.entries({ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 }));
/** By the byte after a backslash, the byte that the two stand for, or 0. Punctuation stands for itself. */
const SIMPLE = Uint8Array.from({ length: 128 }, (_, byte) => {
  const char = String.fromCharCode(byte);
  return LETTERS.get(char) ?? (/[ -/:-@[-`{-~]/.test(char) ? byte : 0);
});
const NUMBER_STARTS = new Set(Buffer.from('xuU0123'));

/** This reads the escapes of JSON, of the strings of Go, C, Python and Rust, and of patterns. */
export const decodeBackslashes: Decoder = (bytes, origins) => {
  if (!bytes.includes(BACKSLASH)) return bytes;
  const result = Buffer.allocUnsafe(bytes.length);
  let size = 0;
  for (let at = 0; at < bytes.length;) {
    const byte = bytes[at] ?? 0;
    const next = byte === BACKSLASH ? (bytes[at + 1] ?? 0) : 0;
    const numbered = next > 0 && NUMBER_STARTS.has(next) ? numberedAt(bytes, at + 1) : undefined;
    if (numbered) {
      origins?.fill(at, size, size + numbered.bytes.length);
      size += numbered.bytes.copy(result, size);
      at += 1 + numbered.length;
      continue;
    }
    const simple = SIMPLE[next] ?? 0;
    if (origins) origins[size] = at;
    result[size++] = simple || byte;
    at += simple ? 2 : 1;
  }
  if (origins) origins[size] = bytes.length;
  return size === bytes.length ? bytes : result.subarray(0, size);
};

/** `at` is just past the backslash. */
function numberedAt(bytes: Buffer, at: number): { length: number; bytes: Buffer } | undefined {
  const [escape] = NUMBERED.exec(bytes.toString('latin1', at, at + LONGEST_ESCAPE)) ?? [];
  if (!escape) return undefined;
  const { length } = escape;
  if (/^\d/.test(escape)) return { length, bytes: Buffer.of(parseInt(escape, 8)) };
  const codes = (escape.match(/[\da-f]+/gi) ?? []).map((digits) => parseInt(digits, 16));
  if (escape.startsWith('x')) return { length, bytes: Buffer.from(codes) };
  if (codes.some((code) => code > 0x10ffff)) return undefined;
  return { length, bytes: Buffer.from(String.fromCodePoint(...codes)) };
}

const ENTITY = /^&(?:#(\d{1,7})|#x([\da-f]{1,6})|(amp|lt|gt|quot|apos));/i;
const LONGEST_ENTITY = 10;
const NAMED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

/** This reads what HTML and XML escapers write. */
export const decodeEntities: Decoder = (bytes, origins) => {
  let result: Buffer | undefined;
  let [size, kept] = [0, 0];
  const keepUpTo = (end: number, into: Buffer): void => {
    if (origins) for (let at = kept; at <= end; at++) origins[size + at - kept] = at;
    size += bytes.copy(into, size, kept, end);
  };
  for (let at = bytes.indexOf(AMPERSAND); at >= 0; at = bytes.indexOf(AMPERSAND, at + 1)) {
    const [entity, decimal, hex, name] = ENTITY.exec(bytes.toString('latin1', at, at + LONGEST_ENTITY)) ?? [];
    const code = hex ? parseInt(hex, 16) : Number(decimal);
    const char = name ? NAMED.get(name.toLowerCase()) : code <= 0x10ffff && String.fromCodePoint(code);
    if (!entity || !char) continue;
    keepUpTo(at, (result ??= Buffer.allocUnsafe(bytes.length)));
    const length = result.write(char, size);
    origins?.fill(at, size, size + length);
    [size, kept] = [size + length, at + entity.length];
  }
  if (!result) return bytes;
  keepUpTo(bytes.length, result);
  return result.subarray(0, size);
};
