// Runs lines of script: those of a test, of a set-up archive and of a project's commands.
import os from 'node:os';
import path from 'node:path';
import { hasFolder } from '../process/lookup.js';
import type { TestContext } from '../runtime/context.js';
import { succeeded } from '../runtime/job.js';
import { logOutput } from '../runtime/output.js';
import { EMPTY } from '../util/bytes.js';
import { deferredMessage, type Diagnostic, reworded } from '../util/diagnostic.js';
import { CheckFailure, FileError, Skipped, TestError } from '../util/errors.js';
import { yieldIfDue } from '../util/event-loop.js';
import type { Lookup } from '../util/expand.js';
import { WINDOWS } from '../util/platform.js';
import type { ScriptCommand, ScriptSettings, ScriptState } from './command.js';
import { misplacedXfail } from './commands/running.js';
import { findCondition } from './conditions/index.js';
import type { Dialect } from './dialects.js';
import { checkShape, findCommand, withUsage } from './invocation.js';
import { Jobs } from './jobs.js';
import { judge } from './judge.js';
import { absentAfter, absentStreamRead } from './lint/absent-streams.js';
import { isPause, streamRead } from './lint/arguments.js';
import { filesLeftBehind, NO_COMMAND, outputNotYetThere, wordHints } from './lint/hints.js';
import { isUpdatable, lookAhead } from './look-ahead.js';
import { unexpandedGlob } from './lint/shell-mistakes.js';
import { LineWatch } from './lint/watch.js';
import { UnseenTerminal } from './lint/unseen-terminal.js';
import { SectionFiles } from './sections.js';
import { Streams } from './streams.js';
import { parseStatement, type Statement } from './syntax/statement.js';
import { expandWord, isBlank, splitWords, type Word } from './syntax/words.js';
import { ExpectedFailure } from './xfail.js';

const MAX_DEPTH = 32;

export class Interpreter implements ScriptState {
  readonly streams = new Streams();
  readonly jobs: Jobs;
  readonly sections: SectionFiles;
  readonly dialect: Dialect;
  readonly watch: LineWatch;
  readonly shellMistakes: Diagnostic[] = [];
  /** `eventually` runs a line many times, and it gets each warning once. */
  readonly #warned = new Set<string>();
  readonly #unseen = new UnseenTerminal();
  #origin?: string;
  /** While a project's command runs, its name stands for the command that it replaced. */
  readonly #unshadowed = new Map<string, ScriptCommand>();
  #isStopped = false;
  /** A deferred command of a skipped test is running. */
  #outlastsSkip = false;
  /** How many commands are running, one inside another, and the outermost. */
  #depth = 0;
  #call?: { command: string; args: string[] };
  #lastProgram?: { line: number; words: Word[] };
  /** The test's own script, while it runs. */
  #lines?: string[];
  #xfail?: ExpectedFailure;

  constructor(
    readonly test: TestContext,
    readonly settings: ScriptSettings,
  ) {
    this.dialect = settings.dialect;
    this.jobs = new Jobs(test, this.streams);
    this.sections = new SectionFiles(test.workDir);
    this.watch = new LineWatch(this);
  }

  /** Runs a test's own script, and records its failures. */
  async runScript(script: string): Promise<void> {
    const lines = (this.#lines = script.split('\n'));
    this.watch.declared.add(lines);
    await this.#runLines(lines);
    this.#lines = undefined;
    this.#xfail?.end(lines);
  }

  async #runLines(lines: string[]): Promise<void> {
    const { test } = this;
    let hasCommand = false;
    let comment: string[] = [];
    for (const [index, source] of lines.entries()) {
      if (source.startsWith('#')) comment.push(source.slice(1).trim());
      else if (comment.length > 0) test.log.phase(comment.splice(0).join('\n'));
      if (isBlank(source)) continue;

      comment = [];
      hasCommand = true;
      this.#startLine(index + 1, source);
      let words: Word[] = [];
      try {
        words = splitWords(source, { spans: true });
        await this.runLine(words);
        test.signal.throwIfAborted();
      } catch (error) {
        if (error instanceof Skipped) return;
        const verdict = this.#xfail?.judge(error, this.streams.stderr, () => this.watch.misnamedFile(lines));
        if (verdict?.kind === 'accepted') return;
        const hints = [...this.#hintsFor(words, lines[index + 1]), ...(verdict ? [verdict.hint] : [])];
        test.fail(error, { ...this.#call, hints });
        if (!test.settings.continue && isUpdatable(error)) await lookAhead(this, lines);
        if (!test.settings.continue || test.signal.aborted) return;
      }
      if (this.hasEnded) return;
    }
    const unread = this.streams.unreadLine;
    if (unread)
      test.warn(
        { code: 'unused-input', message: 'no program reads this: stdin comes before its program' },
        unread,
      );
    if (!hasCommand && !this.settings.isSetupOnce) test.warn(NO_COMMAND, 1);
  }

  async runLine(words: Word[], lookup: Lookup = this.test.env.get): Promise<void> {
    const { test } = this;
    const turn = yieldIfDue();
    if (turn) await turn;
    test.signal.throwIfAborted();

    const statement = parseStatement(words, lookup);
    const { vocabulary } = this.settings;
    for (const { name, wanted } of statement.conditions) {
      const question = findCondition(vocabulary, name, (warning) => test.warn(warning));
      if ((await question(this)) === wanted) continue;
      test.log.note('condition not met');
      const hidden = vocabulary.commands.get(statement.name);
      if (!(hidden && 'run' in hidden)) this.streams.noteHiddenProgram();
      return;
    }
    if (this.#depth === 0) this.#call = { command: statement.name, args: [] };
    const command =
      this.#unshadowed.get(statement.name) ?? findCommand(vocabulary, statement, test.searchPath);
    if (this.#depth === MAX_DEPTH)
      throw new TestError('limit', `commands call each other more than ${MAX_DEPTH} deep`);
    this.#depth++;
    try {
      await this.#runCommand(command, statement, lookup);
    } catch (error) {
      throw withUsage(error, statement.name, command);
    } finally {
      this.#depth--;
    }
  }

  defer(action: () => Promise<void>): void {
    const { test } = this;
    const { line, source } = test;
    const [origin, unshadowed] = [this.#origin, [...this.#unshadowed]];
    const run = async (): Promise<void> => {
      test.moveTo(line, source);
      this.resume();
      this.#outlastsSkip = test.isSkipped;
      this.#origin = origin;
      this.#unshadowed.clear();
      for (const [name, command] of unshadowed) this.#unshadowed.set(name, command);
      await action().catch((error: unknown) => {
        throw origin && error instanceof TestError ? error.placeAt(origin) : error;
      });
    };
    test.defer(run, { isCommand: true });
  }

  /**
   * Runs the deferred commands, and ends the jobs that are left. Where the dialect says so, each must have ended as its
   * prefix says.
   */
  async closeJobs(): Promise<void> {
    const { test } = this;
    await test.runDeferredCommands();
    this.#unseen.warnIfPassing(test);
    const moment = test.isSkipped ? 'skip' : 'end';
    if (test.log.hasFailure || test.isXfailed || test.signal.aborted || this.dialect.checksJobsAt !== moment)
      return this.jobs.close();
    const hints = [
      `the job was still running or not waited for at the ${moment}; wait for it, or start it with ! or ?`,
    ];
    return this.jobs.close((line, error) =>
      test.fail(error, { line: test.isSkipped ? test.line : line, hints }),
    );
  }

  /** After a part of the set-up, whose `stop` ends only that part. */
  resume(): void {
    this.#isStopped = false;
    this.#lastProgram = undefined;
  }

  get hasEnded(): boolean {
    return this.#isStopped || (this.test.isSkipped && !this.#outlastsSkip);
  }

  stop(): void {
    this.#isStopped = true;
  }

  expectFailure(reason: string): void {
    if (!this.#lines || this.settings.isSetupOnce) throw misplacedXfail();
    this.#xfail ??= new ExpectedFailure(this.test, reason);
  }

  get linesToCome(): readonly string[] {
    return this.#lines?.slice(this.test.line) ?? [];
  }

  path(name: string): string {
    // Joined to a folder, Node would take it for a file of that name.
    if (WINDOWS && /^nul$/i.test(name)) return os.devNull;
    return !this.dialect.tidiesAbsolutePaths && path.isAbsolute(name) ? name : this.test.resolve(name);
  }

  print(stdout: Buffer, stderr = EMPTY): void {
    this.streams.print(stdout, stderr);
    logOutput(this.test.log, { stdout, stderr });
  }

  withCommand(name: string, command: ScriptCommand | undefined, action: () => Promise<void>): Promise<void> {
    if (command) this.#unshadowed.set(name, command);
    return action().finally(() => this.#unshadowed.delete(name));
  }

  async withOrigin(origin: string, action: () => Promise<void>): Promise<void> {
    const outer = this.#origin;
    this.#origin = origin;
    try {
      await action();
    } finally {
      this.#origin = outer;
    }
  }

  #warn(warning: Diagnostic): void {
    const origin = this.#origin;
    const placed = origin ? reworded(warning, (text) => `${origin}: ${text}`) : warning;
    const key = `${this.test.line} ${placed.message}`;
    if (this.#warned.has(key)) return;
    this.#warned.add(key);
    if (placed.code === 'shell-mistake') this.shellMistakes.push(placed);
    this.test.warn(placed);
  }

  #startLine(line: number, source: string): void {
    this.#call = undefined;
    this.test.moveTo(line, source.trim());
  }

  async #runCommand(command: ScriptCommand, statement: Statement, lookup: Lookup): Promise<void> {
    const { test, dialect } = this;
    const { name, expect, jobName } = statement;
    const isOutermost = this.#depth === 1;
    const words = checkShape(command, statement, dialect);
    const literalAt = dialect.literalVariables ? command.patternAt?.(words.length) : undefined;
    const args = words.map((word, index) => expandWord(word, lookup, index === literalAt));
    if (isOutermost) this.#call = { command: name, args: [...args] };
    const isOwn = isOutermost && !this.#origin;
    const mistakes = this.watch.before({ statement, command, words, args, lookup, isOwn });
    for (const mistake of mistakes) this.#warn(mistake);
    const { isCleared } = this.streams;
    const stream = isCleared && this.jobs.select().length > 0 && streamRead(command, args);
    const absent = stream ? outputNotYetThere(stream) : absentStreamRead(command, args, this.streams.absent);
    if (absent) this.#warn(absent);
    this.streams.expectAbsent(absentAfter(command, args));
    const isOwnLine = this.#lines !== undefined && !this.settings.isSetupOnce;
    this.#unseen.see(statement, command, args, isOwnLine ? test.line : undefined);

    if ('start' in command) {
      // Without `!` the line fails, and gets the same words as a hint.
      if (expect === 'failure')
        for (const message of filesLeftBehind(test, args.filter(hasFolder)))
          test.warn({ code: 'cannot-fail', message });
      if (jobName && this.jobs.has(jobName))
        throw new TestError('job', `a background job is already called ${jobName}`);
      this.#lastProgram = { line: test.line, words: isOutermost ? words : [] };
      const job = await command.start(this, args, jobName !== undefined);
      if (jobName === undefined || job.failedToStart) await this.jobs.finish(job, expect);
      else this.jobs.leave({ job, expect, line: test.line, name: jobName, origin: this.#origin });
      if (isCleared && isPause(command, args)) this.streams.keepCleared();
      const glob =
        mistakes.length === 0 && expect !== 'success' && unexpandedGlob(words, this.streams.stderr);
      if (glob) this.#warn(glob);
      return;
    }
    // The job that a command leaves in the background takes the line's prefix with it.
    if ('compose' in command && jobName !== undefined)
      return command.compose(this, { args, words, lookup, expect, jobName });

    let check = succeeded(name);
    const resumeUpdates = expect === 'success' ? undefined : test.updates.pause();
    try {
      if ('compose' in command) await command.compose(this, { args, words, lookup, expect });
      else check = (await command.run(this, args, expect)) ?? check;
    } catch (error) {
      const allowsFileErrors = expect === 'either' || dialect.negatesFileErrors;
      if (
        expect === 'success' ||
        !(error instanceof CheckFailure || (error instanceof FileError && allowsFileErrors))
      )
        throw error;
      test.log.note(deferredMessage(reworded(error.diagnostic, test.abbreviate)));
      check = {
        passed: false,
        explain: () => error.diagnostic,
        vacuous: error instanceof CheckFailure ? error.vacuous : undefined,
      };
    } finally {
      resumeUpdates?.();
    }
    if (!this.hasEnded) await judge(test, expect, await this.watch.after(command, check));
  }

  #hintsFor(words: Word[], nextLine = ''): string[] {
    const { test } = this;
    const hints = wordHints(test, words);
    if (!this.#lastProgram) return hints;
    const { line, words: programWords } = this.#lastProgram;
    // A mistake on a program's line often shows only in a check that follows it.
    if (line !== test.line)
      return [...hints, ...wordHints(test, programWords).map((hint) => `line ${line}: ${hint}`)];
    const status = this.streams.exit?.code;
    const isExpected = status && nextLine.trim() === `status ${status}`;
    return isExpected ? [...hints, 'a program that is meant to fail needs ! before it'] : hints;
  }
}
