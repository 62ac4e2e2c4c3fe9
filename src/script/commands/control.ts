// Commands about the course of the script itself.
import { EMPTY, toBytes } from '../../util/bytes.js';
import { LONGEST_TIMER_MS, parseDuration } from '../../util/duration.js';
import { ScriptError, UsageError } from '../../util/errors.js';
import type { Command, Expectation, JobResult } from '../command.js';
import { helpText } from '../help.js';
import { takeFlags } from './operands.js';

function ending(kind: 'skip' | 'stop', summary: string): Command {
  const refuseNegation = (expect: Expectation): void => {
    if (expect === 'failure') throw new ScriptError(`${kind} cannot be negated`);
  };
  return {
    usage: '[reason]',
    summary,
    arity: [0, 1],
    vet: (_, { expect }) => refuseNegation(expect),
    run(state, [reason = ''], expect) {
      refuseNegation(expect);
      state.ending = { kind, reason };
    },
  };
}

export const skip = ending('skip', 'end the script and report it as skipped');
export const stop = ending('stop', 'end the script and report it as passed');

export const help: Command = {
  usage: '[-v] [name...]',
  summary: 'print the reference for commands and `[conditions]` to stdout',
  arity: [0, Infinity],
  role: 'prints',
  run(state, topics) {
    const verbose = takeFlags(topics, '-v').size > 0;
    state.print(toBytes(helpText(state.settings.vocabulary, topics, verbose)));
  },
};

export const sleep: Command = {
  usage: 'duration',
  summary: 'wait for a time, such as `100ms` or `2s`',
  arity: [1, 1],
  vet: parseSleep,
  start(_, args) {
    const ms = parseSleep(args);
    let settle: ((result: JobResult) => void) | undefined;
    const done = new Promise<JobResult>((resolve) => (settle = resolve));
    const end = (holds: boolean): boolean => {
      if (!settle) return false;
      clearTimeout(timer);
      const message = holds ? 'sleep succeeded, but ! says that it must fail' : 'sleep was interrupted';
      settle({ stdout: EMPTY, stderr: EMPTY, verdict: { holds, explain: () => ({ message }) } });
      settle = undefined;
      return true;
    };
    const timer = setTimeout(end, Math.min(Math.max(ms, 0), LONGEST_TIMER_MS), true);
    return { done, signal: () => end(false), stop: () => end(false) };
  },
};

function parseSleep([text = '']: string[]): number {
  const ms = parseDuration(text);
  if (ms === undefined)
    throw new UsageError(`invalid duration ${text}`, { hints: ['give a unit, as in 100ms or 2s'] });
  return ms;
}
