// Takes in commands and conditions that others wrote: checks their shape, and keeps them from outlasting a test.
import { interrupted, type JobResult, type RunningJob, succeeded } from '../../runtime/job.js';
import { asBytes, EMPTY } from '../../util/bytes.js';
import { untilAborted } from '../../util/cancel.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import { CheckFailure, TestError } from '../../util/errors.js';
import { messageOf } from '../../util/text.js';
import type { ScriptCommand, ScriptCondition, ScriptState } from '../command.js';
import type * as api from './api.js';
import { originalCommands } from './publish.js';
import { jobBehind, sessionOf } from './state.js';

export interface Extension {
  commands: Map<string, ScriptCommand>;
  conditions: Map<string, ScriptCondition>;
  hooks: ((state: ScriptState) => Promise<unknown>)[];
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
    hooks: setup ? [(state) => call(state, 'the setup hook', (own) => plugin.setup?.(own))] : [],
  };
}

function adoptCommand(name: string, value: unknown): ScriptCommand {
  const original = isObject(value) && originalCommands.get(value);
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
      const started: unknown = await untilAborted(state.test.signal, () =>
        given.start(sessionOf(state).state, args),
      );
      if (typeof started === 'function') return workAsJob(name, started as api.Work);
      const job = jobBehind(started);
      if (job) return job;
      throw new TestError(
        'plugin-error',
        `the start of ${name} must return a function, or what state.start gave`,
      );
    };
    return { ...info, start };
  }
  return { ...info, run: (state, args) => call(state, name, (own) => given.run(own, args)) };
}

/** None of the ways to drop a failure by mistake goes unnoticed. */
async function call(script: ScriptState, name: string, code: (state: api.State) => unknown): Promise<void> {
  const session = sessionOf(script);
  const { unfinishedRuns } = session;
  const result = await untilAborted(script.test.signal, () => code(session.state));
  if (session.unfinishedRuns > unfinishedRuns)
    throw new TestError('plugin-error', `${name} did not await state.run`);
  if (result === false) throw new CheckFailure({ code: 'check-failed', message: `${name} failed` });
  const job = jobBehind(result);
  if (job) await script.jobs.finish(job, 'success');
}

function workAsJob(name: string, work: api.Work): RunningJob {
  const controller = new AbortController();
  let ended = false;
  const finish = async (): Promise<JobResult> => {
    const silent = { stdout: EMPTY, stderr: EMPTY };
    try {
      // Work that is told to stop has a moment to wind up, as a program has.
      const output = await untilAborted(controller.signal, () => work(controller.signal), true);
      return {
        stdout: asBytes(output?.stdout),
        stderr: asBytes(output?.stderr),
        check: succeeded(name),
      };
    } catch (error) {
      if (controller.signal.aborted) return { ...silent, check: interrupted(name) };
      const why: Diagnostic =
        error instanceof TestError ? error.diagnostic : { code: 'error', message: messageOf(error) };
      return {
        ...silent,
        check: { passed: false, explain: () => why },
        fatal: error instanceof CheckFailure ? undefined : why,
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
    async isTrue(state, suffix) {
      const answer: unknown = await untilAborted(state.test.signal, () =>
        given.holds(sessionOf(state).state, suffix),
      );
      // A forgotten return would otherwise skip lines in silence.
      if (typeof answer !== 'boolean')
        throw new TestError('plugin-error', `the condition [${name}] gave neither true nor false`);
      return answer;
    },
  };
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
