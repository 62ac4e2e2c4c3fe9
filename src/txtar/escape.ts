// Escaping lets a section contain any bytes as readable text: `\\`, `\r`, `\xNN`, and `\` for "no newline here".
import { LF, toBytes, toText } from '../util/bytes.js';
import { hasMarker } from './archive.js';

// What editors, terminals and Git damage or hide: controls other than tab and newline, and bytes outside UTF-8.
const FRAGILE = /(?![\t\n])[\p{Cc}\p{Cs}]/u;
const ESCAPED = new RegExp(`${FRAGILE.source}|\\\\|(?<![^\\n])-(?=- )`, 'gu');

/** What it takes to store `data` in a section, if anything. */
export function protectionFor(data: Buffer): 'quote' | 'escape' | undefined {
  if ((data.length > 0 && data.at(-1) !== LF) || FRAGILE.test(toText(data))) return 'escape';
  return hasMarker(data) ? 'quote' : undefined;
}

/** The result needs no protection. */
export function escape(data: Buffer): Buffer {
  const text = toText(data).replace(ESCAPED, (char) => {
    if (char === '\\') return '\\\\';
    return char === '\r' ? '\\r' : toBytes(char).toString('hex').replace(/../g, '\\x$&');
  });
  return Buffer.from(text === '' || text.endsWith('\n') ? text : `${text}\\\n`);
}

const SIMPLE: Record<string, string> = { '\\': '\\', r: '\r', t: '\t', n: '\n', '\n': '' };

/** Undefined if a backslash starts no escape. `\t` and `\n` are read too, though never written. */
export function unescape(data: Buffer): Buffer | undefined {
  const invalid: string[] = [];
  const text = data.toString('latin1').replace(/\\(x[\da-fA-F]{2}|.?)/gs, (_, code: string) => {
    if (code.length === 3) return String.fromCharCode(parseInt(code.slice(1), 16));
    if (!(code in SIMPLE)) invalid.push(code);
    return SIMPLE[code] ?? '';
  });
  return invalid.length > 0 ? undefined : Buffer.from(text, 'latin1');
}
