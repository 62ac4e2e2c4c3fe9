// Knows which commands leave a stream empty whatever happens, so that a check of it proves nothing.
import type { Diagnostic } from '../../util/diagnostic.js';
import type { ScriptCommand } from '../command.js';
import { type AbsentStreams, ON_TERMINAL } from '../streams.js';
import type { Statement } from '../syntax/statement.js';
import { builtInName, streamRead } from './arguments.js';

const ONLY_STDOUT = new Set(['calls', 'cat', 'echo', 'screen', 'tree']);

/** Returns the streams that a command in the foreground replaces with nothing. */
export function absentAfter(command: ScriptCommand, args: readonly string[]): AbsentStreams | undefined {
  const name = builtInName(command) ?? '';
  if (name === 'term') return ON_TERMINAL;
  if (name === 'sleep')
    return { names: ['stdout', 'stderr'], why: 'sleep has cleared it, so check it before that line' };
  if (name === 'http' && args.some((arg, at) => args[at - 1] === '-X' && arg.toUpperCase() === 'HEAD'))
    return { names: ['stdout'], why: 'the response to HEAD has no body, and its headers are in stderr' };
  return ONLY_STDOUT.has(name)
    ? { names: ['stderr'], why: `${name} has cleared it, so check it before that line` }
    : undefined;
}

/** Returns a warning if the command reads one of the `absent` streams. */
export function absentStreamRead(
  command: ScriptCommand,
  args: string[],
  absent: readonly AbsentStreams[],
): Diagnostic | undefined {
  if (absent.length === 0) return undefined;
  const stream = builtInName(command) === 'ttyout' ? 'ttyout' : streamRead(command, args);
  const why = absent.find(({ names }) => names.some((name) => name === stream))?.why;
  if (!stream || !why) return undefined;
  return { code: 'cannot-fail', message: `${stream} is empty here, whatever the program prints: ${why}` };
}

/** This is the warning for a negated search of a stream before any command has printed. */
export function nothingRan(stream: string): Diagnostic {
  return { code: 'cannot-fail', message: `nothing has run yet, so ${stream} is empty and this cannot fail` };
}

/** This follows the streams of a script without a run. */
export class AbsentStreamFinder {
  #absent?: AbsentStreams;
  /** Whether each background job is known to be on a terminal. */
  readonly #jobs = new Map<string, boolean>();

  /** Takes each line in its turn. */
  see({ conditions, jobName }: Statement, command: ScriptCommand, args: string[]): Diagnostic | undefined {
    const warning = absentStreamRead(command, args, this.#absent ? [this.#absent] : []);
    const name = builtInName(command);
    if (!name && command.role) this.#jobs.clear();
    if (jobName) this.#jobs.set(jobName, name === 'term' && conditions.length === 0);
    const setsVariables = name === 'env' && args.length > 0 && args.every((arg) => arg.includes('='));
    const keeps = name && !('start' in command) && (command.role !== 'prints' || setsVariables);
    if (keeps && name !== 'defer') return warning;
    const waitsOnTerminal = name === 'wait' && this.#jobs.get(args[0] ?? '');
    const isCertain = conditions.length === 0 && jobName === undefined;
    this.#absent = !isCertain ? undefined : waitsOnTerminal ? ON_TERMINAL : absentAfter(command, args);
    return warning;
  }

  /** The lines that come next do not follow those so far. */
  forget(): void {
    this.#absent = undefined;
  }
}
