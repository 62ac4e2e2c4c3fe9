// Takes in commands and conditions that others wrote: checks their shape, and keeps them from outlasting a test.
import { types } from 'node:util';
import { interrupted, type JobResult, type RunningJob, succeeded } from '../../runtime/job.js';
import type { Awaitable } from '../../util/awaitable.js';
import { asBytes, EMPTY } from '../../util/bytes.js';
import { untilAborted } from '../../util/cancel.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import { CheckFailure, TestError } from '../../util/errors.js';
import { messageOf } from '../../util/text.js';
import type { ScriptCommand, ScriptCondition, ScriptState, VetContext } from '../command.js';
import type * as api from './api.js';
import { type JobStarter, takeJob } from './jobs.js';
import { originalCommands } from './publish.js';
import { sessionOf } from './state.js';

export interface Extension {
  commands: Map<string, ScriptCommand>;
  conditions: Map<string, ScriptCondition>;
  hooks: ((state: ScriptState) => Promise<unknown>)[];
}

const SETUP_HOOK: JobStarter = { name: 'the setup hook', mayLeaveJobs: true };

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
    hooks: setup ? [(state) => call(state, SETUP_HOOK, (own) => plugin.setup?.(own))] : [],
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
  const dropped = droppedBody(name, given);
  const info = {
    usage,
    summary,
    arity: [least, most] as [number, number],
    detail: detail && [...detail],
    patternAt,
    role: 'prints' as const,
    vet: dropped && ((_: string[], { warn }: VetContext) => warn(dropped)),
  };
  if ('start' in given) {
    const start = async (state: ScriptState, args: string[]): Promise<RunningJob> => {
      if (dropped) state.test.warn(dropped);
      const started: unknown = await enter(state, { name }, (own) => given.start(own, args));
      if (typeof started === 'function') return workAsJob(name, started as api.Work);
      const job = takeJob(started);
      if (job) return job;
      throw new TestError(
        'plugin-error',
        `the start of ${name} must return a function, or what state.start gave`,
      );
    };
    return { ...info, start };
  }
  return { ...info, run: (state, args) => call(state, { name }, (own) => given.run(own, args)) };
}

/** What the shape of a command shows will never run. */
function droppedBody(name: string, command: object): Diagnostic | undefined {
  const { run, start } = command as Record<string, unknown>;
  if (typeof start !== 'function')
    return types.isGeneratorFunction(run) ? neverCalled(name, 'generator') : undefined;
  if (typeof run !== 'function' || /\bthis\.run\b/.test(start.toString())) return undefined;
  return { code: 'plugin-error', message: `${name} has both run and start, and its run is never called` };
}

function neverCalled(name: string, what: 'function' | 'generator'): Diagnostic {
  const advice =
    what === 'generator'
      ? 'write an async function'
      : name === SETUP_HOOK.name
        ? 'to clean up, give it to state.defer'
        : 'call it, or return it from start';
  return { code: 'plugin-error', message: `${name} returns a ${what}, whose body never runs: ${advice}` };
}

/** Runs a plugin's code, so that the jobs which it starts are known as `starter`'s. */
async function enter<T>(
  script: ScriptState,
  starter: JobStarter,
  code: (state: api.State) => Awaitable<T>,
): Promise<T> {
  const { state, jobs } = sessionOf(script);
  const outer = jobs.starter;
  jobs.starter = { ...starter, mayLeaveJobs: starter.mayLeaveJobs ?? outer.mayLeaveJobs };
  try {
    return await untilAborted(script.test.signal, () => code(state));
  } finally {
    jobs.starter = outer;
  }
}

/** None of the ways to drop a failure by mistake goes unnoticed. */
async function call(
  script: ScriptState,
  starter: JobStarter,
  code: (state: api.State) => unknown,
): Promise<void> {
  const { name } = starter;
  const session = sessionOf(script);
  const { unfinishedRuns } = session;
  const result = await enter(script, starter, code);
  if (session.unfinishedRuns > unfinishedRuns)
    throw new TestError('plugin-error', `${name} did not await state.run`);
  if (result === false) throw new CheckFailure({ code: 'check-failed', message: `${name} failed` });
  if (types.isGeneratorObject(result)) script.test.warn(neverCalled(name, 'generator'));
  // An arrow function that stores a function on the state also returns it.
  if (typeof result === 'function' && !Object.values(session.state).includes(result))
    script.test.warn(neverCalled(name, 'function'));
  const job = takeJob(result);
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
        warning: types.isGeneratorObject(output) ? neverCalled(name, 'generator') : undefined,
      };
    } catch (error) {
      if (controller.signal.aborted) return { ...silent, check: interrupted(name), signalled: true };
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
      const answer: unknown = await enter(state, { name: `the condition [${name}]` }, (own) =>
        given.holds(own, suffix),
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
