// Commands about the course of the script itself.
import { interrupted, type JobResult, succeeded } from '../../runtime/job.js';
import { EMPTY, toBytes } from '../../util/bytes.js';
import { LONGEST_TIMER_MS, parseDuration } from '../../util/duration.js';
import { TestError, UsageError } from '../../util/errors.js';
import type { ScriptCommand } from '../command.js';
import type { Expect } from '../syntax/statement.js';
import { takeFlags } from './operands.js';

function endCommand(kind: 'skip' | 'stop', summary: string): ScriptCommand {
  const refuseNegation = (expect: Expect): void => {
    if (expect === 'failure') throw new TestError('usage', `${kind} cannot be negated`);
  };
  return {
    usage: '[reason]',
    summary,
    arity: [0, 1],
    vet: (_, { expect }) => refuseNegation(expect),
    run(state, [reason = ''], expect) {
      refuseNegation(expect);
      if (kind === 'skip') state.test.markSkipped(reason);
      else state.stop();
    },
  };
}

export const skip = endCommand('skip', 'end the test here, and report it as skipped');
export const stop = endCommand('stop', 'end the test here, and report it as passed');

/** `builtIn` gives the commands that the manual describes, of which this is one. */
export function helpCommand(builtIn: () => ReadonlyMap<string, ScriptCommand>): ScriptCommand {
  return {
    usage: '[-v] [name...]',
    summary: 'print the reference for commands and conditions to stdout',
    arity: [0, Infinity],
    role: 'prints',
    async run(state, topics) {
      const verbose = takeFlags(topics, '-v').size > 0;
      const { helpText } = await import('../help.js');
      state.print(toBytes(helpText(state.settings.vocabulary, builtIn(), topics, verbose)));
    },
  };
}

export const sleep: ScriptCommand = {
  usage: 'duration',
  summary: 'wait for a time, such as `100ms` or `2s`',
  arity: [1, 1],
  vet: parseSleep,
  start(_, args) {
    const ms = parseSleep(args);
    let resolveDone: ((result: JobResult) => void) | undefined;
    const done = new Promise<JobResult>((resolve) => (resolveDone = resolve));
    const end = (passed: boolean): boolean => {
      if (!resolveDone) return false;
      clearTimeout(timer);
      const check = (passed ? succeeded : interrupted)('sleep');
      resolveDone({ stdout: EMPTY, stderr: EMPTY, check, signalled: !passed });
      resolveDone = undefined;
      return true;
    };
    const timer = setTimeout(end, Math.min(Math.max(ms, 0), LONGEST_TIMER_MS), true);
    return { done, signal: () => end(false), stop: () => end(false) };
  },
};

function parseSleep([text = '']: string[]): number {
  const ms = parseDuration(text);
  if (ms === undefined)
    throw new UsageError(`invalid duration ${text}`, text, 'give a unit, as in 100ms or 2s');
  return ms;
}
