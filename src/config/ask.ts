// Conditions of the configuration that are commands.
import type { Condition, Vocabulary } from '../script/command.js';
import { type Fragment, runFragment } from '../script/fragment.js';
import type { State } from '../script/state.js';
import { bareText, literalWord, type Word } from '../script/syntax/words.js';
import { untilAborted } from '../util/cancel.js';
import { FileError, ScriptError, Unmet } from '../util/errors.js';

/** Runs `action` as a test of its own, and resolves to why that failed, if it did. */
export type Aside = (action: (state: State) => Promise<void>) => Promise<string | undefined>;

/** It is asked when a test first needs it. A line that starts with no known command is a program. */
export function askedCondition(name: string, command: Fragment, aside: Aside): Condition {
  let answer: Promise<string | undefined> | undefined;
  /** Resolves to why it does not hold. */
  const ask = async (): Promise<string | undefined> => {
    let whyNot: string | undefined;
    const trouble = await aside(async (state) => {
      state.values.set(ASKING, name);
      try {
        await runFragment(state, command, state.env.get, (words) =>
          withExec(words, state.settings.vocabulary),
        );
        if (state.ending?.kind === 'skip') whyNot = 'it skipped';
      } catch (error) {
        if (!(error instanceof Unmet || error instanceof FileError)) throw error;
        whyNot = error.message;
      }
    });
    if (trouble !== undefined)
      throw new ScriptError(`the condition [${name}] could not be asked: ${trouble}`);
    return whyNot;
  };
  return {
    summary: `${command.lines[0]?.source ?? ''} holds`,
    async holds(state) {
      // Two that asked each other would each wait for the other's answer.
      if (state.values.has(ASKING))
        throw new ScriptError(`one condition's command cannot ask another, [${name}]`);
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
