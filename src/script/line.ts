// Runs one line, whether of a test, of a set-up archive or of a project's command.
import { hasFolder } from '../process/lookup.js';
import { CheckFailure, FileError, TestError } from '../util/errors.js';
import { yieldIfDue } from '../util/event-loop.js';
import type { Lookup } from '../util/expand.js';
import type { CheckResult, ScriptCommand } from './command.js';
import { findCondition } from './conditions/index.js';
import { checkShape, findCommand, withUsage } from './invocation.js';
import { judge } from './judge.js';
import { filesLeftBehind } from './lint/hints.js';
import { shellMistake } from './lint/shell-mistakes.js';
import type { ScriptState } from './state.js';
import { parseStatement, type Statement } from './syntax/statement.js';
import { expandWord, type Word } from './syntax/words.js';

/** Throws unless the line holds. */
export async function runLine(
  state: ScriptState,
  words: Word[],
  lookup: Lookup = state.env.get,
): Promise<void> {
  const turn = yieldIfDue();
  if (turn) await turn;
  state.signal.throwIfAborted();

  const statement = parseStatement(words, lookup);
  const { vocabulary } = state.settings;
  for (const { name, wanted } of statement.conditions) {
    const question = findCondition(vocabulary, name, (message) => state.warn(message));
    if ((await question(state)) === wanted) continue;
    state.log.note('condition not met');
    const hidden = vocabulary.commands.get(statement.name);
    if (state.input.stdin && !(hidden && 'run' in hidden)) state.input.stdin.line = undefined;
    return;
  }
  const isOutermost = state.depth === 0;
  if (isOutermost) state.call = { command: statement.name, args: [] };
  const command =
    state.unshadowed.get(statement.name) ?? findCommand(vocabulary, statement.name, state.searchPath);
  if (state.depth === MAX_DEPTH) throw new TestError(`commands call each other more than ${MAX_DEPTH} deep`);
  state.depth++;
  try {
    await withUsage(statement.name, command, () =>
      runCommand(state, command, statement, lookup, isOutermost),
    );
  } finally {
    state.depth--;
  }
}

const MAX_DEPTH = 32;

async function runCommand(
  state: ScriptState,
  command: ScriptCommand,
  statement: Statement,
  lookup: Lookup,
  isOutermost: boolean,
): Promise<void> {
  const { name, expect, jobName } = statement;
  const words = checkShape(command, statement, state.dialect);
  const literalAt = state.dialect.literalVariables ? command.patternAt?.(words.length) : undefined;
  const args = words.map((word, index) => expandWord(word, lookup, index === literalAt));
  if (isOutermost) state.call = { command: name, args: [...args] };
  const habit = shellMistake(name, command, words, expect);
  if (habit) state.warn(habit);
  // Without `!` the line fails, and gets the same words as a hint.
  if (expect === 'failure' && 'start' in command)
    for (const slip of filesLeftBehind(state, args.filter(hasFolder))) state.warn(slip);

  if ('start' in command) {
    if (jobName && state.jobs.has(jobName))
      throw new TestError(`a background job is already called ${jobName}`);
    state.lastProgram = { line: state.line, words: isOutermost ? words : [] };
    const job = await command.start(state, args, jobName !== undefined);
    const started = { job, expect, line: state.line, name: jobName ?? '' };
    if (jobName === undefined || job.failedToStart) await state.jobs.finish(started);
    else state.jobs.leave(started);
    return;
  }
  // The job that a command leaves in the background takes the line's prefix with it.
  if ('compose' in command && jobName !== undefined)
    return command.compose(state, { args, words, lookup, expect, jobName });

  const held: CheckResult = {
    passed: true,
    explain: () => ({ message: `${name} succeeded, but ! says that it must fail` }),
  };
  let verdict = held;
  // Output is accepted only where it is meant to be equal.
  const { update } = state;
  state.update &&= expect === 'success';
  try {
    if ('compose' in command) await command.compose(state, { args, words, lookup, expect });
    else verdict = (await command.run(state, args, expect)) ?? held;
  } catch (error) {
    const excusesFiles = expect === 'either' || (expect === 'failure' && state.dialect.negatesFileErrors);
    if (
      expect === 'success' ||
      !(error instanceof CheckFailure || (error instanceof FileError && excusesFiles))
    )
      throw error;
    state.log.note(state.abbreviate(error.message));
    verdict = {
      passed: false,
      explain: () => error.explain(),
      vacuous: error instanceof CheckFailure ? error.vacuous : undefined,
    };
  } finally {
    state.update = update;
  }
  if (!state.ending) await judge(state, expect, verdict, state.line);
}
