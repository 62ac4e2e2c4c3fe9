// Conditions of the configuration that are commands.
import { untilAborted } from '../../script/cancel.js';
import type { Condition } from '../../script/command.js';
import { FileError, ScriptError, Unmet } from '../../script/errors.js';
import { type Fragment, runFragment } from '../../script/fragment.js';
import type { State } from '../../script/state.js';
import { bareText, literalWord } from '../../script/words.js';

/** Runs `action` as a test of its own, and resolves to why that failed, if it did. */
export type Aside = (action: (state: State) => Promise<void>) => Promise<string | undefined>;

/** It is asked when a test first needs it. A line that starts with no known command is a program. */
export function askedCondition(name: string, command: Fragment, aside: Aside): Condition {
  let answer: Promise<boolean> | undefined;
  const ask = async (): Promise<boolean> => {
    let holds = true;
    const trouble = await aside(async (state) => {
      const { commands } = state.settings.vocabulary;
      const isProgram = (word: string | undefined): boolean =>
        !commands.has(word ?? '') && !/^[!?[]/.test(word ?? '');
      try {
        await runFragment(state, command, state.env.get, (words) =>
          isProgram(bareText(words[0])) ? [literalWord('exec'), ...words] : words,
        );
      } catch (error) {
        if (!(error instanceof Unmet || error instanceof FileError)) throw error;
        holds = false;
      }
    });
    if (trouble !== undefined)
      throw new ScriptError(`the condition [${name}] could not be asked: ${trouble}`);
    return holds;
  };
  return {
    summary: `${command.lines[0]?.source ?? ''} holds`,
    holds: (state) => untilAborted(state.signal, () => (answer ??= ask())),
  };
}
