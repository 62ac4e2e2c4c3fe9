// Finds the arguments of a project's command that none of its lines reads.
import type { Diagnostic } from '../../util/diagnostic.js';
import { TestError } from '../../util/errors.js';
import { plural } from '../../util/text.js';
import type { ScriptCommand } from '../command.js';
import type { Fragment } from '../fragment.js';
import { bareText, spanOf, splitWords, variablesIn, type Word } from '../syntax/words.js';

/** These are the numbers of the arguments that each command reads. */
const numbers = new WeakMap<Fragment, Set<number> | 'all'>();

/** This is the warning for a call with `words` that the command does not read. */
export function droppedArguments(
  name: string,
  command: ScriptCommand,
  words: Word[],
): Diagnostic | undefined {
  const body = 'body' in command ? command.body : undefined;
  if (!body || words.length === 0) return undefined;
  const read = numbers.get(body) ?? argumentsRead(body);
  numbers.set(body, read);
  if (read === 'all') return undefined;
  // In another command, `$@` and `$3` may stand for no argument.
  const at = words.findIndex(
    (word, index) =>
      !read.has(index + 1) && !/^\$[@\d]$/.test(bareText(word) ?? '') && word.some(({ text }) => text !== ''),
  );
  if (at < 0) return undefined;
  const count = Math.max(0, ...read);
  const place = `${body.file}:${body.lines[0]?.line ?? 1}`;
  const reads = count === 0 ? 'no argument' : `only ${plural(count, 'argument')}`;
  return {
    code: 'unused-input',
    message:
      at < count
        ? `${name} never reads $${at + 1}, so that argument is dropped: see ${place}`
        : `${name} reads ${reads} but is given ${words.length}, so the rest is dropped: to pass them all on, write $@ outside quotes at ${place}`,
    fields: { command: name },
    span: spanOf(words[at]),
  };
}

function argumentsRead({ lines }: Fragment): Set<number> | 'all' {
  // A fixed answer is meant for any arguments.
  if (lines.every(({ source }) => /^echo\s[^$]*$/.test(source))) return 'all';
  const read = new Set<number>();
  for (const { source } of lines) {
    let words: Word[];
    try {
      words = splitWords(source);
    } catch (error) {
      // The line will fail when it is reached.
      if (error instanceof TestError) return 'all';
      throw error;
    }
    // Such a command stands in for one that cannot run here.
    if (bareText(words[0]) === 'skip') return 'all';
    for (const name of words.flatMap(variablesIn)) {
      // `$*` and `${@:2}` have a warning of their own.
      if (/^[@*]/.test(name)) return 'all';
      read.add(Number(/^\d+/.exec(name)?.[0] ?? 0));
    }
  }
  return read;
}
