// Undoes what editors and Windows checkouts do to a whole file (a byte-order mark, UTF-16, CRLF), reversibly.
import { CR, EMPTY, LF, replaceBytes } from '../util/bytes.js';

export interface Decoded {
  /** UTF-8 with LF line endings; the line numbers are the file's. */
  clean: Buffer;
  /** Gives clean bytes the mark, encoding and line endings that the file had. */
  restore: (clean: Buffer) => Buffer;
}

interface Encoding {
  mark: Buffer;
  decode: (bytes: Buffer) => Buffer;
  encode: (bytes: Buffer) => Buffer;
}

const same = (bytes: Buffer): Buffer => bytes;
const toUtf16 = (bytes: Buffer): Buffer => Buffer.from(bytes.toString(), 'utf16le');
const PLAIN: Encoding = { mark: EMPTY, decode: same, encode: same };
const MARKED: Encoding[] = [
  { ...PLAIN, mark: Buffer.of(0xef, 0xbb, 0xbf) },
  { mark: Buffer.of(0xff, 0xfe), decode: (bytes) => fromUtf16(bytes, 'utf-16le'), encode: toUtf16 },
  {
    mark: Buffer.of(0xfe, 0xff),
    decode: (bytes) => fromUtf16(bytes, 'utf-16be'),
    encode: (bytes) => toUtf16(bytes).swap16(),
  },
];

/** Throws, naming the cause, when the file cannot be text with lines. */
export function decode(file: Buffer): Decoded {
  const encoding = MARKED.find(({ mark }) => mark.every((byte, i) => file[i] === byte)) ?? PLAIN;
  const text = encoding.decode(file.subarray(encoding.mark.length));
  refuseUnreadable(text);
  const crlf = endsEveryLineInCrlf(text);
  return {
    clean: crlf ? replaceBytes(text, '\r\n', '\n') : text,
    restore(clean) {
      const encoded = encoding.encode(crlf ? replaceBytes(clean, '\n', '\r\n') : clean);
      return encoding === PLAIN ? encoded : Buffer.concat([encoding.mark, encoded]);
    },
  };
}

/** Either kind would read as one long comment, or as garbage, and test nothing. */
function refuseUnreadable(text: Buffer): void {
  if (text[0] === 0 || text[1] === 0) {
    throw new Error('the file is binary, UTF-32, or UTF-16 without a byte-order mark; save it as UTF-8');
  }
  if (!text.includes(LF) && text.subarray(0, -1).includes(CR)) {
    throw new Error('the lines of the file end in CR alone; save it with LF or CRLF line endings');
  }
}

function fromUtf16(bytes: Buffer, label: string): Buffer {
  try {
    return Buffer.from(new TextDecoder(label, { fatal: true }).decode(bytes));
  } catch {
    throw new Error('the file has a UTF-16 byte-order mark but is not valid UTF-16; save it as UTF-8');
  }
}

function endsEveryLineInCrlf(text: Buffer): boolean {
  let at = text.indexOf(LF);
  if (at < 0) return false;
  for (; at >= 0; at = text.indexOf(LF, at + 1)) if (text[at - 1] !== CR) return false;
  return true;
}

/** A program may print any bytes, so a file of expected output is never refused. */
export function decodeIfText(bytes: Buffer): Decoded {
  try {
    return decode(bytes);
  } catch {
    return { clean: bytes, restore: (clean) => clean };
  }
}
