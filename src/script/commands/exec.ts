// Commands that run programs and prepare their input.
import type { RunningJob } from '../../runtime/job.js';
import { startProgram } from '../../runtime/program.js';
import { TestError, UsageError } from '../../util/errors.js';
import type { ScriptCommand, ScriptState } from '../command.js';
import { isStreamName } from '../streams.js';
import { readFileOrStream, takeFlags } from './operands.js';

const CONFLICT = 'stdin and ttyin -stdin cannot both feed one program';
const TYPED_AHEAD =
  'ttyin types before the program starts, and a prompt such as getpass discards that: start the program with term, then await its prompt and send the answer';

export const exec: ScriptCommand = {
  usage: 'program [argument...]',
  summary: 'run a program, and check that it exits with status 0',
  arity: [1, Infinity],
  start: execute,
};

/** A command that stands for `exec name`. */
export function programCommand(name: string): ScriptCommand {
  return {
    usage: '[argument...]',
    summary: `run the program ${name}`,
    arity: [0, Infinity],
    start: (state, args, background) => execute(state, [name, ...args], background),
  };
}

export const stdin: ScriptCommand = {
  usage: 'file',
  summary: 'give a file to the next program as its standard input',
  arity: [1, 1],
  async run(state, [name = '']) {
    if (state.streams.input.tty?.asStdin) throw new TestError('usage', CONFLICT);
    const data = await readFileOrStream(
      state,
      name,
      () => 'stdin takes a file; for a line of text: echo text, then stdin stdout',
    );
    state.streams.addInput({ stdin: { name, data, isStream: isStreamName(name) } }, state.test.line);
  },
};

export const ttyin: ScriptCommand = {
  usage: '[-stdin] file',
  summary: 'give the next program a terminal, and type a file into it',
  arity: [1, 2],
  vet: parseTtyin,
  async run(state, args) {
    const { asStdin, name } = parseTtyin(args);
    if (asStdin && state.streams.input.stdin?.data.length) throw new TestError('usage', CONFLICT);
    const input = await readFileOrStream(state, name);
    if (input.length === 0) throw new TestError('usage', `${name} is empty, so there is nothing to type`);
    state.streams.addInput({ tty: { input, asStdin } }, state.test.line);
  },
};

function parseTtyin(args: string[]): { asStdin: boolean; name: string } {
  const asStdin = takeFlags(args, '-stdin').size > 0;
  const [name = ''] = args;
  if (args.length !== 1) throw new UsageError(name && `unexpected ${name}`, name);
  return { asStdin, name };
}

export function execute(state: ScriptState, argv: string[], background: boolean): Promise<RunningJob> {
  const [name = ''] = argv;
  const command = state.settings.vocabulary.commands.get(name);
  const hintIfMissing =
    command && !('start' in command) ? `${name} is a command of the script: leave out exec` : undefined;
  const { test } = state;
  const { line } = test;
  const input = state.streams.takeInput();
  if (input.tty)
    test.log.hintOnFirstFailure(() => (test.signal.aborted && test.line === line ? [TYPED_AHEAD] : []));
  return startProgram(test, argv, { ...input, background, hintIfMissing });
}
