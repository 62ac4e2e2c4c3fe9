// What the formats other than txtar share: running programs, reporting failures, and accepting new text.
import path from 'node:path';
import type { Exit } from '../../process/backend.js';
import type { Explanation } from '../../results/types.js';
import { comparisonHints, diffEvidence } from '../../runtime/mismatch.js';
import { recordFailure } from '../../script/engine.js';
import type { ScriptState } from '../../script/state.js';
import { EMPTY, toText } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import { makeFolders, readFile, statFile, withCause, writeFile } from '../../util/files.js';
import type { Format, FormatOptions, FormatSettings, Task } from '../format.js';
import { joinLines, linesOf } from './lines.js';
import { decodeIfText, type Proposal, Revision } from './revision.js';
import { inWorkDir } from './setup.js';

export interface ProgramOutput {
  exit: Exit;
  stdout: Buffer;
  stderr: Buffer;
}

export interface Mismatch {
  line: number;
  why: Explanation;
}

/** A format whose test is `body`. A test in which no program ran fails, unless it was skipped. */
export function harnessed(body: (harness: Harness) => Promise<void>): Format {
  return {
    async run(source, task, settings) {
      let harness: Harness | undefined;
      const { skipped, cancelled, atFailure } = await inWorkDir(task, settings, [], async (state) => {
        await body((harness = new Harness(state, source, task, settings)));
        if (!harness.hasRun && state.log.failures.length === 0)
          throw new TestError('the file has nothing to run');
      });
      const [failure] = task.log.failures;
      if (failure)
        for (const slip of harness?.slips ?? []) (failure.hints ??= []).push(task.log.cleanLine(slip));
      return { skipped, cancelled, atFailure, ...harness?.revision.outcome(harness.lines) };
    },
  };
}

/** Whatever `body` throws fails the line of the last `step`, and ends the test. */
export class Harness {
  hasRun = false;
  readonly lines: string[];
  readonly options: FormatOptions;
  readonly revision: Revision;
  /** Likely slips in the options. They are legal, so only the first failure mentions them. */
  readonly slips = new Set<string>();

  constructor(
    readonly state: ScriptState,
    readonly source: Buffer,
    readonly task: Task,
    readonly settings: FormatSettings,
  ) {
    this.lines = linesOf(toText(source));
    this.options = settings.options;
    this.revision = new Revision(task.companions);
  }

  /** Moves on to a line of the file, and starts its entry in the log. Line 1 may stand for the whole file. */
  step(line: number, source = this.lines[line - 1]?.trim()): void {
    this.state.line = line;
    this.state.log.step(line, source || (line === 1 ? path.basename(this.task.path) : ''));
  }

  /** To be thrown for a line that is not understood. */
  refusal(line: number, message: string, ...hints: string[]): TestError {
    this.step(line);
    return new TestError(message, { hints });
  }

  /** Puts what `read` throws on that line. */
  reading<T>(line: number, read: () => T): T {
    try {
      return read();
    } catch (error) {
      this.step(line);
      throw error;
    }
  }

  /**
   * Runs a program as `? exec` does, with its output in the log. One that cannot start fails the line.
   * With `killAtOnce`, a time-out gives it no grace.
   */
  async run(
    argv: readonly [string, ...string[]],
    { stdin, killAtOnce }: { stdin?: { name: string; data: Buffer }; killAtOnce?: boolean } = {},
  ): Promise<ProgramOutput> {
    const { state } = this;
    state.input = { stdin };
    state.lastProgram = { line: state.line, words: [] };
    state.stdout = state.stderr = EMPTY;
    const job = await state.start(...argv);
    this.hasRun = true;
    // A death by a signal is for the format to judge, so the warning that `?` would give is dropped.
    const done = job.done.then((result) => ({
      ...result,
      verdict: { ...result.verdict, vacuous: undefined },
    }));
    const stop = (): void => {
      if (killAtOnce) job.signal('SIGKILL');
      job.stop();
    };
    await state.jobs.finish({
      job: { ...job, done, stop },
      expect: job.failedToStart ? 'success' : 'either',
      line: state.line,
      name: '',
    });
    return { exit: state.exit as Exit, stdout: state.stdout, stderr: state.stderr };
  }

  /** Records a failure, and goes on. */
  fail(line: number, why: Explanation): void {
    if (line !== this.state.line) this.step(line);
    recordFailure(this.state, line, new TestError(why.message, why));
  }

  /**
   * Under `update` makes the change, after which the test is run again before anything is written. Otherwise
   * fails. A string in its place is why there can be none. Resolves to whether it was made.
   */
  async acceptOrFail(mismatches: Mismatch[], change: Proposal | string): Promise<boolean> {
    const obstacle = typeof change === 'string' ? change : this.obstacleTo(change);
    if (this.state.update && !obstacle && typeof change !== 'string') {
      await this.revision.add(change);
      return true;
    }
    const hints = obstacle ? [`update cannot accept this output: ${obstacle}`] : [];
    for (const { line, why } of mismatches)
      this.fail(line, { ...why, hints: [...(why.hints ?? []), ...hints], updatable: !obstacle || undefined });
    return false;
  }

  /** The diff of two texts, or of two lists of lines, with a hint if the eye would miss the difference. */
  async difference<Text extends Buffer | string[]>(
    expectedText: Text,
    actualText: Text,
    expectedName: string,
    actualName: string,
  ): Promise<Pick<Explanation, 'evidence' | 'hints'>> {
    const bytesOf = (text: Buffer | string[]): Buffer => (Array.isArray(text) ? joinLines(text) : text);
    const [expected, actual] = [bytesOf(expectedText), bytesOf(actualText)];
    const { evidence, hints } = await diffEvidence(
      this.state,
      [expected, expectedName],
      [actual, actualName],
    );
    return { evidence, hints: [...comparisonHints(this.state, expected, actual, false), ...hints] };
  }

  containsSecret(bytes: Buffer): boolean {
    return this.state.log.settings.redactor.bytes(bytes) !== bytes;
  }

  /** The absolute path of a file below the work directory, whose folder is made. */
  place(name: string): string {
    const file = this.state.tidyPath(name);
    if (!file.startsWith(this.state.workDir + path.sep))
      throw new TestError(`the file ${name} is outside $WORK`);
    withCause(`cannot make the directory for ${name}`, () => makeFolders(path.dirname(file)));
    return file;
  }

  /** Writes a file below the work directory, and resolves to its path. */
  async write(name: string, data: Buffer): Promise<string> {
    const file = this.place(name);
    await writeFile(file, name, data);
    return file;
  }

  /** Where commands can read the test: in its place, among its neighbours, or else in a copy. */
  async testFile(): Promise<string> {
    const { path: file } = this.task;
    const name = path.basename(file);
    const onDisk = statFile(file)?.isFile() ? await readFile(file, name) : undefined;
    if (onDisk && decodeIfText(onDisk).clean.equals(this.source)) return file;
    return this.write(name.replace(/[<>]/g, ''), this.source);
  }

  private obstacleTo(change: Proposal): string | undefined {
    const text = Array.isArray(change) ? joinLines(change.flatMap(({ lines }) => lines)) : change.text;
    if (text && this.containsSecret(text)) return 'it holds a secret';
    // The next run has another.
    return text?.includes(this.state.workDir) ? 'it names the work directory; write a pattern' : undefined;
  }
}
