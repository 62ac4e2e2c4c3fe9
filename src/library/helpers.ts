// Makers of the usual kinds of command and condition.
import type { Command, Condition, State } from '../script/plugin/api.js';

type Answer = boolean | Promise<boolean>;

/** A command that runs a program, found as `exec` finds it, with `leading` before the script's arguments. */
export function program(name: string, ...leading: string[]): Command {
  return {
    summary: `run the program ${name}`,
    start: (state, args) => state.start(name, ...leading, ...args),
  };
}

export function boolCondition(summary: string, value: boolean): Condition {
  return { summary, holds: () => value };
}

/** Written `[name:suffix]`, and asked every time. */
export function prefixCondition(summary: string, ask: (state: State, suffix: string) => Answer): Condition {
  return { summary, suffix: 'suffix', holds: ask };
}

/** Asked when a script first needs it. Every script then gets that answer, or that error. */
export function onceCondition(summary: string, ask: () => Answer): Condition {
  return { ...cachedCondition(summary, ask), suffix: undefined };
}

/** Written `[name:suffix]`, and asked once for each suffix. */
export function cachedCondition(summary: string, ask: (suffix: string) => Answer): Condition {
  const answers = new Map<string, Promise<boolean>>();
  return prefixCondition(summary, (_, suffix) => {
    const answer = answers.get(suffix) ?? Promise.resolve(suffix).then(ask);
    answers.set(suffix, answer);
    return answer;
  });
}
