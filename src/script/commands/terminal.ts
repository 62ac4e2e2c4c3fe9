// Commands that run a program on a terminal, type at it and read its screen.
import path from 'node:path';
import { assemble } from '../../match/rewrite.js';
import type { JobTerminal } from '../../runtime/job.js';
import { startProgram } from '../../runtime/program.js';
import { toBytes } from '../../util/bytes.js';
import { CheckFailure, TestError, UsageError } from '../../util/errors.js';
import type { ScriptCommand } from '../command.js';
import { notOnTerminal, type StartedJob } from '../jobs.js';
import { goStringParts, unescapeGoString } from '../syntax/escapes.js';

const MAX_SIZE = 1000;

/** The line that last typed at each job. */
const lastSend = new WeakMap<StartedJob, number>();

export const term: ScriptCommand = {
  usage: '[-size=COLSxROWS] program [argument...]',
  summary: 'run a program with its input and output on a terminal',
  arity: [1, Infinity],
  vet: parseTerm,
  async start(state, args, background) {
    const { test, streams } = state;
    const { columns, rows, argv } = parseTerm(args);
    const input = streams.takeInput();
    if (input.stdin ?? input.tty) {
      throw new TestError(
        'usage',
        `term reads its terminal, so ${input.stdin ? 'stdin' : 'ttyin'} cannot feed it`,
        {
          hints: ["type with send, or redirect in a shell: term sh -c 'program <file'"],
        },
      );
    }
    const { EmulatedTerminal } = await import('../../runtime/interactive/terminal.js');
    const terminal = new EmulatedTerminal(test, path.basename(argv[0] ?? ''), columns, rows);
    const { line } = test;
    if (!background)
      test.log.hintOnFirstFailure((failure) =>
        failure.code === 'timeout' && failure.line === line
          ? [
              'term waits for its program to end; to type at it, end the line with &name&, and then use await and send',
            ]
          : [],
      );
    return startProgram(test, argv, { terminal, background });
  },
};

function parseTerm(args: string[]): { columns: number; rows: number; argv: string[] } {
  const hasFlag = args[0]?.startsWith('-');
  const [flag = '', ...argv] = hasFlag ? args : ['-size=80x24', ...args];
  if (!flag.startsWith('-size=')) throw new UsageError(`unexpected ${flag}`, flag);
  const [, columns = 0, rows = 0] = /^-size=(\d+)x(\d+)$/.exec(flag)?.map(Number) ?? [];
  if (columns < 2 || rows < 1 || Math.max(columns, rows) > MAX_SIZE)
    throw new UsageError(`${flag} needs a size from 2x1 to ${MAX_SIZE}x${MAX_SIZE}`, flag);
  const [program] = argv;
  if (program === undefined) throw new UsageError();
  if (program.startsWith('-')) throw new UsageError(`unexpected ${program}`, program);
  return { columns, rows, argv };
}

export const send: ScriptCommand = {
  usage: 'job text',
  summary: 'type text into a job that `term` started',
  arity: [2, 2],
  vet([name = '', text = ''], { jobs }) {
    unescapeGoString(text);
    jobs?.need(name, { onTerminal: true });
  },
  async run(state, [name = '', text = ''], expect) {
    const keys = assemble(toBytes(text), goStringParts(text), state.test);
    const started = state.jobs.named(name);
    const terminal = terminalOf(started);
    // Many programs print a prompt first, and only then turn off echo or handle Ctrl-C.
    await terminal.settle();
    const { line, log } = state.test;
    lastSend.set(started, line);
    // Only a printable text may be a line that is not finished.
    if (/^[ -~]+$/.test(keys.toString()))
      log.hintOnFirstFailure(({ code, command }) =>
        lastSend.get(started) === line && (code === 'timeout' || command === 'await')
          ? [`line ${line} does not press Enter; if the program reads a line, end the text with \\r`]
          : [],
      );
    if (terminal.type(keys)) return;
    const { exitText = '' } = await started.job.done;
    const why = { code: 'job', message: `${name} has already ended, with ${exitText}` } as const;
    // The program is the cause, so `?` and `xfail` accept this. `!` would read as a check, and is not one.
    throw expect === 'failure' ? TestError.from(why) : new CheckFailure(why);
  },
};

export const screen: ScriptCommand = {
  usage: 'job',
  summary: 'print the screen of a job that `term` started',
  arity: [1, 1],
  role: 'prints',
  vet: ([name = ''], { jobs }) => jobs?.need(name, { onTerminal: true }),
  async run(state, [name = '']) {
    const terminal = terminalOf(state.jobs.waitedOnTerminal(name) ?? state.jobs.named(name));
    await terminal.settle();
    state.print(terminal.screen());
  },
};

function terminalOf({ job, name }: StartedJob): JobTerminal {
  if (job.terminal) return job.terminal;
  throw notOnTerminal(name);
}
