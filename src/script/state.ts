// Everything that one running script can see and change.
import os from 'node:os';
import path from 'node:path';
import type { Exit } from '../process/backend.js';
import { ProcessScope } from '../process/scope.js';
import type { Log } from '../results/log.js';
import { logOutput } from '../runtime/output.js';
import { shellWords } from '../runtime/shell.js';
import { asBytes, EMPTY, toText } from '../util/bytes.js';
import { CheckFailure, Ended, FileError } from '../util/errors.js';
import { expand } from '../util/expand.js';
import { statFile } from '../util/files.js';
import { WINDOWS } from '../util/platform.js';
import { type Variable, Variables } from '../util/variables.js';
import type { Language, RunningJob, ScriptCommand } from './command.js';
import { startProgram } from './commands/exec.js';
import { readFileOrStream } from './commands/operands.js';
import type { Dialect } from './dialects.js';
import { Jobs } from './jobs.js';
import { runLine } from './line.js';
import type * as api from './plugin/api.js';
import { SectionFiles } from './sections.js';
import { literalWord, type Word } from './syntax/words.js';

export interface ScriptSettings extends Language {
  short: boolean;
  /** Go on after a failing line. */
  continue: boolean;
}

export interface Surroundings {
  /** The test's id. */
  name: string;
  /** The test's file, as messages should call it. */
  file: string;
  workDir: string;
  env: Iterable<Variable>;
  log: Log;
  /** Aborts with a `ScriptError` when the test must fail, and with any other reason when it is called off. */
  signal: AbortSignal;
  /** Accept differing output into `State.expectations` rather than fail. */
  update: boolean;
}

/** See api.ts for the members that it has too. The others are for txtest alone. */
export class ScriptState implements api.State {
  readonly name: string;
  readonly file: string;
  readonly workDir: string;
  readonly env: Variables;
  readonly log: Log;
  readonly signal: AbortSignal;
  readonly processes: ProcessScope;
  readonly jobs = new Jobs(this);
  readonly sections: SectionFiles;
  readonly values = new Map<unknown, unknown>();
  readonly deferred: { action: () => unknown; line: number }[] = [];

  update: boolean;
  dir: string;
  line = 1;
  stdout = EMPTY;
  stderr = EMPTY;
  ttyout = EMPTY;
  /** For the next program. `name` is what the script called it, and `line` is where, unless a condition has hidden its program. */
  input: {
    stdin?: { name: string; data: Buffer; line?: number };
    tty?: { input: Buffer; asStdin: boolean };
  } = {};
  exit?: Exit;
  /** How many commands are running, one inside another, and the outermost. */
  depth = 0;
  unfinishedRuns = 0;
  /** While a project's command runs, its name stands for the command that it replaced. */
  readonly unshadowed = new Map<string, ScriptCommand>();
  call?: { command: string; args: string[] };
  lastProgram?: { line: number; words: Word[] };
  ending?: { kind: 'stop' | 'skip'; reason: string };
  /** The signal kept a line from its end. */
  cancelled = false;
  /** The directory and environment in which the first failure happened. */
  atFailure?: { dir: string; env: Variable[] };

  constructor(
    readonly settings: ScriptSettings,
    { name, file, workDir, env, log, signal, update }: Surroundings,
  ) {
    this.name = name;
    this.file = file;
    this.workDir = this.dir = workDir;
    this.env = new Variables(env);
    this.env.set('PWD', workDir);
    this.log = log;
    this.signal = signal;
    this.processes = new ProcessScope(workDir);
    this.sections = new SectionFiles(workDir);
    this.update = update;
  }

  get dialect(): Dialect {
    return this.settings.dialect;
  }

  get searchPath(): string {
    return this.env.get('PATH') ?? '';
  }

  get status(): number | undefined {
    return this.exit?.code;
  }

  path(name: string): string {
    // Joined to a folder, Node would take it for a file of that name.
    if (WINDOWS && /^nul$/i.test(name)) return os.devNull;
    return !this.dialect.tidiesAbsolutePaths && path.isAbsolute(name) ? name : this.tidyPath(name);
  }

  /** One spelling for each place, without a final slash that would lead through a link. */
  tidyPath(name: string): string {
    return path.resolve(this.dir, name);
  }

  /** The buffer that `name` stands for where a command takes one in place of a file. */
  stream(name: string): Buffer | undefined {
    return name === 'stdout' || name === 'stderr' || name === 'ttyout' ? this[name] : undefined;
  }

  chdir(name: string): void {
    const dir = this.tidyPath(name);
    const stats = statFile(dir);
    if (!stats?.isDirectory())
      throw new FileError(`cannot enter ${name}: ${stats ? 'it is not a directory' : 'it does not exist'}`);
    if (dir !== this.dir) this.log.shell(shellWords(this, ['cd', dir]), true);
    this.dir = dir;
    this.env.set('PWD', dir);
  }

  expand(text: string, literal = false): string {
    return expand(text, this.env.get, literal);
  }

  async read(name: string): Promise<string> {
    return toText(await readFileOrStream(this, name));
  }

  print(stdout: string | Uint8Array, stderr?: string | Uint8Array): void {
    this.stdout = asBytes(stdout);
    this.stderr = asBytes(stderr);
    logOutput(this, { stdout: this.stdout, stderr: this.stderr });
  }

  note(text: string): void {
    this.log.note(text);
  }

  async run(...words: string[]): Promise<void> {
    this.unfinishedRuns++;
    try {
      await runLine(this, words.map(literalWord));
    } finally {
      this.unfinishedRuns--;
    }
  }

  start(program: string, ...args: string[]): Promise<RunningJob> {
    return startProgram(this, [program, ...args], false);
  }

  fail(message: string): never {
    throw new CheckFailure(message);
  }

  skip(reason = ''): never {
    this.ending = { kind: 'skip', reason };
    throw new Ended('the test was skipped');
  }

  defer(action: () => unknown): void {
    this.deferred.push({ action, line: this.line });
  }

  warn(message: string, line = this.line): void {
    this.log.warn(line, this.abbreviate(message));
  }

  /** Writes the work directory as `$WORK`, so that messages are short and the same on every run. */
  abbreviate(text: string): string {
    return text.replaceAll(this.workDir, '$WORK');
  }
}
