// Writes commands for the log so that they can be pasted into a POSIX shell.
import type { ScriptState } from '../script/state.js';
import { shellQuote } from '../util/shell-quote.js';

export function shellWords(state: ScriptState, words: readonly string[]): string {
  return words
    .map((word) => {
      if (word === '') return "''";
      // Quoting would break up a secret, and the log could no longer recognise it.
      const pieces = state.log.settings.redactor.text(word).split(state.workDir);
      return pieces.map((piece) => piece && shellQuote(piece)).join('"$WORK"');
    })
    .join(' ');
}
