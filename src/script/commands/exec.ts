// Commands that run programs and prepare their input.
import path from 'node:path';
import type { Launch } from '../../process/backend.js';
import { findProgram, hasFolder } from '../../process/lookup.js';
import { LINGER_MS, type ProgramResult } from '../../process/program.js';
import { explainFailedStart } from '../../runtime/failed-start.js';
import { outputBoxes } from '../../runtime/output.js';
import { shellWords } from '../../runtime/shell.js';
import { EMPTY, toNative } from '../../util/bytes.js';
import { TestError, UsageError } from '../../util/errors.js';
import { WINDOWS } from '../../util/platform.js';
import type { JobResult, RunningJob, ScriptCommand } from '../command.js';
import { homeHints } from '../lint/hints.js';
import type { ScriptState } from '../state.js';
import { readFileOrStream, takeFlags } from './operands.js';

const CONFLICT = 'stdin and ttyin -stdin cannot both feed one program';

export const exec: ScriptCommand = {
  usage: 'program [argument...]',
  summary: 'run a program, and check that it exits with 0',
  detail: [
    "There is no shell. A name without a slash is looked up on the script's `PATH`.",
    'After `&` or `&name&` the program runs in the background, until `wait`, `kill` or the end of the script.',
  ],
  arity: [1, Infinity],
  start: startProgram,
};

/** A command that stands for `exec name`. */
export function programCommand(name: string): ScriptCommand {
  return {
    usage: '[argument...]',
    summary: `run the program ${name}`,
    arity: [0, Infinity],
    start: (state, args, background) => startProgram(state, [name, ...args], background),
  };
}

export const stdin: ScriptCommand = {
  usage: 'file',
  summary: 'give a file to the next program as its standard input',
  detail: ['The file may be `stdout`, `stderr` or `ttyout`.'],
  arity: [1, 1],
  async run(state, [name = '']) {
    if (state.input.tty?.asStdin) throw new TestError(CONFLICT);
    const data = await readFileOrStream(
      state,
      name,
      () => 'stdin takes a file; for a line of text: echo text, then stdin stdout',
    );
    state.input.stdin = { name, data, line: state.line };
  },
};

export const ttyin: ScriptCommand = {
  usage: '[-stdin] file',
  summary: 'give the next program a terminal, and type a file at it',
  detail: ['With `-stdin` the terminal is its standard input too. Linux only, and not for background jobs.'],
  arity: [1, 2],
  vet: parseTtyin,
  async run(state, args) {
    const { asStdin, name } = parseTtyin(args);
    if (asStdin && state.input.stdin?.data.length) throw new TestError(CONFLICT);
    const input = await readFileOrStream(state, name);
    if (input.length === 0) throw new TestError(`${name} is empty, so there is nothing to type`);
    state.input.tty = { input, asStdin };
  },
};

function parseTtyin(args: string[]): { asStdin: boolean; name: string } {
  const asStdin = takeFlags(args, '-stdin').size > 0;
  const [name = ''] = args;
  if (args.length !== 1) throw new UsageError(name && `unexpected ${name}`);
  return { asStdin, name };
}

export async function startProgram(
  state: ScriptState,
  argv: string[],
  background: boolean,
): Promise<RunningJob> {
  const [name = ''] = argv;
  const { stdin, tty } = state.input;
  state.input = {};
  state.log.shell(shellCommand(state, argv, stdin, background));
  if (tty && background) throw new TestError('a background job cannot have a terminal');

  const env = state.env.entries().map(([key, value]) => `${key}=${key === 'PWD' ? state.dir : value}`);
  if ([...argv, ...env].some((word) => word.includes('\0'))) {
    throw new TestError(`cannot start ${name}: an argument or a variable holds a NUL byte`);
  }
  // Not tidied, because `link/..` is for the kernel to resolve.
  const asTyped = name.startsWith('/') ? name : `${state.dir}/${name}`;
  const file = hasFolder(name) && !WINDOWS ? asTyped : findProgram(name, state.searchPath, state.dir);
  if (file === undefined) return failedStart(state, name);
  const launch: Launch = {
    path: toNative(file),
    argv: argv.map(toNative),
    env: env.map(toNative),
    cwd: toNative(state.dir),
    stdin: stdin?.data ?? (state.dialect.noInput === 'empty-pipe' ? EMPTY : undefined),
    tty,
  };
  try {
    const program = await state.processes.start(launch);
    return {
      done: program.outcome.then((outcome) => resultOf(state, argv, outcome, tty !== undefined)),
      signal: (signal) => program.signal(signal),
      stop: () => program.stop(),
    };
  } catch (error) {
    return failedStart(state, name, { file, error });
  }
}

function shellCommand(
  state: ScriptState,
  argv: string[],
  input: ScriptState['input']['stdin'],
  background: boolean,
): string {
  const command = shellWords(state, argv);
  const suffix = background ? ' &' : '';
  if (!input) return command + suffix;
  if (state.stream(input.name)) return `${command}${suffix} # reads the ${input.name} above`;
  return `${command} < ${shellWords(state, [input.name])}${suffix}`;
}

async function failedStart(
  state: ScriptState,
  name: string,
  start?: { file: string; error: unknown },
): Promise<RunningJob> {
  const why = await explainFailedStart(state, name, start);
  const verdict = {
    passed: false,
    explain: () => why,
    vacuous: `${why.message}; the line passes although nothing ran`,
  };
  const done = Promise.resolve({ stdout: EMPTY, stderr: EMPTY, verdict });
  return { done, signal: () => false, stop: () => undefined, failedToStart: true };
}

function resultOf(
  state: ScriptState,
  [program = '', flag]: string[],
  outcome: ProgramResult,
  hadTerminal: boolean,
): JobResult {
  const name = path.basename(program);
  const { exit, stdout, stderr, overflowed } = outcome;
  const passed = exit.code === 0;
  const how = exit.signal ? `died of ${exit.signal}` : `exited with status ${String(exit.code)}`;
  // The cause of a failure is most often on stderr, so that comes first.
  const evidence = (): ReturnType<typeof outputBoxes> => outputBoxes(state, outcome).reverse();
  const message = passed ? `${name} succeeded, but ! says that it must fail` : `${name} ${how}`;
  const fatal = outcome.survived
    ? `${name} is still running: it has become another user, whom txtest may not signal`
    : overflowed && `${name} was killed: its ${overflowed} passed the limit of 128 MiB`;
  const unfound = /^(?:ba|da)?sh$/.test(name) && flag === '-c' ? unfoundByShell(stderr) : undefined;
  const exitText = exit.signal ? `signal ${exit.signal}` : `exit ${String(exit.code)}`;
  return {
    stdout,
    stderr,
    exit,
    tty: hadTerminal ? outcome.tty : undefined,
    exitText: outcome.survived ? 'still running' : exitText,
    verdict: {
      passed,
      explain: () => ({ message, evidence: evidence(), hints: passed ? [] : homeHints(state, stderr) }),
      vacuous: outcome.crashed ? `${name} ${how}, which the script did not send` : unfound,
    },
    fatal: fatal ? { message: fatal, evidence: evidence() } : undefined,
    warning: outcome.lingered
      ? `${name} exited, but something that it started kept its output open for ${LINGER_MS / 1000}s; later output is lost`
      : undefined,
  };
}

/** In a pipe or under `!`, a shell's line passes although its program never ran. */
function unfoundByShell(stderr: Buffer): string | undefined {
  const found = /^\S*sh: (?:(?:line )?\d+: )?(\S+): (?:command )?not found$/m.exec(
    stderr.toString('utf8', 0, 4096),
  );
  return found ? `the shell did not find ${found[1] ?? ''}, so that never ran` : undefined;
}
