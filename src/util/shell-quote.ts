// Quotes words for a POSIX shell.
import { oneLine } from './text.js';

/** One word that any shell reads as exactly this text. */
export function singleQuote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** One word for people to read and paste: quoted only if it must be, and on one line. */
export function shellQuote(text: string): string {
  if (/^[\w%+,./:=@-]+$/.test(text)) return text;
  if (oneLine(text) === text) return singleQuote(text);
  return `$'${oneLine(text.replace(/[\\']/g, '\\$&'))}'`;
}

export function isShellName(name: string): boolean {
  return /^[a-z_]\w*$/i.test(name);
}
