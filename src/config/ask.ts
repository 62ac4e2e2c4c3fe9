// Conditions of the configuration that are commands.
import type { ScriptCondition, Vocabulary } from '../script/command.js';
import { type Fragment, runFragment } from '../script/fragment.js';
import type { ScriptState } from '../script/state.js';
import { bareText, literalWord, type Word } from '../script/syntax/words.js';
import { untilAborted } from '../util/cancel.js';
import { CheckFailure, FileError, TestError } from '../util/errors.js';

/** Runs `action` as a test of its own, and resolves to why that failed, if it did. */
export type Aside = (action: (state: ScriptState) => Promise<void>) => Promise<string | undefined>;

/** It is asked when a test first needs it. A line that starts with no known command is a program. */
export function askedCondition(name: string, command: Fragment, aside: Aside): ScriptCondition {
  let answer: Promise<string | undefined> | undefined;
  /** Resolves to why it does not hold. */
  const ask = async (): Promise<string | undefined> => {
    let whyNot: string | undefined;
    const error = await aside(async (state) => {
      state.values.set(ASKING, name);
      try {
        await runFragment(state, command, state.env.get, (words) =>
          withExec(words, state.settings.vocabulary),
        );
        if (state.ending?.kind === 'skip') whyNot = 'it skipped';
      } catch (error) {
        if (!(error instanceof CheckFailure || error instanceof FileError)) throw error;
        whyNot = error.message;
      }
    });
    if (error !== undefined) throw new TestError(`the condition [${name}] could not be asked: ${error}`);
    return whyNot;
  };
  return {
    summary: `${command.lines[0]?.source ?? ''} holds`,
    async isTrue(state) {
      // Two that asked each other would each wait for the other's answer.
      if (state.values.has(ASKING))
        throw new TestError(`one condition's command cannot ask another, [${name}]`);
      const whyNot = await untilAborted(state.signal, () => (answer ??= ask()));
      if (whyNot !== undefined) state.note(`[${name}] is false: ${whyNot}`);
      return whyNot === undefined;
    },
  };
}

const ASKING = Symbol('asking');

function withExec(words: Word[], { commands }: Vocabulary): Word[] {
  const at = words.findIndex((word) => !/^(?:[!?]$|\[)/.test(bareText(word) ?? ''));
  return at < 0 || commands.has(bareText(words[at]) ?? '')
    ? words
    : words.toSpliced(at, 0, literalWord('exec'));
}
