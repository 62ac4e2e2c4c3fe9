// Commands for background jobs.
import type { Command } from '../command.js';
import { ScriptError, UsageError } from '../errors.js';

export const wait: Command = {
  usage: '[name]',
  summary: 'wait for background jobs and check how they ended',
  detail: ['Afterwards stdout and stderr hold the output of the jobs, in the order in which they started.'],
  arity: [0, 1],
  run: (state, [name]) => state.jobs.wait(state.jobs.select(name)),
};

export const kill: Command = {
  usage: '[-INT|-KILL] [name]',
  summary: 'send a signal to background jobs',
  detail: ['The default is `-KILL`. A job that dies of it has failed, so start it with `!` or `?`.'],
  arity: [0, 2],
  run(state, args) {
    const flag = args[0]?.startsWith('-') ? args.shift() : '-KILL';
    if (flag !== '-INT' && flag !== '-KILL') throw new UsageError(`unknown signal ${flag ?? ''}`);
    if (args.length > 1) throw new UsageError('');
    for (const { job, line } of state.jobs.select(args[0])) {
      if (job.signal(flag === '-INT' ? 'SIGINT' : 'SIGKILL')) continue;
      throw new ScriptError(`the job of line ${line} has already ended`);
    }
  },
};
