// Commands that tell the runner how to treat the test.
import { TestError, UsageError } from '../../util/errors.js';
import type { ScriptCommand, ScriptState } from '../command.js';
import type { Expect } from '../syntax/statement.js';
import { isBlank, roughWords } from '../syntax/words.js';

export const lock: ScriptCommand = {
  usage: 'name...',
  summary: 'wait until no other test holds these names, and hold them until the test ends',
  detail: [
    "Other tests run meanwhile, and the wait counts towards neither the time-out nor the test's duration.",
    "The first `lock` also takes the plain names of the script's later ones, so their order does not matter.",
  ],
  example: `# no other test that locks "database" runs from here on
lock database
exec echo migrated
stdout migrated
`,
  arity: [1, Infinity],
  vet: (names, { expect }) => vetLock(names, expect),
  run(state, names, expect) {
    vetLock(names, expect);
    return state.test.lock([...names, ...laterNames(state)]);
  },
};

function vetLock(names: string[], expect: Expect): void {
  refusePrefix('lock', expect);
  if (names.includes('')) throw new UsageError('a name is empty', '', 'a variable that is not set is empty');
  const odd = names.find((name) => /^-|^&(?:.*&)?$/.test(name));
  if (odd) throw new UsageError(`unexpected ${odd}`, odd);
}

/** Taking them all at once spares the test from giving way, and starting again, when it reaches them. */
function laterNames({ linesToCome, settings }: ScriptState): string[] {
  return linesToCome.flatMap((line) => {
    const [command = '', ...words] = isBlank(line) ? [] : roughWords(line.replace(/#.*/s, ''));
    const isLock = settings.vocabulary.commands.get(command) === lock && !line.includes("'");
    return isLock ? words.filter((word) => word !== '' && !word.includes('$')) : [];
  });
}

export const xfail: ScriptCommand = {
  usage: '[reason]',
  summary: 'expect the rest of the script to fail',
  detail: [
    'The test is reported as skipped if a later line fails, and fails on this line if none does. `update` changes nothing that a later line compares.',
    'Only a check that fails, or a program that runs and fails, is expected: not a mistake in the script, a program that cannot start or a time-out.',
  ],
  example: `exec echo 1 + 1
xfail 'echo does no arithmetic yet'
stdout '^2$'
`,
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
