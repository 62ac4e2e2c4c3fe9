// Learns what else an update would meet, once a script has stopped at a comparison that it could accept.
import { CheckFailure } from '../util/errors.js';
import type { ScriptState } from './command.js';
import { cmp, cmpenv, cmpjson, match } from './commands/compare.js';
import { exists } from './commands/exists.js';
import { status } from './commands/outcome.js';
import { grep, stderr, stdout } from './commands/search.js';
import { parseStatement } from './syntax/statement.js';
import { isBlank, splitWords } from './syntax/words.js';

/** No update of a section changes what these find. */
const OF_THE_PROGRAM: ReadonlySet<unknown> = new Set([stdout, stderr, status]);
/** These only read, so running them after a failure does nothing that the script's author could mind. */
const HARMLESS: ReadonlySet<unknown> = new Set([
  ...OF_THE_PROGRAM,
  cmp,
  cmpenv,
  cmpjson,
  match,
  grep,
  exists,
]);

export function isUpdatable(error: unknown): boolean {
  return error instanceof CheckFailure && (error.diagnostic.updatable ?? false);
}

/** This runs the checks that directly follow, unlogged, so that the test's change has all that they propose. */
export async function lookAhead(state: ScriptState, lines: readonly string[]): Promise<void> {
  const { test } = state;
  const failedLine = test.line;
  const forget = test.log.checkpoint();
  for (const [index, source] of lines.entries()) {
    if (index < failedLine || isBlank(source)) continue;
    test.moveTo(index + 1);
    const outcome = await tryLine(state, source);
    if (outcome === 'passes') continue;
    test.updates.rest = outcome === 'fails' ? { line: index + 1, source: source.trim() } : 'unknown';
    break;
  }
  forget();
  test.moveTo(failedLine);
}

async function tryLine(state: ScriptState, source: string): Promise<'passes' | 'fails' | 'unknown'> {
  let command: unknown;
  try {
    const words = splitWords(source, { spans: true });
    const { name, conditions } = parseStatement(words, state.test.env.get);
    command = state.settings.vocabulary.commands.get(name);
    // A condition may start a program.
    if (conditions.length > 0 || !HARMLESS.has(command)) return 'unknown';
    await state.runLine(words);
    return 'passes';
  } catch (error) {
    if (isUpdatable(error)) return 'passes';
    return error instanceof CheckFailure && OF_THE_PROGRAM.has(command) ? 'fails' : 'unknown';
  }
}
