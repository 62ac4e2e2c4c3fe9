// The `exists` check.
import type fs from 'node:fs';
import { WINDOWS } from '../../process/lookup.js';
import type { Command } from '../command.js';
import { UsageError } from '../errors.js';
import { statFile } from '../files.js';
import { takeFlags } from './operands.js';

export const exists: Command = {
  usage: '[-readonly] [-exec] path...',
  summary: 'check that files exist',
  detail: ['`-readonly` and `-exec` also check the permissions. Links are followed.'],
  arity: [1, Infinity],
  run(state, names, expect) {
    const flags = takeFlags(names, '-readonly', '-exec');
    if (names.length === 0) throw new UsageError('');
    const neither = expect === 'failure' && state.dialect.negatedExists === 'neither';
    // Go's testscript ignores -readonly after `!`.
    if (neither) flags.delete('-readonly');

    const files = names.map((name) => ({ name, fault: faultOf(statFile(state.path(name)), flags) }));
    const missing = files.find((file) => file.fault);
    const present = files.filter((file) => !file.fault).map((file) => file.name);
    const holds = neither ? present.length > 0 : !missing;
    const message = holds
      ? `${present.join(', ')} unexpectedly ${present.length > 1 ? 'exist' : 'exists'}`
      : `${missing?.name ?? ''} ${missing?.fault ?? ''}`;
    return { holds, explain: () => ({ message }) };
  },
};

function faultOf(stats: fs.Stats | undefined, flags: Set<string>): string | undefined {
  if (!stats) return 'does not exist';
  if (flags.has('-readonly') && stats.mode & 0o222) return 'exists but is writable';
  if (flags.has('-exec') && !WINDOWS && !(stats.mode & 0o111)) return 'exists but is not executable';
  return undefined;
}
