// Shell habits with which a line can pass while it does something else than its author meant.
import type { Expect, ScriptCommand } from '../command.js';
import { bareText, type Word } from '../syntax/words.js';

/** Not `;`, which `find -exec` takes, nor `<b>` or `>=1.0`. */
const OPERATOR = /^(?:\|\|?|&&|(?:<|[12&]?>>?)(?:[a-z_./$][\w./${}-]*)?|[12]?>&[12])$/i;

/** A warning for the line, which a run and `check` both give. */
export function shellMistake(
  name: string,
  command: ScriptCommand,
  words: Word[],
  expect: Expect,
): string | undefined {
  const startsPrograms = 'start' in command || ('compose' in command && !command.wraps);
  if (startsPrograms || name === 'echo') {
    const operator = words.map(bareText).find((text) => text && OPERATOR.test(text));
    if (operator) return `${operatorAdvice(operator)}; if it is meant as text, put it in 'single quotes'`;
  }
  const home = startsPrograms ? undefined : words.map(bareText).find((text) => text?.startsWith('~/'));
  if (home && name !== 'echo' && !command.patternAt)
    return `there is no shell, so ${home} is in a folder called ~: write $HOME`;
  const pattern =
    expect === 'failure' && command.patternAt && bareText(words[command.patternAt(words.length)]);
  if (pattern && /^".*"$/.test(pattern))
    return `the pattern ${pattern} includes its double quotes; write '${pattern.slice(1, -1)}', or '${pattern}' if that is meant`;
  return undefined;
}

export function operatorAdvice(operator: string): string {
  const instead = /^(?:\|\||&&|;)$/.test(operator)
    ? 'one line per command'
    : operator.startsWith('2>')
      ? '`stderr pattern`'
      : operator.includes('>')
        ? '`cp stdout file`'
        : operator.startsWith('<')
          ? '`stdin file`'
          : '`stdin stdout`';
  return `there is no shell, so ${operator} is a plain argument: use ${instead}, or exec sh -c '…'`;
}
