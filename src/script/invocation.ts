// What a line must get right before its command can run. The interpreter and `check` both go through this.
import { reworded } from '../util/diagnostic.js';
import { TestError, UsageError } from '../util/errors.js';
import type { ScriptCommand, Vocabulary } from './command.js';
import type { Dialect } from './dialects.js';
import { unknownCommandHints } from './lint/hints.js';
import type { Statement } from './syntax/statement.js';
import type { Word } from './syntax/words.js';

/** `searchPath` is where to look for a program that may have been meant. */
export function findCommand(
  vocabulary: Vocabulary,
  { name, nameSpan }: Statement,
  searchPath = process.env.PATH ?? '',
): ScriptCommand {
  const command = vocabulary.commands.get(name);
  if (command) return command;
  throw new TestError('unknown-command', `unknown command "${name}"`, {
    fields: { command: name },
    span: nameSpan,
    hints: unknownCommandHints(name, vocabulary, searchPath),
  });
}

/** Returns the arguments, without the mark of a background job. */
export function checkShape(
  command: ScriptCommand,
  { name, args, jobName }: Statement,
  dialect: Dialect,
): Word[] {
  const isJob = !('run' in command);
  if (!isJob && jobName === '' && dialect.strayAmpersand === 'fails')
    throw new TestError('usage', `${name} cannot run in the background`);
  const words = isJob && jobName !== undefined ? args.slice(0, -1) : args;
  const [least, most] = command.arity;
  if (words.length < least) throw new UsageError();
  if (words.length > most) throw new UsageError('', undefined, "put text with spaces in 'single quotes'");
  return words;
}

/** Adds the command's usage to a `UsageError`. Any other error is returned as it is. */
export function withUsage(error: unknown, name: string, command: ScriptCommand): unknown {
  if (!(error instanceof UsageError)) return error;
  const usage = `usage: ${name} ${command.usage}`;
  return TestError.from(reworded(error.diagnostic, (message) => (message ? `${message}; ${usage}` : usage)));
}
