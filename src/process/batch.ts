// Windows batch files only run under cmd.exe, which reads its command line by rules of its own.
import { systemError } from './backend.js';

/** cmd.exe exits with 1 on a longer line, as if the batch file had run and failed. */
const MAX_LINE = 8191;

export function isBatchFile(file: string): boolean {
  return /\.(?:bat|cmd)$/i.test(file);
}

/** Arguments for cmd.exe, to be passed verbatim, in which no word acts as an operator or a variable. */
export function batchCommandLine(file: string, args: readonly string[]): string[] {
  const words = [quote(file), ...args.map((word) => (isPlain(word) ? word : quote(word)))];
  const line = ['/d', '/e:on', '/v:off', '/s', '/c', `"${words.join(' ')}"`];
  if (['cmd.exe', ...line].join(' ').length > MAX_LINE) throw systemError('E2BIG');
  return line;
}

/** A batch file sees the quotes in `%1`, so they are left out where they can be. A final `\` would undo its `"%~1"`. */
function isPlain(word: string): boolean {
  return /^[\w#$*+./:?@\\-]+$/.test(word) && !word.endsWith('\\');
}

function quote(word: string): string {
  if (/[\r\n]/.test(word))
    throw systemError('ENOTSUP', 'a batch file cannot take a line break in an argument');
  const escaped = word
    .replace(/(\\*)"/g, '$1$1""')
    .replace(/\\+$/, '$&$&')
    // `%cd:~,%` expands to nothing, and keeps the `%` before it from opening a variable's name.
    .replaceAll('%', '%%cd:~,%');
  return `"${escaped}"`;
}
