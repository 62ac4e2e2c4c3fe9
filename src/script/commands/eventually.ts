// The `eventually` command.
import { setTimeout as sleep } from 'node:timers/promises';
import { parseDuration } from '../../util/duration.js';
import { CheckFailure, FileError, UsageError } from '../../util/errors.js';
import type { ScriptCommand } from '../command.js';

const FLAG = '-timeout=';
const DEFAULT = '10s';
const [FIRST_WAIT_MS, LONGEST_WAIT_MS] = [10, 250];

export const eventually: ScriptCommand = {
  usage: '[-timeout=duration] command...',
  summary: 'repeat a command until it passes',
  arity: [1, Infinity],
  role: 'prints',
  vet: parseDeadline,
  wraps: (args) => (args[0]?.startsWith(FLAG) ? 1 : 0),
  async compose(state, { args, words, lookup, jobName }) {
    if (jobName !== undefined) throw new UsageError('it cannot run in the background');
    const { text, ms, skipped } = parseDeadline(args);
    const deadline = performance.now() + ms;
    const restoreInput = state.streams.saveInput();
    for (let wait = FIRST_WAIT_MS; ; wait = Math.min(2 * wait, LONGEST_WAIT_MS)) {
      const isLast = performance.now() >= deadline;
      const forget = state.test.log.checkpoint();
      const forgetErrors = state.test.updates.soundness.checkpoint();
      restoreInput();
      // Early output is not the output to accept.
      const resumeUpdates = isLast ? undefined : state.test.updates.pause();
      try {
        await state.runLine(words.slice(skipped), lookup);
        return;
      } catch (error) {
        if (!(error instanceof CheckFailure || error instanceof FileError)) throw error;
        if (isLast) throw error.placeAt(`still after ${text}`);
      } finally {
        resumeUpdates?.();
      }
      await sleep(Math.max(0, Math.min(wait, deadline - performance.now())), undefined, {
        signal: state.test.signal,
      });
      forget();
      forgetErrors();
    }
  },
};

function parseDeadline(args: string[]): { text: string; ms: number; skipped: number } {
  const skipped = args[0]?.startsWith(FLAG) ? 1 : 0;
  const text = skipped ? (args[0]?.slice(FLAG.length) ?? '') : DEFAULT;
  const ms = parseDuration(text);
  if (ms === undefined) throw new UsageError(`invalid duration ${text}`, text);
  if (args.length === skipped) throw new UsageError();
  return { text, ms, skipped };
}
