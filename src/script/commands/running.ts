// Commands that tell the runner how to treat the test.
import { TestError, UsageError } from '../../util/errors.js';
import type { Language, ScriptCommand, Vocabulary } from '../command.js';
import type { Expect } from '../syntax/statement.js';
import { isBlank, roughWords } from '../syntax/words.js';

export const lock: ScriptCommand = {
  usage: 'name...',
  summary: 'wait until no other test holds these locks, and take them',
  arity: [1, Infinity],
  vet: (names, { expect }) => vetLock(names, expect),
  run(state, names, expect) {
    vetLock(names, expect);
    return state.test.lock([...names, ...plainNames(state.linesToCome, state.settings.vocabulary)]);
  },
};

function vetLock(names: string[], expect: Expect): void {
  refusePrefix('lock', expect);
  if (names.includes('')) throw new UsageError('a name is empty', '', 'a variable that is not set is empty');
  const odd = names.find((name) => /^-|^&(?:.*&)?$/.test(name));
  if (odd) throw new UsageError(`unexpected ${odd}`, odd);
}

/** The names to take before the set-up: those of the script's `lock` lines, if its first command is one. */
export function leadingLocks(script: string, vocabulary: Vocabulary): string[] {
  if (!script.includes('lock')) return [];
  const lines = script.split('\n').filter((line) => !isBlank(line));
  const isLeading = /^\s*lock\s/.test(lines[0] ?? '') && plainNames(lines.slice(0, 1), vocabulary).length > 0;
  return isLeading ? plainNames(lines, vocabulary) : [];
}

/** Those without quotes or variables. Taking them all at once spares the test from giving way and starting again. */
function plainNames(lines: readonly string[], { commands }: Vocabulary): string[] {
  return lines.flatMap((line) => {
    const code = line.replace(/#.*/s, '');
    const [command = '', ...words] = roughWords(code);
    const isLock = commands.get(command) === lock && !code.includes("'");
    return isLock ? words.filter((word) => word !== '' && !word.includes('$')) : [];
  });
}

export const xfail: ScriptCommand = {
  usage: '[reason]',
  summary: 'expect the rest of the script to fail',
  arity: [0, 1],
  vet: (_, { expect }) => refusePrefix('xfail', expect),
  run(state, [reason = ''], expect) {
    refusePrefix('xfail', expect);
    state.expectFailure(reason);
  },
};

function refusePrefix(name: string, expect: Expect): void {
  if (expect === 'failure') throw new TestError('usage', `${name} cannot be negated`);
}

export function misplacedXfail(): TestError {
  return new TestError('usage', "xfail can be used only in a test's own script");
}

/** For `check`: the language of a set-up archive, which has no `xfail`. */
export function setupLanguage({ vocabulary, ...rest }: Language): Language {
  const vet = (): never => {
    throw misplacedXfail();
  };
  const commands = new Map(
    [...vocabulary.commands].map(([name, command]) => [
      name,
      command === xfail ? { ...xfail, vet } : command,
    ]),
  );
  return { ...rest, vocabulary: { ...vocabulary, commands } };
}
