// Quoting lets a section contain marker lines: every line gets a leading `>`.
import { LF, replaceBytes } from '../util/bytes.js';

const QUOTE = 0x3e;

/** `data` must be empty or end in a newline. */
export function quote(data: Buffer): Buffer {
  if (data.length === 0) return data;
  return Buffer.concat([
    Buffer.of(QUOTE),
    replaceBytes(data.subarray(0, -1), '\n', '\n>'),
    data.subarray(-1),
  ]);
}

/** Undefined when `data` is not quoted text. */
export function unquote(data: Buffer): Buffer | undefined {
  if (data.length === 0) return data;
  if (data[0] !== QUOTE || data[data.length - 1] !== LF) return undefined;
  return replaceBytes(data.subarray(1), '\n>', '\n');
}
