// What the formats other than txtar share: running programs, reporting failures, and accepting new text.
import path from 'node:path';
import type { Exit } from '../process/backend.js';
import type { Explanation } from '../results/types.js';
import { recordFailure } from '../script/engine.js';
import { Ended, ScriptError } from '../script/errors.js';
import { makeFolders, readFile, statFile, writeFile } from '../script/files.js';
import { comparisonHints } from '../script/mismatch.js';
import type { State } from '../script/state.js';
import { decode } from '../txtar/encoding.js';
import type { Format, FormatOptions, FormatSettings, Task } from './format.js';
import { inWorkDir } from './preparation.js';

export interface Ran {
  exit: Exit;
  stdout: Buffer;
  stderr: Buffer;
}

/** A format whose test is `body`. A test in which no program ran fails, unless it was skipped. */
export function harnessed(body: (harness: Harness) => Promise<void>): Format {
  return {
    async run(source, task, settings) {
      let harness: Harness | undefined;
      const { skipped, cutShort, atFailure } = await inWorkDir(task, settings, [], async (state) => {
        await body((harness = new Harness(state, source, task, settings)));
        if (!harness.hasRun && state.log.failures.length === 0)
          throw new ScriptError('the file has nothing to run');
      });
      return {
        skipped,
        cutShort,
        atFailure,
        revised: harness?.revised,
        revisedCompanions: harness?.revisedCompanions,
      };
    },
  };
}

/** Whatever `body` throws fails the line of the last `step`, and ends the test. */
export class Harness {
  hasRun = false;
  revised?: Buffer;
  readonly revisedCompanions = new Map<string, Buffer | undefined>();
  readonly options: FormatOptions;

  constructor(
    readonly state: State,
    readonly source: Buffer,
    readonly task: Task,
    readonly settings: FormatSettings,
  ) {
    this.options = settings.options;
  }

  /** Moves on to a line of the file, and starts its entry in the log. */
  step(line: number, source: string): void {
    this.state.line = line;
    this.state.log.step(line, source);
  }

  /** Runs a program as `? exec` does, with its output in the log. One that cannot start fails the line. */
  async run(argv: readonly [string, ...string[]], stdin?: { name: string; data: Buffer }): Promise<Ran> {
    const { state } = this;
    state.input = { stdin };
    state.lastProgram = { line: state.line, words: [] };
    const job = await state.start(...argv);
    this.hasRun = true;
    // A death by a signal is for the format to judge, so the warning that `?` would give is dropped.
    const done = job.done.then((result) => ({
      ...result,
      verdict: { ...result.verdict, hollow: undefined },
    }));
    await state.jobs.finish({
      job: { ...job, done },
      expect: job.stillborn ? 'success' : 'either',
      line: state.line,
      name: '',
    });
    return { exit: state.exit as Exit, stdout: state.stdout, stderr: state.stderr };
  }

  /** Records a failure, and goes on. */
  fail(line: number, why: Explanation): void {
    recordFailure(this.state, line, new ScriptError(why.message, why));
  }

  /** Ends the test as skipped. */
  skip(reason: string): never {
    this.state.ending = { kind: 'skip', reason };
    throw new Ended();
  }

  /** The diff of two texts, with a hint if the eye would miss the difference. */
  async difference(
    expected: Buffer,
    actual: Buffer,
    expectedName: string,
    actualName: string,
  ): Promise<Pick<Explanation, 'evidence' | 'hints'>> {
    const { diffText } = await import('../script/diff.js');
    const { redactor } = this.state.log.settings;
    const [before, after] = [redactor.bytes(expected), redactor.bytes(actual)];
    if (before.equals(after)) return { hints: ['they differ only in a secret, which is hidden'] };
    const title = `- expected (${expectedName})  + actual (${actualName})`;
    return {
      evidence: [{ kind: 'diff', title, text: diffText(before, after) }],
      hints: comparisonHints(this.state, expected, actual, false),
    };
  }

  /** Whether new expected text may be stored: it names no secret, and not the work directory, which will not be there again. */
  canStore(text: Buffer): boolean {
    return this.state.log.settings.redactor.bytes(text) === text && !text.includes(this.state.workDir);
  }

  /** Under `update`: the test's own file should read thus. It is run again before anything is written. */
  revise(source: Buffer): void {
    this.revised = source;
  }

  /** A file beside the test, with LF line ends. Undefined if there is none. */
  async companion(file: string): Promise<Buffer | undefined> {
    const bytes = await this.rawCompanion(file);
    return bytes && decode(bytes).clean;
  }

  /** Under `update`: that file should read thus, or not exist. It keeps its encoding and line ends. */
  async reviseCompanion(file: string, text: Buffer | undefined): Promise<void> {
    const bytes = await this.rawCompanion(file);
    this.revisedCompanions.set(file, text && bytes ? decode(bytes).restore(text) : text);
  }

  /** Writes a file below the work directory, and resolves to its path. */
  async write(name: string, data: Buffer): Promise<string> {
    const file = this.state.tidyPath(name);
    if (!file.startsWith(this.state.workDir + path.sep))
      throw new ScriptError(`the file ${name} is outside $WORK`);
    makeFolders(path.dirname(file));
    await writeFile(file, name, data);
    return file;
  }

  private async rawCompanion(file: string): Promise<Buffer | undefined> {
    if (this.task.companions.has(file)) return this.task.companions.get(file);
    return statFile(file) && readFile(file, path.basename(file));
  }
}
