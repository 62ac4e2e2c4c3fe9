// Commands for background jobs.
import { TestError, UsageError } from '../../util/errors.js';
import type { ScriptCommand } from '../command.js';

export const wait: ScriptCommand = {
  usage: '[name]',
  summary: 'wait for background jobs and check how they ended',
  detail: [
    'Afterwards stdout and stderr contain the output of the jobs, in the order in which they started.',
  ],
  arity: [0, 1],
  role: 'prints',
  run: (state, [name]) => state.jobs.wait(state.jobs.select(name)),
};

export const kill: ScriptCommand = {
  usage: '[-INT|-KILL] [name]',
  summary: 'send a signal to background jobs',
  detail: ['The default is `-KILL`. A job that dies of it has failed, so start it with `!` or `?`.'],
  arity: [0, 2],
  vet: parseKill,
  run(state, args) {
    const { signal, name } = parseKill(args);
    for (const { job, line } of state.jobs.select(name)) {
      if (job.signal(signal)) continue;
      throw new TestError('job', `the job of line ${line} has already ended`);
    }
  },
};

function parseKill(args: string[]): { signal: NodeJS.Signals; name?: string } {
  const flag = args.length === 2 || args[0]?.startsWith('-') ? args.shift() : '-KILL';
  if (flag !== '-INT' && flag !== '-KILL') throw new UsageError(`unknown signal ${flag ?? ''}`, flag);
  return { signal: flag === '-INT' ? 'SIGINT' : 'SIGKILL', name: args[0] };
}
