// The escapes of a Go string, as `send` takes them.
import { joinParts, type RewritePart } from '../../match/remnants.js';
import { toBytes } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';

/** The last choice takes what was meant as an escape and is none. */
const ESCAPE = /(\\(?:[0-3][0-7]{2}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[xuU\d].{0,2}|.?))/su;
const SIMPLE = new Map(
  Object.entries({ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, '"': 34, "'": 39, '\\': 92 }),
);

export function unescapeGoString(text: string): Buffer {
  return joinParts(toBytes(text), goStringParts(text));
}

/** This gives the spans of the text's bytes that stand for themselves, and between them the bytes of each escape. */
export function goStringParts(text: string): RewritePart[] {
  let offset = 0;
  return text.split(ESCAPE).map((piece, at): RewritePart => {
    const span: RewritePart = [offset, (offset += toBytes(piece).length)];
    if (at % 2 === 0) return span;
    const bytes = bytesOf(piece.slice(1));
    if (bytes) return bytes;
    throw new TestError('usage', `${piece} is not an escape of a Go string`, {
      fields: { argument: text },
      hints: [piece === '\\e' ? 'Escape is \\x1b' : 'write a backslash as \\\\, and a byte as in \\x03'],
      ifSecret: {
        texts: [text],
        message: 'the text contains a secret, and a backslash that starts no escape',
      },
    });
  });
}

function bytesOf(escape: string): Buffer | undefined {
  const simple = SIMPLE.get(escape);
  if (simple) return Buffer.of(simple);
  if (/^[0-3][0-7]{2}$/.test(escape)) return Buffer.of(parseInt(escape, 8));
  if (!/^(?:x[\da-fA-F]{2}|[uU][\da-fA-F]{4,})$/.test(escape)) return undefined;
  const code = parseInt(escape.slice(1), 16);
  if (escape.startsWith('x')) return Buffer.of(code);
  const isCharacter = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isCharacter ? Buffer.from(String.fromCodePoint(code)) : undefined;
}
