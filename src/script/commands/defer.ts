// The `defer` command.
import { reworded } from '../../util/diagnostic.js';
import { TestError, UsageError } from '../../util/errors.js';
import type { Lookup } from '../../util/expand.js';
import type { ScriptCommand } from '../command.js';
import { type Expect, parseStatement } from '../syntax/statement.js';
import { expandWord, type Word } from '../syntax/words.js';
import { skip, stop } from './control.js';
import { xfail } from './running.js';

export const defer: ScriptCommand = {
  usage: 'command...',
  summary: 'run a command when the test ends, however it ends',
  arity: [1, Infinity],
  vet: (_, { expect }) => refusePrefix(expect),
  wraps: () => 0,
  async compose(state, { words, lookup, expect, jobName }) {
    const { test } = state;
    refusePrefix(expect);
    const statement = parseStatement(words, lookup);
    const command = state.settings.vocabulary.commands.get(statement.name);
    refuseToDefer(command, jobName);
    // An unknown command fails now, before the test makes what it was to clean up.
    if (!command && statement.conditions.length === 0) return state.runLine(words, lookup);

    const { dir } = test;
    const earlier = frozen(words, lookup);
    test.log.note('it will run when the test ends');
    state.defer(async () => {
      // It was for a program that the test did not reach.
      state.streams.takeInput();
      try {
        if (dir !== test.dir) {
          test.chdir(dir);
          // A step has one shell command.
          test.moveTo(test.line, test.source);
        }
        await state.runLine(words, earlier);
        test.signal.throwIfAborted();
      } catch (error) {
        if (!(error instanceof TestError)) throw error;
        throw TestError.from(reworded(error.diagnostic, (text) => `the deferred command failed: ${text}`));
      }
    });
  },
};

/** Throws for a line that makes no sense when the test has ended. */
export function refuseToDefer(command: ScriptCommand | undefined, jobName: string | undefined): void {
  if (jobName !== undefined) throw new UsageError('a deferred command cannot run in the background');
  if (command === xfail) throw new UsageError('xfail cannot be deferred');
  if (command === skip || command === stop)
    throw new UsageError('skip and stop cannot be deferred', undefined, 'to end a job: defer kill name');
}

function refusePrefix(expect: Expect): void {
  if (expect !== 'success') throw new UsageError('put ! or ? after defer, before its command');
}

/** Gives the variables in `words` the values that they have now. */
function frozen(words: Word[], lookup: Lookup): Lookup {
  const values = new Map<string, string | undefined>();
  for (const word of words) expandWord(word, (name) => values.set(name, lookup(name)).get(name));
  return (name) => (values.has(name) ? values.get(name) : lookup(name));
}
