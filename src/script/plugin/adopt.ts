// Takes in commands and conditions that others wrote: checks their shape, and keeps them from outlasting a test.
import { asBytes, EMPTY } from '../../util/bytes.js';
import { untilAborted } from '../../util/cancel.js';
import { CheckFailure, TestError } from '../../util/errors.js';
import { messageOf } from '../../util/text.js';
import type { JobResult, RunningJob, ScriptCommand, ScriptCondition } from '../command.js';
import { judge } from '../judge.js';
import type { ScriptState } from '../state.js';
import { literalWord } from '../syntax/words.js';
import type * as api from './api.js';

export interface Extension {
  commands: Map<string, ScriptCommand>;
  conditions: Map<string, ScriptCondition>;
  hooks: ((state: ScriptState) => Promise<unknown>)[];
}

/** The built-in commands behind their public forms. */
const originals = new WeakMap<object, ScriptCommand>();

/** A built-in command as api.ts describes commands, so that a wrapper of it fails when it does. */
export function publish(command: ScriptCommand): api.Command {
  const { usage, summary, detail, arity, patternAt } = command;
  const info = { usage, summary, detail, arity, patternAt };
  const run = async (state: ScriptState, args: string[]): Promise<void> => {
    if ('compose' in command)
      return command.compose(state, {
        args,
        words: args.map(literalWord),
        lookup: state.env.get,
        expect: 'success',
      });
    const verdict = 'run' in command ? await command.run(state, [...args], 'success') : undefined;
    if (verdict) await judge(state, 'success', verdict, state.line);
  };
  const published =
    'start' in command
      ? { ...info, start: (state: ScriptState, args: string[]) => command.start(state, [...args], false) }
      : { ...info, run };
  originals.set(Object.freeze(published), command);
  return published as unknown as api.Command;
}

/** Throws with what is wrong. */
export function adoptPlugin(plugin: api.Plugin): Extension {
  const { commands = {}, conditions = {}, setup } = plugin as Record<string, unknown>;
  if (setup !== undefined && typeof setup !== 'function') throw new Error('setup is not a function');
  const adopt = <T>(
    table: unknown,
    what: string,
    convert: (name: string, value: unknown) => T,
  ): Map<string, T> => {
    if (!isObject(table) || Array.isArray(table) || table instanceof Map)
      throw new Error(`${what} is not a plain object`);
    return new Map(Object.entries(table).map(([name, value]) => [name, convert(name, value)]));
  };
  return {
    commands: adopt(commands, 'commands', adoptCommand),
    conditions: adopt(conditions, 'conditions', adoptCondition),
    hooks: setup ? [(state) => call(state, 'the setup hook', () => plugin.setup?.(state))] : [],
  };
}

function adoptCommand(name: string, value: unknown): ScriptCommand {
  const original = isObject(value) && originals.get(value);
  if (original) return original;
  const given = (typeof value === 'function' ? { run: value } : value) as api.Command;
  const has = (method: string): boolean =>
    isObject(given) && typeof Reflect.get(given, method) === 'function';
  if (!has('run') && !has('start'))
    throw new Error(`the command ${name} is not a function, and has no run or start`);
  const {
    usage = '[argument...]',
    summary = "a command of the project's",
    arity: [least = 0, most = Infinity] = [],
    detail,
    patternAt,
  } = given;
  const info = {
    usage,
    summary,
    arity: [least, most] as [number, number],
    detail: detail && [...detail],
    patternAt,
    role: 'prints' as const,
  };
  if ('start' in given) {
    const start = async (state: ScriptState, args: string[]): Promise<RunningJob> => {
      const started: unknown = await untilAborted(state.signal, () => given.start(state, args));
      if (typeof started === 'function') return workAsJob(name, started as api.Work);
      if (isJob(started)) return started;
      throw new TestError(`the start of ${name} must return a function, or what state.start gave`);
    };
    return { ...info, start };
  }
  return { ...info, run: (state, args) => call(state, name, () => given.run(state, args)) };
}

/** None of the ways to drop a failure by mistake goes unnoticed. */
async function call(state: ScriptState, name: string, code: () => unknown): Promise<void> {
  const { unfinishedRuns } = state;
  const result = await untilAborted(state.signal, code);
  if (state.unfinishedRuns > unfinishedRuns) throw new TestError(`${name} did not await state.run`);
  if (result === false) throw new CheckFailure(`${name} did not hold`);
  if (isJob(result)) await state.jobs.finish({ job: result, expect: 'success', line: state.line, name: '' });
}

function isJob(value: unknown): value is RunningJob {
  return isObject(value) && 'done' in value && 'stop' in value;
}

function workAsJob(name: string, work: api.Work): RunningJob {
  const controller = new AbortController();
  let ended = false;
  const finish = async (): Promise<JobResult> => {
    const silent = { stdout: EMPTY, stderr: EMPTY };
    try {
      // Work that is told to stop has a moment to wind up, as a program has.
      const output = await untilAborted(controller.signal, () => work(controller.signal), true);
      const explain = (): { message: string } => ({
        message: `${name} succeeded, but ! says that it must fail`,
      });
      return {
        stdout: asBytes(output?.stdout),
        stderr: asBytes(output?.stderr),
        verdict: { passed: true, explain },
      };
    } catch (error) {
      const message = controller.signal.aborted ? `${name} was interrupted` : messageOf(error);
      const isFailure = error instanceof CheckFailure || controller.signal.aborted;
      return {
        ...silent,
        verdict: { passed: false, explain: () => ({ message }) },
        fatal: isFailure ? undefined : { message },
      };
    } finally {
      ended = true;
    }
  };
  const stop = (): boolean => {
    controller.abort();
    return !ended;
  };
  return { done: finish(), signal: stop, stop };
}

function adoptCondition(name: string, value: unknown): ScriptCondition {
  const given = (
    typeof value === 'boolean'
      ? { holds: () => value }
      : typeof value === 'function'
        ? { holds: value }
        : value
  ) as api.Condition;
  if (!isObject(given) || typeof given.holds !== 'function')
    throw new Error(`the condition ${name} is not true, false or a function, and has no holds`);
  return {
    summary: given.summary ?? "a condition of the project's",
    suffix: given.suffix,
    vet: (given as Partial<ScriptCondition>).vet,
    async isTrue(state, suffix) {
      const answer: unknown = await untilAborted(state.signal, () => given.holds(state, suffix));
      // A forgotten return would otherwise skip lines in silence.
      if (typeof answer !== 'boolean')
        throw new TestError(`the condition [${name}] gave neither true nor false`);
      return answer;
    },
  };
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
