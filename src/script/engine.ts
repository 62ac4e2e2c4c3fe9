// Runs a script line by line. It knows nothing of files on disk, suites or reports.
import { messageOf } from '../results/text.js';
import type { Command, Verdict } from './command.js';
import { findCondition } from './conditions.js';
import { FileError, ScriptError } from './errors.js';
import { outputBoxes } from './excerpt.js';
import { statFile } from './files.js';
import { checkShape, findCommand, withUsage } from './invocation.js';
import { judge } from './judge.js';
import { pause } from './pace.js';
import { wordSlips } from './slips.js';
import type { State } from './state.js';
import { parseStatement, type Statement } from './statement.js';
import { expandWord, splitWords, type Word } from './words.js';

/** Records failures in the state's log, and leaves no process behind. */
export async function execute(state: State, script: string): Promise<void> {
  state.signal.addEventListener('abort', state.jobs.stop);
  try {
    await new Execution(state).run(script.split('\n'));
  } finally {
    state.processes.destroy();
  }
}

class Execution {
  private words: Word[] = [];
  /** A slip on a program's line often shows only in a check that follows it. */
  private lastProgram?: { line: number; words: Word[] };

  constructor(private readonly state: State) {}

  async run(lines: string[]): Promise<void> {
    const { state } = this;
    let hasCommand = false;
    let comment: string[] = [];
    for (const [index, source] of lines.entries()) {
      if (source.startsWith('#')) comment.push(source.slice(1).trim());
      else if (comment.length > 0) state.log.phase(comment.splice(0).join('\n'));
      if (/^[ \t\r]*(?:#|$)/.test(source)) continue;

      hasCommand = true;
      comment = [];
      state.line = index + 1;
      state.log.step(state.line, source.trim());
      try {
        await this.runLine(source);
        state.signal.throwIfAborted();
      } catch (error) {
        this.fail(state.line, error);
        if (!state.settings.continue || state.signal.aborted) break;
      }
      if (state.ending) break;
    }
    if (!hasCommand) state.warn('the script has no command, so it tests nothing', 1);
    await this.closeJobs();
  }

  private async runLine(source: string): Promise<void> {
    const { state } = this;
    this.words = [];
    const turn = pause();
    if (turn) await turn;
    state.signal.throwIfAborted();

    this.words = splitWords(source);
    const statement = parseStatement(this.words, state.env.get);
    for (const { name, wanted } of statement.conditions) {
      if (
        (await findCondition(state.settings.vocabulary, name, (message) => state.warn(message))(state)) ===
        wanted
      )
        continue;
      state.log.note('condition not met');
      return;
    }
    const command = findCommand(state.settings.vocabulary, statement.name, state.searchPath);
    await withUsage(statement.name, command, () => this.runCommand(command, statement));
  }

  private async runCommand(command: Command, statement: Statement): Promise<void> {
    const { state } = this;
    const { name, expect, jobName } = statement;
    const words = checkShape(command, statement, state.dialect);
    const literalAt = state.dialect.literalVariables ? command.patternAt?.(words.length) : undefined;
    const args = words.map((word, index) => expandWord(word, state.env.get, index === literalAt));

    if ('start' in command) {
      if (jobName && state.jobs.has(jobName))
        throw new ScriptError(`a background job is already called ${jobName}`);
      this.lastProgram = { line: state.line, words: this.words };
      const job = await command.start(state, args, jobName !== undefined);
      const started = { job, expect, line: state.line, name: jobName ?? '' };
      if (jobName === undefined || job.stillborn) await state.jobs.finish(started);
      else state.jobs.leave(started);
      return;
    }

    let verdict: Verdict;
    try {
      verdict = (await command.run(state, args, expect)) ?? {
        holds: true,
        explain: () => ({ message: `${name} succeeded, but ! says that it must fail` }),
      };
    } catch (error) {
      const excused = expect === 'either' || (expect === 'failure' && state.dialect.negatesFileErrors);
      if (!(error instanceof FileError && excused)) throw error;
      state.log.note(state.abbreviate(error.message));
      return;
    }
    await judge(state, expect, verdict, state.line);
  }

  private async closeJobs(): Promise<void> {
    const { state } = this;
    const healthy = state.log.failures.length === 0 && !state.signal.aborted;
    const moment = state.ending?.kind === 'skip' ? 'skip' : 'end';
    if (!healthy || state.dialect.checksJobsAt !== moment) return state.jobs.close();
    const hint = `the job was still running or not waited for at the ${moment}; wait for it, or start it with ! or ?`;
    this.words = [];
    this.lastProgram = undefined;
    return state.jobs.close((line, error) => {
      this.fail(moment === 'skip' ? state.line : line, error, [hint]);
    });
  }

  private fail(line: number, error: unknown, extraHints: string[] = []): void {
    const { state, lastProgram } = this;
    const cause: unknown = state.signal.aborted ? state.signal.reason : error;
    state.cutShort ||= state.signal.aborted;
    // A test that is called off has not failed.
    if (state.signal.aborted && !(cause instanceof ScriptError)) return;

    const why = cause instanceof ScriptError ? cause.explain() : { message: messageOf(cause) };
    const hints = [...(why.hints ?? []), ...extraHints, ...wordSlips(state, this.words)];
    if (lastProgram && lastProgram.line !== line) {
      hints.push(...wordSlips(state, lastProgram.words).map((hint) => `line ${lastProgram.line}: ${hint}`));
    }
    if (!statFile(state.workDir)) hints.unshift('the work directory has been removed');
    if (why.timedOut && lastProgram?.line === line) why.evidence = outputBoxes(state, state);
    state.atFailure ??= { dir: state.dir, env: state.env.entries() };
    state.log.fail(line, {
      ...why,
      message: state.abbreviate(why.message),
      hints: hints.length > 0 ? hints.map((hint) => state.abbreviate(hint)) : undefined,
    });
  }
}
