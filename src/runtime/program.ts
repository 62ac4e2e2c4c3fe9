// Starts a program for a test of any format, and describes how it ended.
import path from 'node:path';
import type { Exit } from '../process/backend.js';
import { hasFolder } from '../process/lookup.js';
import { LINGER_MS, type ProgramResult } from '../process/program.js';
import { EMPTY, toNative } from '../util/bytes.js';
import type { Deferred } from '../util/deferred.js';
import type { Diagnostic, Evidence } from '../util/diagnostic.js';
import { errnoName, TestError } from '../util/errors.js';
import { WINDOWS } from '../util/platform.js';
import type { TestContext } from './context.js';
import { explainFailedStart, explainMissing } from './failed-start.js';
import { homeHints, watchSocketStreams } from './hints.js';
import { type JobResult, type JobTerminal, type RunningJob, succeeded } from './job.js';
import { outputBoxes } from './output.js';
import { findOnPath, watchFakes } from './passed-over.js';
import { announceProgramStart } from './program-starts.js';
import { shellLine } from './shell.js';

/** What xterm.js emulates. */
const TERM = 'xterm-256color';

export interface ProgramInput {
  /** `name` is the file that it came from, or with `isStream` the stream. */
  stdin?: { name: string; data: Buffer; isStream?: boolean };
  tty?: { input: Buffer; asStdin: boolean };
}

interface StartOptions extends ProgramInput {
  background?: boolean;
  terminal?: JobTerminal;
  /** For a program that is not on `PATH`, if the caller knows better why. */
  hintIfMissing?: string;
}

/** A program that cannot start gives a job that has failed, unless the cause is not the program. */
export async function startProgram(
  test: TestContext,
  argv: string[],
  options: StartOptions = {},
): Promise<RunningJob> {
  const [name = ''] = argv;
  const { stdin, tty, background, terminal } = options;
  test.log.shell(shellCommand(test, argv, options));
  if (tty && background) {
    throw new TestError('usage', 'a background job cannot have a terminal', {
      hints: ['in place of ttyin, start it with term and type with send'],
    });
  }

  const env = test.env.entries().map(([key, value]) => `${key}=${key === 'PWD' ? test.dir : value}`);
  if (terminal && needsTerm(test)) env.push(`TERM=${TERM}`);
  if ([...argv, ...env].some((word) => word.includes('\0')))
    throw new TestError(
      'cannot-start',
      `cannot start ${name}: an argument or a variable contains a NUL byte`,
    );
  // Not tidied, because `link/..` is for the kernel to resolve.
  const asTyped = name.startsWith('/') ? name : `${test.dir}/${name}`;
  const file = hasFolder(name) && !WINDOWS ? asTyped : findOnPath(test, name);
  if (file === undefined) return failedJob(explainMissing(test, name, options.hintIfMissing));
  watchFakes(test, argv, stdin?.data);
  announceProgramStart(test);
  try {
    const program = await test.startProcess({
      path: toNative(file),
      argv: argv.map(toNative),
      env: env.map(toNative),
      cwd: toNative(test.dir),
      stdin: stdin?.data ?? (test.settings.noInput === 'empty-pipe' ? EMPTY : undefined),
      tty,
      display: terminal,
    });
    terminal?.attach(program);
    return {
      done: program.outcome.then((outcome) => resultOf(test, argv, outcome, options)),
      signal: (signal) => program.signal(signal),
      stop: () => (terminal ? terminal.hangUp() : program.stop()),
      printed: (stream, from) => program.printed(stream, from),
      terminal,
    };
  } catch (error) {
    if (terminal && errnoName(error) === 'ENOTSUP')
      test.log.hintOnFirstFailure(() => [
        'to skip the test where there is no terminal, start it with: [!term] skip',
      ]);
    return failedJob(await explainFailedStart(test, name, file, error));
  }
}

function needsTerm(test: TestContext): boolean {
  return test.env.get('TERM') === undefined;
}

function shellCommand(
  test: TestContext,
  argv: string[],
  { stdin, background, terminal }: StartOptions,
): Deferred<string> {
  const { workDir } = test;
  if (terminal) {
    const where = `on a terminal of ${terminal.columns}x${terminal.rows}`;
    // A shell's own background job cannot read the terminal, so no command does the same.
    return shellLine(workDir, needsTerm(test) ? [`TERM=${TERM}`, ...argv] : argv, (words) =>
      background ? `# ${where}: ${words.join(' ')}` : `${words.join(' ')} # ${where}`,
    );
  }
  const suffix = background ? ' &' : '';
  if (stdin && !stdin.isStream)
    return shellLine(
      workDir,
      [stdin.name, ...argv],
      ([file = '', ...words]) => `${words.join(' ')} < ${file}${suffix}`,
    );
  return shellLine(
    workDir,
    argv,
    (words) => words.join(' ') + suffix + (stdin ? ` # reads the ${stdin.name} above` : ''),
  );
}

function failedJob(why: Diagnostic): RunningJob {
  const vacuous = {
    code: why.code,
    message: `${why.message}; the line passes although nothing ran`,
    fields: why.fields,
    hints: why.hints,
  };
  const done = Promise.resolve({
    stdout: EMPTY,
    stderr: EMPTY,
    check: { passed: false, explain: () => why, vacuous },
  });
  return { done, signal: () => false, stop: () => undefined, failedToStart: true };
}

export function describeExit({ code, signal }: Exit): string {
  return signal ? `died of ${signal}` : `exited with status ${String(code)}`;
}

export function exitText({ code, signal }: Exit): string {
  return signal ? `signal ${signal}` : `exit ${String(code)}`;
}

/** The code and the fields for a program that did not end as it should. */
export function exitDetails({ code, signal }: Exit): Pick<Diagnostic, 'code' | 'fields'> {
  return signal ? { code: 'crash', fields: { signal } } : { code: 'exit-status', fields: { status: code } };
}

function resultOf(
  test: TestContext,
  [program = '', flag]: string[],
  outcome: ProgramResult,
  { tty, terminal }: StartOptions,
): JobResult {
  const name = path.basename(program);
  const { exit, stderr, survived } = outcome;
  const stdout = terminal?.text.bytes ?? outcome.stdout;
  const messages = terminal ? stdout : stderr;
  const screen = terminal?.boxes();
  const overflowed =
    terminal && (outcome.overflowed ?? terminal.text.overflowed) ? 'output' : outcome.overflowed;
  watchSocketStreams(test.log, stderr, stdout);
  const passed = exit.code === 0;
  const ended = `${name} ${describeExit(exit)}`;
  // The cause of a failure is most often on stderr, so that comes first.
  const evidence = (): Evidence[] => outputBoxes({ ...outcome, screen }).reverse();
  const explain = async (): Promise<Diagnostic> => ({
    ...(passed
      ? await succeeded(name).explain()
      : { ...exitDetails(exit), message: ended, hints: homeHints(test.env, messages) }),
    evidence: evidence(),
  });
  const vacuous = outcome.crashed
    ? { ...exitDetails(exit), message: `${ended}, which the script did not send` }
    : /^(?:ba|da)?sh$/.test(name) && flag === '-c'
      ? unfoundByShell(messages)
      : undefined;
  const result: JobResult = {
    stdout,
    stderr,
    exit,
    signalled: outcome.signalled,
    tty: (tty ?? terminal) ? outcome.tty : undefined,
    screen,
    exitText: survived ? 'still running' : exitText(exit),
    check: { passed, explain, vacuous },
  };
  if (survived) {
    const message = `${name} is still running: it has become another user, whom txtest may not signal`;
    result.fatal = { code: 'system-error', message, evidence: evidence() };
  } else if (overflowed) {
    const message = `${name} was killed: its ${overflowed} passed the limit of ${terminal?.passedLimit ?? '128 MiB'}`;
    result.fatal = { code: 'limit', message, evidence: evidence() };
  }
  if (outcome.lingered) {
    const message = `${name} exited, but something that it started kept its output open for ${LINGER_MS / 1000}s; later output is lost`;
    result.warning = { code: 'lost-output', message };
  }
  return result;
}

/** In a pipe or under `!`, a shell's line passes although its program never ran. */
function unfoundByShell(stderr: Buffer): Diagnostic | undefined {
  const found = /^\S*sh: (?:(?:line )?\d+: )?(\S+): (?:command )?not found$/m.exec(
    stderr.toString('utf8', 0, 4096),
  );
  return found
    ? {
        code: 'cannot-start',
        message: `the shell did not find ${found[1] ?? ''}, so that never ran`,
        fields: { program: found[1] },
      }
    : undefined;
}
