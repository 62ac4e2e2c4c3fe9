// Commands that run a program on a terminal, type at it and read its screen.
import path from 'node:path';
import type { JobTerminal } from '../../runtime/job.js';
import { startProgram } from '../../runtime/program.js';
import { CheckFailure, TestError, UsageError } from '../../util/errors.js';
import type { ScriptCommand } from '../command.js';
import { notOnTerminal, type StartedJob } from '../jobs.js';
import { unescapeGoString } from '../syntax/escapes.js';

const MAX_SIZE = 1000;

export const term: ScriptCommand = {
  usage: '[-size=COLSxROWS] program [argument...]',
  summary: 'run a program with all three streams on a terminal',
  detail: [
    'End the line with `&name&` to use `await`, `send` and `screen`. The size is 80x24 unless the flag says otherwise, and `TERM` is `xterm-256color` unless the test has set it.',
    'Once the program has ended or `wait` has returned, stdout is its text without escape sequences, `ttyout` is its exact output, and stderr is empty. It needs Linux: ask `[term]`.',
  ],
  example: `[!term] skip
term -size=100x30 stty size
stdout '^30 100$'
`,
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
  summary: 'type text at a job that `term` started',
  detail: [
    'The text has the escapes of a Go string, even where a variable gives it: `\\r` is Enter, `\\x03` is Ctrl-C, `\\x04` is Ctrl-D and `\\x1b` is Escape. Nothing is added to it.',
    'First `await` the prompt, because a program may discard what is typed before that.',
  ],
  example: `[!term] skip
term sh -c 'printf "Name? "; read name; echo "Hello, $name"' &ask&
await ask 'Name\\? '
send ask 'Ada\\r'
wait ask
stdout '^Hello, Ada$'
`,
  arity: [2, 2],
  vet([name = '', text = ''], { jobs }) {
    unescapeGoString(text);
    jobs?.need(name, { onTerminal: true });
  },
  async run(state, [name = '', text = ''], expect) {
    const keys = unescapeGoString(text);
    const started = state.jobs.named(name);
    const terminal = terminalOf(started);
    // Many programs print a prompt first, and only then turn off echo or handle Ctrl-C.
    await terminal.settle();
    if (terminal.type(keys)) return;
    const { exitText = '' } = await started.job.done;
    const why = { code: 'job', message: `${name} has already ended, with ${exitText}` } as const;
    // The program is the cause, so `?` and `xfail` accept this. `!` would read as a check, and is not one.
    throw expect === 'failure' ? TestError.from(why) : new CheckFailure(why);
  },
};

export const screen: ScriptCommand = {
  usage: 'job',
  summary: 'print the screen of a job that `term` started to stdout',
  detail: [
    'It has no colours, trailing spaces or trailing empty lines. With `cmp` and `update` it is a snapshot.',
    'First `await` the text that shows that the program has drawn it. After `wait` it is the screen that the program left.',
  ],
  example: `[!term] skip
term sh -c 'printf "working\\r\\033[Kdone\\nMore? "; read answer' &job&
await job 'More\\?'
screen job
cmp stdout want
send job 'no\\r'
wait job

-- want --
done
More?
`,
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
