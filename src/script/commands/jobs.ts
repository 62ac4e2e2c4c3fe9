// Commands for background jobs.
import { TestError, UsageError } from '../../util/errors.js';
import { WINDOWS } from '../../util/platform.js';
import type { ScriptCommand } from '../command.js';

const SIGNALS = ['SIGHUP', 'SIGINT', 'SIGKILL', 'SIGQUIT', 'SIGTERM', 'SIGUSR1', 'SIGUSR2'] as const;
/** Windows can only end a program, which is not what these are for. */
const UNIX_ONLY = new Set(['SIGHUP', 'SIGUSR1', 'SIGUSR2']);

export const wait: ScriptCommand = {
  usage: '[name]',
  summary: 'wait for background jobs to end, and check how they ended',
  arity: [0, 1],
  role: 'prints',
  vet: ([name], { jobs }) => name && jobs?.need(name),
  run: (state, [name]) => state.jobs.wait(state.jobs.select(name)),
};

export const kill: ScriptCommand = {
  usage: '[-signal] [name]',
  summary: 'send a signal to background jobs',
  arity: [0, 2],
  vet(args, { jobs }) {
    const { name } = parseKill(args);
    if (name) jobs?.need(name);
  },
  run(state, args) {
    const { signal, name } = parseKill(args);
    if (WINDOWS && UNIX_ONLY.has(signal))
      throw new TestError('system-error', `Windows has no ${signal}`, {
        hints: ['start the line with [unix]'],
      });
    for (const { job, line } of state.jobs.select(name)) {
      if (job.signal(signal)) continue;
      throw new TestError('job', `the job of line ${line} has already ended`);
    }
  },
};

function parseKill(args: string[]): { signal: NodeJS.Signals; name?: string } {
  const flag = args.length === 2 || args[0]?.startsWith('-') ? args.shift() : '-KILL';
  const flags = SIGNALS.map((name) => name.replace('SIG', '-'));
  const signal = SIGNALS[flags.indexOf(flag ?? '')];
  if (!signal)
    throw new UsageError(`unknown signal ${flag ?? ''}`, flag, `the signals are ${flags.join(', ')}`);
  return { signal, name: args[0] };
}
