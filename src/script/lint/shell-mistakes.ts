// Shell syntax with which a line can pass while it does something else than its author meant.
import type { Diagnostic } from '../../util/diagnostic.js';
import type { ScriptCommand } from '../command.js';
import type { Expect } from '../syntax/statement.js';
import { bareText, spanOf, type Word } from '../syntax/words.js';

/** Not `;`, which `find -exec` takes, nor `<b>` or `>=1.0`. */
const OPERATOR = /^(?:\|\|?|&&|(?:<|[12&]?>>?)(?:[a-z_./$][\w./${}-]*)?|[12]?>&[12])$/i;

/** A warning for the line, which a run and `check` both give. */
export function shellMistake(
  name: string,
  command: ScriptCommand,
  words: Word[],
  expect: Expect,
): Diagnostic | undefined {
  const startsPrograms = 'start' in command || ('compose' in command && !command.wraps);
  const patternAt = command.patternAt?.(words.length);
  const describe = (text: string, at: number): string | undefined => {
    if (startsPrograms || name === 'echo') {
      if (OPERATOR.test(text))
        return `${operatorAdvice(text)}; if it is meant as text, put it in 'single quotes'`;
    } else if (text.startsWith('~/') && patternAt === undefined) {
      return `there is no shell, so ${text} is in a folder called ~: write $HOME`;
    }
    if (expect === 'failure' && at === patternAt && /^".*"$/.test(text))
      return `the pattern ${text} includes its double quotes; write '${text.slice(1, -1)}', or '${text}' if that is meant`;
    return undefined;
  };
  for (const [at, word] of words.entries()) {
    const text = bareText(word);
    const message = text && describe(text, at);
    if (message) return { code: 'shell-mistake', message, fields: { argument: text }, span: spanOf(word) };
  }
  return undefined;
}

/** Outside a script, as in the `command` option, only a shell can help. */
export function operatorAdvice(operator: string, inScript = true): string {
  const instead = /^(?:\|\||&&|;)$/.test(operator)
    ? 'one line per command'
    : operator.startsWith('2>')
      ? '`stderr pattern`'
      : operator.includes('>')
        ? '`cp stdout file`'
        : operator.startsWith('<')
          ? '`stdin file`'
          : '`stdin stdout`';
  return `there is no shell, so ${operator} is a plain argument: use ${inScript ? `${instead}, or exec ` : ''}sh -c '…'`;
}
