// Conditions of the configuration that are commands.
import { findProgram } from '../process/lookup.js';
import type { Language, ScriptCondition, ScriptState, Vocabulary } from '../script/command.js';
import { type Fragment, runFragment } from '../script/fragment.js';
import { checkFragment, type Finding } from '../script/lint/check.js';
import { LATER_COMMANDS } from '../script/vocabulary.js';
import { bareText, literalWord, roughWords, type Word } from '../script/syntax/words.js';
import { untilAborted } from '../util/cancel.js';
import { deferredMessage, type Diagnostic, reworded } from '../util/diagnostic.js';
import { CheckFailure, FileError, TestError } from '../util/errors.js';

/** Runs `action` as a test of its own, and resolves to why that failed, if it did. */
export type RunSeparately = (
  action: (state: ScriptState) => Promise<void>,
) => Promise<Diagnostic | undefined>;

/** The scripts that are answering a condition. */
const answering = new WeakSet<ScriptState>();

/** It is asked when a test first needs it. A line that starts with no known command is a program. */
export function askedCondition(
  name: string,
  command: Fragment,
  runSeparately: RunSeparately,
): ScriptCondition {
  let answer: Promise<Diagnostic | undefined> | undefined;
  const mistakes: Diagnostic[] = [];
  /** Resolves to why it is false. */
  const ask = async (): Promise<Diagnostic | undefined> => {
    let whyNot: Diagnostic | undefined;
    const failure = await runSeparately(async (state) => {
      answering.add(state);
      try {
        await runFragment(state, command, state.test.env.get, (words) =>
          withExec(words, state.settings.vocabulary),
        );
      } catch (error) {
        if (!(error instanceof CheckFailure || error instanceof FileError)) throw error;
        whyNot = error.diagnostic;
      } finally {
        mistakes.push(...state.shellMistakes);
        for (const { line, ...mistake } of shellCommands(
          command,
          state.settings.vocabulary,
          state.test.searchPath,
        ))
          mistakes.push(reworded(mistake, (text) => `${command.file}:${line}: ${text}`));
        if (state.test.isSkipped) whyNot = { code: 'check-failed', message: 'it skipped' };
      }
    });
    if (!failure) return whyNot;
    const { code, message, ifSecret } = reworded(
      failure,
      (text) => `the condition [${name}] could not be asked: ${text}`,
    );
    throw new TestError(code, message, { ifSecret, fields: { condition: name } });
  };
  return {
    summary: `${command.lines[0]?.source ?? ''} passes`,
    async isTrue(state) {
      // Two that asked each other would each wait for the other's answer.
      if (answering.has(state))
        throw new TestError('usage', `one condition's command cannot ask another, [${name}]`);
      const whyNot = await untilAborted(state.test.signal, () => (answer ??= ask()));
      for (const mistake of mistakes)
        state.test.warn(reworded(mistake, (text) => `the condition [${name}]: ${text}`));
      if (whyNot)
        state.test.log.note(deferredMessage(reworded(whyNot, (text) => `[${name}] is false: ${text}`)));
      return !whyNot;
    },
  };
}

/** For `check`. */
export async function checkCondition(command: Fragment, language: Language): Promise<Finding[]> {
  const { vocabulary } = language;
  const findings = await checkFragment(command, language, (words) => withExec(words, vocabulary));
  return [
    ...findings.filter(({ code }) => code !== 'unknown-command'),
    ...shellCommands(command, vocabulary, process.env.PATH ?? '').map((mistake): Finding => ({
      ...mistake,
      level: 'warning',
    })),
  ];
}

const SHELL_COMMAND = /^(?:command|type|hash|source|\.|export|eval|ulimit|if|\w+=.*|\$?\(.*)$/;

/** A program that is missing makes a condition false in silence, and these words are no program's name. */
function shellCommands(
  { lines }: Fragment,
  { commands }: Vocabulary,
  searchPath: string,
): (Diagnostic & { line: number })[] {
  return lines.flatMap(({ line, source }) => {
    const [word = ''] = roughWords(source);
    if (!SHELL_COMMAND.test(word) || commands.has(word) || findProgram(word, searchPath, '')) return [];
    const message = `there is no shell, so ${word} is taken for a program, which is never found: use sh -c '…'`;
    return { line, code: 'shell-mistake', message, fields: { argument: word } };
  });
}

function withExec(words: Word[], { commands }: Vocabulary): Word[] {
  const at = words.findIndex((word) => !/^(?:[!?]$|\[)/.test(bareText(word) ?? ''));
  const command = commands.get(bareText(words[at]) ?? '');
  return at < 0 || (command && !Object.values(LATER_COMMANDS).includes(command))
    ? words
    : words.toSpliced(at, 0, literalWord('exec'));
}
