// Runs LLVM lit's commands in one bash, and gives each its own status and streams in the log.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { exitText } from '../../runtime/program.js';
import { EMPTY, toBytes } from '../../util/bytes.js';
import { Deferred } from '../../util/deferred.js';
import { TestError } from '../../util/errors.js';
import { singleQuote } from '../../util/shell-quote.js';
import { referenceTo, spellByName } from '../../util/variables.js';
import type { Harness, ProgramOutput } from '../kit/harness.js';
import type { Directive } from '../kit/lit-directives.js';
import { followSession, placeRecorder } from '../kit/session.js';

/** Copies of stdout and stderr, which take the marks even after a command such as `exec >log`. */
const [OUT, ERR] = [201, 202];

export interface ShellRun {
  /** The last command that started. All before it succeeded. */
  command: Directive;
  ran: ProgramOutput;
  /** That of each command that started. */
  stderrs: Buffer[];
}

/** `configuration` is lit's, if it was read. */
export async function runTogether(
  harness: Harness,
  commands: Directive[],
  scriptFile: string,
  configuration?: { pipefail: boolean },
): Promise<ShellRun> {
  const { test } = harness;
  const mark = randomUUID();
  const script = scriptOf(commands, mark, configuration?.pipefail ?? true, placeRecorder(harness, commands));
  await harness.write(scriptFile, toBytes(script));
  const shellOf = (text: string): Deferred<string> =>
    Deferred.of([test.abbreviate(text)], ([shown], withheld) => spellByName(shown, withheld, referenceTo));
  const forget = test.log.checkpoint({ hasSteps: true });
  const followed = commands.map(({ line, text }) => ({ line, shell: shellOf(text) }));
  followSession(harness, followed, (printed) => {
    const errors = piecesOf(printed.stderr, mark);
    return piecesOf(printed.stdout, mark).map((own, at) => ({ stdout: own, stderr: errors[at] ?? EMPTY }));
  });
  harness.step(commands[0]?.line ?? 1, 'bash');
  const { stopped, stdout, stderr, exit } = await harness.runCatching(['bash', scriptFile]);
  // A configuration can put a withheld value into a command, and a bundle stores the work directory.
  if (configuration) await fs.promises.rm(scriptFile, { force: true }).catch(() => undefined);
  const [outs, errs] = [piecesOf(stdout, mark), piecesOf(stderr, mark)];
  const started = commands.slice(0, outs.length);
  // Also after a time-out, which belongs on the line that was running.
  if (started.length > 0) forget();
  for (const [index, { line, source, text }] of started.entries()) {
    harness.step(line, source);
    test.log.shell(shellOf(text));
    const own = exitText((index === started.length - 1 && exit) || { code: 0 });
    test.showOutput({ stdout: outs[index] ?? EMPTY, stderr: errs[index] ?? EMPTY, exitText: own });
  }
  if (stopped) throw stopped.error;
  const command = started.at(-1);
  if (!command || !exit) throw new TestError('cannot-start', 'bash ended before the first command');
  const last = started.length - 1;
  return { command, ran: { exit, stdout: outs[last] ?? EMPTY, stderr: errs[last] ?? EMPTY }, stderrs: errs };
}

/** Each command is on the line that it has in the test, for the sake of bash's messages. */
function scriptOf(
  commands: Directive[],
  mark: string,
  pipefail: boolean,
  notePlace: (index: number) => string,
): string {
  // The quotes keep a command that prints this script from printing the mark.
  const print = `builtin printf ${mark.replace('-', "''-")}`;
  // Hidden from `set -x`.
  const announce = (index: number): string =>
    `{ ${print} >&${OUT}; ${print} >&${ERR}${notePlace(index)}; } 2>/dev/null`;
  let script = `set ${pipefail ? '-' : '+'}o pipefail; exec ${OUT}>&1 ${ERR}>&2; `;
  let reached = 1;
  for (const [index, { line, text }] of commands.entries()) {
    // The braces are lit's, and refuse a final `&` or a comment. eval keeps a syntax error to its own line.
    const run = `eval ${singleQuote(`{ ${text}; }`)} ${OUT}>&- ${ERR}>&-`;
    script += `${index > 0 ? ' && ' : ''}${'\n'.repeat(line - reached)}${announce(index)} && ${run}`;
    reached = line;
  }
  return `${script}\n`;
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
