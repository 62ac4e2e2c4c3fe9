// Runs LLVM lit's commands in one bash, and gives each its own status and streams in the log.
import { randomUUID } from 'node:crypto';
import { logOutput } from '../../runtime/output.js';
import { EMPTY, toBytes } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import { singleQuote } from '../../util/shell-quote.js';
import type { Harness, ProgramOutput } from '../kit/harness.js';
import type { Directive } from '../kit/lit-directives.js';

/** Copies of stdout and stderr, which take the marks even after a command such as `exec >log`. */
const [OUT, ERR] = [201, 202];

export interface ShellRun {
  /** The last command that started. All before it succeeded. */
  command: Directive;
  ran: ProgramOutput;
  /** That of each command that started. */
  stderrs: Buffer[];
}

export async function runTogether(
  harness: Harness,
  commands: Directive[],
  scriptFile: string,
): Promise<ShellRun> {
  const { state } = harness;
  const mark = randomUUID();
  await harness.write(scriptFile, toBytes(scriptOf(commands, mark)));
  const forget = state.log.checkpoint();
  harness.step(commands[0]?.line ?? 1, 'bash');
  let ran: ProgramOutput;
  let command: Directive | undefined;
  try {
    ran = await harness.run(['bash', scriptFile]);
  } finally {
    // Also after a time-out, which belongs on the line that was running.
    if (state.stdout.includes(mark)) {
      forget();
      command = logEach(harness, commands, mark);
    }
  }
  if (!command) throw new TestError('bash ended before the first command');
  const { stdout, stderr } = state;
  return { command, ran: { exit: ran.exit, stdout, stderr }, stderrs: piecesOf(ran.stderr, mark) };
}

/** Each command is on the line that it has in the test, for the sake of bash's messages. */
function scriptOf(commands: Directive[], mark: string): string {
  // The quotes keep a command that prints this script from printing the mark.
  const print = `builtin printf ${mark.replace('-', "''-")}`;
  // Hidden from `set -x`.
  const announce = `{ ${print} >&${OUT}; ${print} >&${ERR}; } 2>/dev/null`;
  let script = `set -o pipefail; exec ${OUT}>&1 ${ERR}>&2; `;
  let reached = 1;
  for (const [index, { line, text }] of commands.entries()) {
    // The braces are lit's, and refuse a final `&` or a comment. eval keeps a syntax error to its own line.
    const run = `eval ${singleQuote(`{ ${text}; }`)} ${OUT}>&- ${ERR}>&-`;
    script += `${index > 0 ? ' && ' : ''}${'\n'.repeat(line - reached)}${announce} && ${run}`;
    reached = line;
  }
  return `${script}\n`;
}

/** Leaves the state at the last command that started, and returns that. */
function logEach(harness: Harness, commands: Directive[], mark: string): Directive | undefined {
  const { state } = harness;
  const [outs, errs] = [piecesOf(state.stdout, mark), piecesOf(state.stderr, mark)];
  const started = commands.slice(0, outs.length);
  for (const [index, { line, source, text }] of started.entries()) {
    harness.step(line, source);
    state.log.shell(state.abbreviate(state.log.settings.redactor.text(text)));
    state.lastProgram = { line, words: [] };
    state.stdout = outs[index] ?? EMPTY;
    state.stderr = errs[index] ?? EMPTY;
    const exit = index === started.length - 1 ? state.exit : undefined;
    const exitText = exit?.signal ? `signal ${exit.signal}` : `exit ${exit?.code ?? 0}`;
    logOutput(state, { stdout: state.stdout, stderr: state.stderr, exitText });
  }
  return started.at(-1);
}

/** What follows each mark. */
function piecesOf(output: Buffer, mark: string): Buffer[] {
  const pieces: Buffer[] = [];
  for (let at = output.indexOf(mark); at >= 0;) {
    const start = at + mark.length;
    at = output.indexOf(mark, start);
    pieces.push(output.subarray(start, at < 0 ? undefined : at));
  }
  return pieces;
}
