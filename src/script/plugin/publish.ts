// The built-in commands and conditions as api.ts describes them, so that a program can rename or wrap them.
import type {
  CompoundCommand,
  PlainCommand,
  ScriptCommand,
  ScriptCondition,
  ScriptState,
} from '../command.js';
import { judge } from '../judge.js';
import { literalWord } from '../syntax/words.js';
import type * as api from './api.js';
import { scriptOf, sessionOf } from './state.js';

/** What is behind each public form of a command. */
export const originalCommands = new WeakMap<object, ScriptCommand>();

/** A wrapper of it fails when it does. */
export function publishCommand(command: ScriptCommand, detail: string[] | undefined): api.Command {
  const { usage, summary, arity, patternAt } = command;
  const info = { usage, summary, detail, arity, patternAt };
  const published: api.Command =
    'start' in command
      ? {
          ...info,
          async start(state, args) {
            const script = scriptOf(state);
            return sessionOf(script).jobs.add(command.start(script, [...args], false));
          },
        }
      : { ...info, run: (state, args) => run(command, scriptOf(state), args) };
  originalCommands.set(Object.freeze(published), command);
  return published;
}

async function run(
  command: PlainCommand | CompoundCommand,
  script: ScriptState,
  args: string[],
): Promise<void> {
  const expect = 'success';
  if ('compose' in command)
    return command.compose(script, {
      args,
      words: args.map(literalWord),
      lookup: script.test.env.get,
      expect,
    });
  const check = await command.run(script, [...args], expect);
  if (check) await judge(script.test, expect, check);
}

export function publishCondition(condition: ScriptCondition): api.Condition {
  return {
    summary: condition.summary,
    suffix: condition.suffix,
    holds(state, suffix) {
      const script = scriptOf(state);
      condition.vet?.(suffix, (warning) => script.test.warn(warning));
      return condition.isTrue(script, suffix);
    },
  };
}
