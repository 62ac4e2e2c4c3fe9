// Everything that one running script can see and change.
import path from 'node:path';
import { ProcessScope } from '../process/scope.js';
import type { Log } from '../results/log.js';
import { EMPTY } from '../txtar/bytes.js';
import type { Language } from './command.js';
import type { Dialect } from './dialects.js';
import { Expectations } from './expected.js';
import { Jobs } from './jobs.js';
import { type Entry, Variables } from './variables.js';

export interface Settings extends Language {
  short: boolean;
  /** Go on after a failing line. */
  continue: boolean;
}

export interface Surroundings {
  /** The test's file, as messages should call it. */
  file: string;
  workDir: string;
  env: Iterable<Entry>;
  log: Log;
  /** Aborts with a `ScriptError` when the test must fail, and with any other reason when it is called off. */
  signal: AbortSignal;
  /** Accept differing output into `State.expectations` rather than fail. */
  update: boolean;
}

export class State {
  readonly file: string;
  readonly workDir: string;
  readonly env: Variables;
  readonly log: Log;
  readonly signal: AbortSignal;
  readonly processes: ProcessScope;
  readonly jobs = new Jobs(this);
  readonly expectations: Expectations;
  readonly update: boolean;

  dir: string;
  line = 1;
  stdout = EMPTY;
  stderr = EMPTY;
  ttyout = EMPTY;
  /** For the next program. `name` is what the script called it. */
  input: { stdin?: { name: string; data: Buffer }; tty?: { input: Buffer; asStdin: boolean } } = {};
  ending?: { kind: 'stop' | 'skip'; reason: string };
  /** The signal kept a line from its end. */
  cutShort = false;
  /** The directory and environment in which the first failure happened. */
  atFailure?: { dir: string; env: Entry[] };

  constructor(
    readonly settings: Settings,
    { file, workDir, env, log, signal, update }: Surroundings,
  ) {
    this.file = file;
    this.workDir = this.dir = workDir;
    this.env = new Variables(env);
    this.env.set('PWD', workDir);
    this.log = log;
    this.signal = signal;
    this.processes = new ProcessScope(workDir);
    this.expectations = new Expectations(workDir);
    this.update = update;
  }

  get dialect(): Dialect {
    return this.settings.dialect;
  }

  get searchPath(): string {
    return this.env.get('PATH') ?? '';
  }

  path(name: string): string {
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

  warn(message: string, line = this.line): void {
    this.log.warn(line, this.abbreviate(message));
  }

  /** Writes the work directory as `$WORK`, so that messages are short and the same on every run. */
  abbreviate(text: string): string {
    return text.replaceAll(this.workDir, '$WORK');
  }
}
