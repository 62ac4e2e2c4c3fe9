// Finds the arguments of a project's command that none of its lines reads.
import type { Diagnostic } from '../../util/diagnostic.js';
import { TestError } from '../../util/errors.js';
import { plural } from '../../util/text.js';
import type { ScriptCommand } from '../command.js';
import type { Fragment } from '../fragment.js';
import { bareText, spanOf, splitWords, variablesIn, type Word } from '../syntax/words.js';

const counts = new WeakMap<Fragment, number>();

/** This is the warning for a call with more `words` than the command reads. */
export function droppedArguments(
  name: string,
  command: ScriptCommand,
  words: Word[],
): Diagnostic | undefined {
  const body = 'body' in command ? command.body : undefined;
  if (!body || words.length === 0) return undefined;
  const count = counts.get(body) ?? argumentsRead(body);
  counts.set(body, count);
  // In another command, `$@` and `$3` may stand for no argument.
  const dropped = words.slice(count).filter((word) => !/^\$[@\d]$/.test(bareText(word) ?? ''));
  if (dropped.every((word) => word.every(({ text }) => text === ''))) return undefined;
  const reads = count === 0 ? 'no argument' : `only ${plural(count, 'argument')}`;
  return {
    code: 'unused-input',
    message: `${name} reads ${reads} but is given ${words.length}, so the rest is dropped: to pass them all on, write $@ outside quotes at ${body.file}:${body.lines[0]?.line ?? 1}`,
    fields: { command: name },
    span: spanOf(dropped[0]),
  };
}

function argumentsRead({ lines }: Fragment): number {
  // A fixed answer is meant for any arguments.
  if (lines.every(({ source }) => /^echo\s[^$]*$/.test(source))) return Infinity;
  let count = 0;
  for (const { source } of lines) {
    let words: Word[];
    try {
      words = splitWords(source);
    } catch (error) {
      // The line will fail when it is reached.
      if (error instanceof TestError) return Infinity;
      throw error;
    }
    // Such a command stands in for one that cannot run here.
    if (bareText(words[0]) === 'skip') return Infinity;
    for (const name of words.flatMap(variablesIn)) {
      // `$*` and `${@:2}` have a warning of their own.
      if (/^[@*]/.test(name)) return Infinity;
      count = Math.max(count, Number(/^\d+/.exec(name)?.[0] ?? 0));
    }
  }
  return count;
}
