// Lines of script that live outside the test: a set-up archive's, or those of a command in the configuration.
import { TestError } from '../util/errors.js';
import type { Lookup } from '../util/expand.js';
import type { Composition, Fragment, ScriptCommand, ScriptState } from './command.js';
import { findCommand } from './invocation.js';
import { parseStatement } from './syntax/statement.js';
import { bareText, isBlank, literalWord, splitWords, type Word } from './syntax/words.js';

export type { Fragment };

export function fragmentOf(file: string, text: string, firstLine = 1): Fragment {
  const lines = text.split('\n').map((source, index) => ({ line: firstLine + index, source: source.trim() }));
  return { file, lines: lines.filter(({ source }) => !isBlank(source)) };
}

/** A failure belongs to the test's current line, and names the fragment's. `adapt` may change a line's words. */
export async function runFragment(
  state: ScriptState,
  { file, lines }: Fragment,
  lookup: Lookup = state.test.env.get,
  adapt: (words: Word[], isLast: boolean) => Word[] = (words) => words,
): Promise<void> {
  for (const [index, { line, source }] of lines.entries()) {
    state.test.moveTo(state.test.line, `${file}:${line}: ${source}`);
    try {
      const words = adapt(splitWords(source), index === lines.length - 1);
      if (words.length > 0) await state.withOrigin(`${file}:${line}`, () => state.runLine(words, lookup));
    } catch (error) {
      if (error instanceof TestError) error.placeAt(`${file}:${line}`);
      throw error;
    }
    if (state.hasEnded) return;
  }
}

/** In its lines, `$1`, `$2`… are the arguments. `$@` as a word of its own is all of them, each a word. */
export function fragmentCommand(
  name: string,
  fragment: Fragment,
  replaced: ScriptCommand | undefined,
): ScriptCommand {
  return {
    usage: '[argument...]',
    summary: `a command of the project's, at ${fragment.file}:${fragment.lines[0]?.line ?? 1}`,
    arity: [0, Infinity],
    role: 'prints',
    body: fragment,
    async compose(state, call) {
      const { args } = call;
      const lookup: Lookup = (key) =>
        key === '@'
          ? args.join(' ')
          : /^[1-9]\d*$/.test(key)
            ? (args[Number(key) - 1] ?? '')
            : state.test.env.get(key);
      const adapt = (words: Word[], isLast: boolean): Word[] => {
        const spread = words.flatMap((word) => (bareText(word) === '$@' ? args.map(literalWord) : [word]));
        return isLast && call.jobName !== undefined
          ? inBackground(state, name, spread, lookup, call)
          : spread;
      };
      await state.withCommand(name, replaced, () => runFragment(state, fragment, lookup, adapt));
    },
  };
}

/** The `&` and the prefix of the call go to the command's last line. */
function inBackground(
  state: ScriptState,
  name: string,
  words: Word[],
  lookup: Lookup,
  { expect, jobName }: Composition,
): Word[] {
  const last = findCommand(state.settings.vocabulary, parseStatement(words, lookup), state.test.searchPath);
  if ('run' in last)
    throw new TestError('usage', `${name} cannot run in the background, because its last line cannot`);
  const prefix = { success: '', failure: '!', either: '?' }[expect];
  return [...splitWords(prefix), ...words, ...splitWords(jobName ? `&${jobName}&` : '&')];
}
