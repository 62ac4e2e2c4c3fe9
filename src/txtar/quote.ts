// Quoting lets a section contain marker lines: every line gets a leading `>`.
import { LF } from '../util/bytes.js';

const QUOTE = 0x3e;

/** `data` must be empty or end in a newline. */
export function quote(data: Buffer): Buffer {
  if (data.length === 0) return data;
  return Buffer.from(`>${data.toString('latin1').replace(/\n(?!$)/g, '\n>')}`, 'latin1');
}

/** Undefined when `data` is not quoted text. */
export function unquote(data: Buffer): Buffer | undefined {
  if (data.length === 0) return data;
  if (data[0] !== QUOTE || data[data.length - 1] !== LF) return undefined;
  return Buffer.from(data.toString('latin1', 1).replaceAll('\n>', '\n'), 'latin1');
}
