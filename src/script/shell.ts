// Writes commands for the log so that they can be pasted into a POSIX shell.
import { oneLine } from '../results/text.js';
import type { State } from './state.js';

export function shellWords(state: State, words: readonly string[]): string {
  return words
    .map((word) => {
      if (word === '') return "''";
      // Quoting would break up a secret, and the log could no longer recognise it.
      const pieces = state.log.settings.redactor.text(word).split(state.workDir);
      return pieces.map(quote).join('"$WORK"');
    })
    .join(' ');
}

function quote(text: string): string {
  if (/^[\w%+,./:=@-]*$/.test(text)) return text;
  if (oneLine(text) === text) return `'${text.replaceAll("'", "'\\''")}'`;
  return `$'${oneLine(text.replace(/[\\']/g, '\\$&'))}'`;
}
