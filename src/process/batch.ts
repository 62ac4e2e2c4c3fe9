// Windows batch files only run under cmd.exe, which reads its command line by rules of its own.
import { systemError } from './backend.js';

export function isBatchFile(file: string): boolean {
  return /\.(?:bat|cmd)$/i.test(file);
}

/** Arguments for cmd.exe, to be passed verbatim, in which no word acts as an operator or a variable. */
export function batchCommandLine(file: string, args: readonly string[]): string[] {
  return ['/d', '/e:on', '/v:off', '/s', '/c', `"${[file, ...args].map(quote).join(' ')}"`];
}

function quote(word: string): string {
  if (/[\r\n]/.test(word))
    throw systemError('ENOTSUP', 'a batch file cannot take a line break in an argument');
  if (/^[\w.:\\/@+-]+$/.test(word)) return word;
  const escaped = word
    .replace(/(\\*)"/g, '$1$1""')
    .replace(/\\+$/, '$&$&')
    // `%cd:~,%` expands to nothing, and keeps the `%` before it from opening a variable's name.
    .replaceAll('%', '%%cd:~,%');
  return `"${escaped}"`;
}
