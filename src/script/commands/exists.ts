// The `exists` check.
import fs from 'node:fs';
import { toNative } from '../../util/bytes.js';
import { errnoName, UsageError } from '../../util/errors.js';
import { statFile } from '../../util/files.js';
import { WINDOWS } from '../../util/platform.js';
import type { ScriptCommand } from '../command.js';
import { takeFlags } from './operands.js';

export const exists: ScriptCommand = {
  usage: '[-readonly] [-exec] path...',
  summary: 'check that files exist',
  arity: [1, Infinity],
  role: 'checks',
  vet: parseFlags,
  run(state, names, expect) {
    const flags = parseFlags(names);
    if (names.includes(''))
      state.test.warn({
        code: 'cannot-fail',
        message: 'a path is empty, so it is the current directory; is a variable not set?',
      });
    const neither = expect === 'failure' && state.dialect.negatedExists === 'neither';
    // Go's testscript ignores -readonly after `!`.
    if (neither) flags.delete('-readonly');

    const files = names.map((name) => ({ name, problem: problemOf(state.path(name), flags) }));
    const missing = files.find((file) => file.problem);
    const present = files.filter((file) => !file.problem).map((file) => file.name);
    const passed = neither ? present.length > 0 : !missing;
    const message = passed
      ? `${present.join(', ')} unexpectedly ${present.length > 1 ? 'exist' : 'exists'}`
      : `${missing?.name ?? ''} ${missing?.problem ?? ''}`;
    return { passed, explain: () => ({ code: 'check-failed', message }) };
  },
};

function parseFlags(args: string[]): Set<string> {
  const flags = takeFlags(args, '-readonly', '-exec');
  if (args.length === 0) throw new UsageError();
  return flags;
}

function problemOf(file: string, flags: Set<string>): string | undefined {
  const stats = statFile(file);
  if (!stats) return whyAbsent(file);
  if (flags.has('-readonly') && stats.mode & 0o222) return 'exists but is writable';
  if (flags.has('-exec') && !WINDOWS && !(stats.mode & 0o111)) return 'exists but is not executable';
  return undefined;
}

function whyAbsent(file: string): string {
  try {
    if (!fs.lstatSync(toNative(file), { throwIfNoEntry: false })) return 'does not exist';
    return `is a link to ${fs.readlinkSync(toNative(file))}, which cannot be reached`;
  } catch (error) {
    return errnoName(error) === 'EACCES' ? 'cannot be reached: permission denied' : 'does not exist';
  }
}
