// Takes a test through its set-up, its script and its end. It knows nothing of files on disk, suites or reports.
import { outputBoxes } from '../runtime/output.js';
import { untilAborted } from '../util/cancel.js';
import { Ended, TestError } from '../util/errors.js';
import { statFile } from '../util/files.js';
import { messageOf } from '../util/text.js';
import { runLine } from './line.js';
import { statusHints, wordHints } from './lint/hints.js';
import type { ScriptState } from './state.js';
import { isBlank, splitWords, type Word } from './syntax/words.js';

/** Records what `test` throws on the state's current line, and leaves no process behind. */
export async function execute(state: ScriptState, test: () => Promise<void>): Promise<void> {
  state.signal.addEventListener('abort', state.jobs.stop);
  try {
    await test().catch((error: unknown) => {
      if (!(error instanceof Ended)) recordFailure(state, state.line, error);
    });
    await closeJobs(state);
    for (let deferred; (deferred = state.deferred.pop());) {
      const { action, line } = deferred;
      await untilAborted(state.signal, action, true).catch((error: unknown) => {
        state.log.fail(line, { message: `a deferred action failed: ${messageOf(error)}` });
      });
    }
  } finally {
    state.processes.destroy();
  }
}

export async function runScript(state: ScriptState, script: string): Promise<void> {
  let hasCommand = false;
  let comment: string[] = [];
  const lines = script.split('\n');
  for (const [index, source] of lines.entries()) {
    if (source.startsWith('#')) comment.push(source.slice(1).trim());
    else if (comment.length > 0) state.log.phase(comment.splice(0).join('\n'));
    if (isBlank(source)) continue;

    comment = [];
    hasCommand = true;
    state.line = index + 1;
    state.call = undefined;
    state.log.step(state.line, source.trim());
    let words: Word[] = [];
    let held = true;
    try {
      words = splitWords(source);
      await runLine(state, words);
      state.signal.throwIfAborted();
    } catch (error) {
      if (error instanceof Ended) return;
      held = false;
      recordFailure(state, state.line, error, [
        ...wordHints(state, words),
        ...statusHints(state, lines[index + 1]),
      ]);
    }
    if (state.ending || (!held && (!state.settings.continue || state.signal.aborted))) return;
  }
  const unread = state.input.stdin?.line;
  if (unread) state.warn('no program reads this: stdin comes before its program', unread);
  if (!hasCommand) state.warn('the script has no command, so it tests nothing', 1);
}

async function closeJobs(state: ScriptState): Promise<void> {
  const healthy = state.log.failures.length === 0 && !state.signal.aborted;
  const moment = state.ending?.kind === 'skip' ? 'skip' : 'end';
  if (!healthy || state.dialect.checksJobsAt !== moment) return state.jobs.close();
  const hint = `the job was still running or not waited for at the ${moment}; wait for it, or start it with ! or ?`;
  state.lastProgram = state.call = undefined;
  return state.jobs.close((line, error) =>
    recordFailure(state, moment === 'skip' ? state.line : line, error, [hint]),
  );
}

export function recordFailure(state: ScriptState, line: number, error: unknown, slips: string[] = []): void {
  const { lastProgram } = state;
  const cause: unknown = state.signal.aborted ? state.signal.reason : error;
  state.cancelled ||= state.signal.aborted;
  // A test that is called off has not failed.
  if (state.signal.aborted && !(cause instanceof TestError)) return;

  const why =
    cause instanceof TestError ? cause.explain() : { message: messageOf(cause), hints: thrownAt(cause) };
  const hints = [...(why.hints ?? []), ...slips];
  // A slip on a program's line often shows only in a check that follows it.
  if (lastProgram && lastProgram.line !== line) {
    hints.push(...wordHints(state, lastProgram.words).map((hint) => `line ${lastProgram.line}: ${hint}`));
  }
  if (!statFile(state.workDir)) hints.unshift('the work directory has been removed');
  if (why.timedOut && lastProgram?.line === line) why.evidence = outputBoxes(state, state);
  state.atFailure ??= { dir: state.dir, env: state.env.entries() };
  state.log.fail(line, {
    ...why,
    ...state.call,
    message: state.abbreviate(why.message),
    hints: hints.length > 0 ? hints.map((hint) => state.abbreviate(hint)) : undefined,
  });
}

/** An error that is not the script's comes from a plugin, whose author needs its place. */
function thrownAt(error: unknown): string[] {
  const frame = error instanceof Error ? /^ +(at (?!.*\bnode:).*)$/m.exec(error.stack ?? '')?.[1] : undefined;
  return frame ? [`thrown ${frame}`] : [];
}
