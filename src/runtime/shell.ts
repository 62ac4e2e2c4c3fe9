// Writes commands for the log so that they can be pasted into a POSIX shell.
import { Deferred } from '../util/deferred.js';
import { isShellName, shellQuote } from '../util/shell-quote.js';
import { spellByName, type Variable } from '../util/variables.js';

/** `join` puts the quoted words together. */
export function shellLine(
  workDir: string,
  words: string[],
  join = (quoted: string[]): string => quoted.join(' '),
): Deferred<string> {
  return Deferred.of(words, (redacted, withheld) => {
    const variables: Variable[] = [['WORK', workDir], ...withheld];
    return join(redacted.map((word) => spellByName(word, variables, expansion, shellQuote) || "''"));
  });
}

/** A shell that lacks the variable refuses the command, which would otherwise do something else. */
function expansion(name: string): string {
  if (name === 'WORK') return '"$WORK"';
  return isShellName(name) ? `"\${${name}?}"` : `"$(printenv ${shellQuote(name)})"`;
}
