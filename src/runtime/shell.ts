// Writes commands for the log so that they can be pasted into a POSIX shell.
import { Deferred } from '../util/deferred.js';
import { shellQuote } from '../util/shell-quote.js';

/** `join` puts the quoted words together. */
export function shellLine(
  workDir: string,
  words: string[],
  join = (quoted: string[]): string => quoted.join(' '),
): Deferred<string> {
  const quote = (word: string): string =>
    word === ''
      ? "''"
      : word
          .split(workDir)
          .map((piece) => piece && shellQuote(piece))
          .join('"$WORK"');
  return Deferred.of(words, (redacted) => join(redacted.map(quote)));
}
