// Shell habits with which a line can pass while it does something else than its author meant.
import type { Command, Expectation } from './command.js';
import { bareText, type Word } from './words.js';

/** Not `;`, which `find -exec` takes. */
const OPERATOR = /^(?:\|\|?|&&|<|[12&]?>>?|[12]?>&[12])$/;

/** A warning for the line, which a run and `check` both give. */
export function habitWarning(
  name: string,
  command: Command,
  words: Word[],
  expect: Expectation,
): string | undefined {
  const startsPrograms = 'start' in command || ('compose' in command && !command.wraps);
  if (startsPrograms || name === 'echo') {
    const operator = words.map(bareText).find((text) => text && OPERATOR.test(text));
    if (operator) return `${operatorAdvice(operator)}; if it is meant as text, put it in 'single quotes'`;
  }
  const pattern =
    expect === 'failure' && command.patternAt && bareText(words[command.patternAt(words.length)]);
  if (pattern && /^".*"$/.test(pattern))
    return `the pattern ${pattern} includes its double quotes; quote with 'single quotes'`;
  return undefined;
}

export function operatorAdvice(operator: string): string {
  const instead = /^(?:\|\||&&|;)$/.test(operator)
    ? 'one line per command'
    : operator.includes('>')
      ? '`cp stdout file`'
      : operator.startsWith('<')
        ? '`stdin file`'
        : '`stdin stdout`';
  return `there is no shell, so ${operator} is a plain argument: use ${instead}, or exec sh -c '…'`;
}
