// Commands that run programs and prepare their input.
import path from 'node:path';
import type { Launch } from '../../process/backend.js';
import { findProgram, hasFolder } from '../../process/lookup.js';
import { LINGER_MS, type Outcome } from '../../process/program.js';
import { explainFailedStart } from '../../runtime/failed-start.js';
import { outputBoxes } from '../../runtime/output.js';
import { shellWords } from '../../runtime/shell.js';
import { EMPTY, toNative } from '../../util/bytes.js';
import { ScriptError, UsageError } from '../../util/errors.js';
import { WINDOWS } from '../../util/platform.js';
import type { Command, Job, JobResult } from '../command.js';
import { homeSlips } from '../lint/hints.js';
import type { State } from '../state.js';
import { readFileOrStream, takeFlags } from './operands.js';

const CONFLICT = 'stdin and ttyin -stdin cannot both feed one program';

export const exec: Command = {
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
export function programCommand(name: string): Command {
  return {
    usage: '[argument...]',
    summary: `run the program ${name}`,
    arity: [0, Infinity],
    start: (state, args, background) => startProgram(state, [name, ...args], background),
  };
}

export const stdin: Command = {
  usage: 'file',
  summary: 'give a file to the next program as its standard input',
  detail: ['The file may be `stdout`, `stderr` or `ttyout`.'],
  arity: [1, 1],
  async run(state, [name = '']) {
    if (state.input.tty?.asStdin) throw new ScriptError(CONFLICT);
    const data = await readFileOrStream(
      state,
      name,
      () => 'stdin takes a file; for a line of text: echo text, then stdin stdout',
    );
    state.input.stdin = { name, data, line: state.line };
  },
};

export const ttyin: Command = {
  usage: '[-stdin] file',
  summary: 'give the next program a terminal, and type a file at it',
  detail: ['With `-stdin` the terminal is its standard input too. Linux only, and not for background jobs.'],
  arity: [1, 2],
  vet: parseTtyin,
  async run(state, args) {
    const { asStdin, name } = parseTtyin(args);
    if (asStdin && state.input.stdin?.data.length) throw new ScriptError(CONFLICT);
    const input = await readFileOrStream(state, name);
    if (input.length === 0) throw new ScriptError(`${name} is empty, so there is nothing to type`);
    state.input.tty = { input, asStdin };
  },
};

function parseTtyin(args: string[]): { asStdin: boolean; name: string } {
  const asStdin = takeFlags(args, '-stdin').size > 0;
  const [name = ''] = args;
  if (args.length !== 1) throw new UsageError(name && `unexpected ${name}`);
  return { asStdin, name };
}

export async function startProgram(state: State, argv: string[], background: boolean): Promise<Job> {
  const [name = ''] = argv;
  const { stdin, tty } = state.input;
  state.input = {};
  state.log.shell(shellCommand(state, argv, stdin, background));
  if (tty && background) throw new ScriptError('a background job cannot have a terminal');

  const env = state.env.entries().map(([key, value]) => `${key}=${key === 'PWD' ? state.dir : value}`);
  if ([...argv, ...env].some((word) => word.includes('\0'))) {
    throw new ScriptError(`cannot start ${name}: an argument or a variable holds a NUL byte`);
  }
  // Not tidied, because `link/..` is for the kernel to resolve.
  const asTyped = name.startsWith('/') ? name : `${state.dir}/${name}`;
  const file = hasFolder(name) && !WINDOWS ? asTyped : findProgram(name, state.searchPath, state.dir);
  if (file === undefined) return stillborn(state, name);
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
    return stillborn(state, name, { file, error });
  }
}

function shellCommand(
  state: State,
  argv: string[],
  input: State['input']['stdin'],
  background: boolean,
): string {
  const command = shellWords(state, argv);
  const suffix = background ? ' &' : '';
  if (!input) return command + suffix;
  if (state.stream(input.name)) return `${command}${suffix} # reads the ${input.name} above`;
  return `${command} < ${shellWords(state, [input.name])}${suffix}`;
}

async function stillborn(
  state: State,
  name: string,
  attempt?: { file: string; error: unknown },
): Promise<Job> {
  const why = await explainFailedStart(state, name, attempt);
  const verdict = {
    holds: false,
    explain: () => why,
    hollow: `${why.message}; the line passes although nothing ran`,
  };
  const done = Promise.resolve({ stdout: EMPTY, stderr: EMPTY, verdict });
  return { done, signal: () => false, stop: () => undefined, stillborn: true };
}

function resultOf(
  state: State,
  [program = '', flag]: string[],
  outcome: Outcome,
  hadTerminal: boolean,
): JobResult {
  const name = path.basename(program);
  const { exit, stdout, stderr, overflowed } = outcome;
  const holds = exit.code === 0;
  const how = exit.signal ? `died of ${exit.signal}` : `exited with status ${String(exit.code)}`;
  // The cause of a failure is most often on stderr, so that comes first.
  const evidence = (): ReturnType<typeof outputBoxes> => outputBoxes(state, outcome).reverse();
  const message = holds ? `${name} succeeded, but ! says that it must fail` : `${name} ${how}`;
  const fatal = outcome.survived
    ? `${name} is still running: it has become another user, whom txtest may not signal`
    : overflowed && `${name} was killed: its ${overflowed} passed the limit of 128 MiB`;
  const unfound = /^(?:ba|da)?sh$/.test(name) && flag === '-c' ? unfoundByShell(stderr) : undefined;
  const ending = exit.signal ? `signal ${exit.signal}` : `exit ${String(exit.code)}`;
  return {
    stdout,
    stderr,
    exit,
    tty: hadTerminal ? outcome.tty : undefined,
    ending: outcome.survived ? 'still running' : ending,
    verdict: {
      holds,
      explain: () => ({ message, evidence: evidence(), hints: holds ? [] : homeSlips(state, stderr) }),
      hollow: outcome.crashed ? `${name} ${how}, which the script did not send` : unfound,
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
