// What the formats other than txtar share: running programs, reporting failures, and proposing new text.
import path from 'node:path';
import { comparisonHints, diffEvidence } from '../../match/explain.js';
import type { Exit } from '../../process/backend.js';
import type { TestContext } from '../../runtime/context.js';
import type { JobResult } from '../../runtime/job.js';
import { type ProgramInput, startProgram } from '../../runtime/program.js';
import type { ProposedChange, Proposal } from '../../runtime/updates.js';
import { decodeIfText } from '../../txtar/encoding.js';
import { EMPTY, type LineIndex, toText } from '../../util/bytes.js';
import type { Code } from '../../util/codes.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import { TestError } from '../../util/errors.js';
import { makeFolders, readFile, statFile, withCause, writeFile } from '../../util/files.js';
import { lineIndexOf } from '../../util/line-index.js';
import type { Format, FormatOptions, FormatSettings, Task } from '../format.js';
import { findingsOf } from './findings.js';
import { joinLines, linesOf } from './lines.js';
import { withSetup } from './setup.js';

export interface ProgramOutput {
  exit: Exit;
  stdout: Buffer;
  stderr: Buffer;
}

export interface Mismatch {
  line: number;
  why: Diagnostic;
}

/** Puts `lines` in the place of `count` lines of the test's file, from `line`. */
export interface LineReplacement {
  line: number;
  count: number;
  /** As bytes, each has its newline. */
  lines: string[] | Buffer;
}

/** New lines for the test's file, or the content of a file beside it. A string is why there can be none. */
export type Correction = LineReplacement[] | Extract<ProposedChange, { file: string }> | string;

export interface RunSettings {
  stdin?: ProgramInput['stdin'];
  /** A time-out gives it no grace. */
  killAtOnce?: boolean;
  /** What the log shows in place of a standard error that is not meant for people. */
  readable?: (stderr: Buffer) => Buffer;
}

/**
 * A format whose test is `body`. A test in which no program ran fails, unless it was skipped. `read` is for
 * `txtest check`: it fails, warns and throws as `body` does, but runs nothing.
 */
export function harnessed(
  body: (harness: Harness) => Promise<void>,
  read?: (harness: Harness) => unknown,
): Format {
  return {
    run: (test, task, settings) =>
      withSetup(test, settings, [], async () => {
        const harness = new Harness(test, task, settings);
        await body(harness);
        if (!harness.hasRun && !test.log.hasFailure) throw nothingToRun();
      }),
    check: read && ((task, settings) => findingsOf(task, (test) => read(new Harness(test, task, settings)))),
  };
}

export function nothingToRun(): TestError {
  return new TestError('nothing-to-run', 'the file has nothing to run');
}

/** Whatever `body` throws fails the line of the last `step`, and ends the test. */
export class Harness {
  readonly source: Buffer;
  readonly options: FormatOptions;
  readonly #index: LineIndex;
  readonly #hints = new Set<string>();
  #lines?: string[];
  #hasRun = false;

  constructor(
    readonly test: TestContext,
    readonly task: Task,
    readonly settings: FormatSettings,
  ) {
    this.source = task.source;
    this.options = settings.options;
    this.#index = lineIndexOf(task.source);
    test.log.hintOnFirstFailure(() => this.#hints);
    test.updates.soundness.noteExpected(task.source);
  }

  /** Costly for a file that contains much expected output, which `textLines` reads cheaply. */
  get lines(): string[] {
    return (this.#lines ??= linesOf(toText(this.source)));
  }

  get hasRun(): boolean {
    return this.#hasRun;
  }

  /** For a likely mistake in the options. It is legal, so only the first failure mentions it. */
  hint(text: string): void {
    this.#hints.add(text);
  }

  /** Moves on to a line of the file, and starts its entry in the log. Line 1 may stand for the whole file. */
  step(line: number, source = this.#index.text(line).trim()): void {
    this.test.moveTo(line, source || (line === 1 ? path.basename(this.task.path) : ''));
  }

  /** To be thrown for a line that is not understood. */
  syntaxError(line: number, message: string, ...hints: string[]): TestError {
    return this.errorAt(line, 'syntax', message, ...hints);
  }

  errorAt(line: number, code: Code, message: string, ...hints: string[]): TestError {
    this.step(line);
    return new TestError(code, message, { hints });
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

  /** Runs a program, with its output in the log. How it exits is for the format to judge, but it must start. */
  async run(argv: readonly [string, ...string[]], settings?: RunSettings): Promise<ProgramOutput> {
    const { stopped, stdout, stderr, exit } = await this.runCatching(argv, settings);
    if (stopped) throw stopped.error;
    return { exit: exit as Exit, stdout, stderr };
  }

  /** For a shell that runs many commands: what it printed shows which of them an error belongs to. */
  async runCatching(
    argv: readonly [string, ...string[]],
    { stdin, killAtOnce, readable }: RunSettings = {},
  ): Promise<Pick<JobResult, 'stdout' | 'stderr' | 'exit'> & { stopped?: { error: unknown } }> {
    const { test } = this;
    let result: JobResult | undefined;
    try {
      const job = await startProgram(test, [...argv], { stdin });
      this.#hasRun = true;
      const stop = (): void => {
        if (killAtOnce) job.signal('SIGKILL');
        job.stop();
      };
      result = await test.waitFor({ ...job, stop });
      test.showOutput(readable ? { ...result, stderr: readable(result.stderr) } : result);
      test.checkJob(result);
      // No prefix accepts a failure here: the format judges it.
      test.updates.soundness.noteRead(result.stderr);
      if (job.failedToStart) throw TestError.from(await result.check.explain());
      return result;
    } catch (error) {
      return { stdout: EMPTY, stderr: EMPTY, ...result, stopped: { error } };
    }
  }

  /** Records a failure, and goes on. */
  fail(line: number, why: Diagnostic): void {
    if (line !== this.test.line) this.step(line);
    this.test.fail(TestError.from(why));
  }

  /**
   * Returns whether `update` accepted the correction. If not, the mismatches fail. `output` is what it was made from,
   * and `old` all that the check expects, if that is more than the correction replaces.
   */
  acceptOrFail(
    mismatches: Mismatch[],
    correction: Correction,
    more: Partial<Pick<Proposal, 'output' | 'old'>> = {},
  ): boolean {
    const complete = this.test.updates.propose(
      typeof correction === 'string'
        ? correction
        : { ...this.#proposal(correction), ...more, pathAdvice: 'write a pattern' },
    );
    if (!complete) return true;
    for (const { line, why } of mismatches) this.fail(line, complete(why));
    return false;
  }

  /** The diff of two texts, or of two lists of lines, with a hint if the eye would miss the difference. */
  async difference<Text extends Buffer | string[]>(
    expectedText: Text,
    actualText: Text,
    expectedName: string,
    actualName: string,
    cutLines = 0,
  ): Promise<Pick<Diagnostic, 'code' | 'evidence' | 'hints'>> {
    const [expected, actual] = [bytesOf(expectedText), bytesOf(actualText)];
    const sides = { expected: { name: expectedName }, actual: { name: actualName } };
    return {
      code: 'mismatch',
      evidence: [await diffEvidence(sides, expected, actual, cutLines)],
      hints: comparisonHints(expected, actual),
    };
  }

  /** The absolute path of a file below the work directory, whose folder is made. */
  place(name: string): string {
    const file = this.test.resolve(name);
    if (!file.startsWith(this.test.workDir + path.sep))
      throw new TestError('file-error', `the file ${name} is outside $WORK`);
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

  #proposal(correction: Exclude<Correction, string>): Pick<Proposal, 'text' | 'old' | 'change'> {
    if (!Array.isArray(correction)) {
      const old = this.test.updates.read.get(correction.file) ?? EMPTY;
      return { text: correction.content ?? EMPTY, old, change: () => correction };
    }
    const edits = correction.map(({ line, count, lines }) => ({
      start: this.#index.start(line),
      end: this.#index.start(line + count),
      text: bytesOf(lines),
    }));
    return {
      text: joined(edits.map(({ text }) => text)),
      old: joined(edits.map(({ start, end }) => this.source.subarray(start, end))),
      change: () => ({ edits }),
    };
  }
}

/** One large text is not copied. */
function joined(all: Buffer[]): Buffer {
  const texts = all.filter(({ length }) => length > 0);
  return (texts.length === 1 && texts[0]) || Buffer.concat(texts);
}

function bytesOf(text: Buffer | string[]): Buffer {
  return Array.isArray(text) ? joinLines(text) : text;
}
