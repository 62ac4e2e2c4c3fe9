// Takes one test from its file to its result.
import { Log } from '../results/log.js';
import type { Scene, Status, TestResult } from '../results/types.js';
import { readFile } from '../script/files.js';
import { EMPTY } from '../txtar/bytes.js';
import { decode } from '../txtar/encoding.js';
import { type Attempt, attemptTest, type Context, failedAttempt } from './attempt.js';
import type { TestFile } from './select.js';
import { updateTest } from './update.js';

/** Never rejects. The work directory of a failed test stays, as its scene. */
export async function runTest(
  context: Context,
  test: TestFile,
): Promise<{ result: TestResult; scene?: Scene }> {
  const { options } = context;
  const started = performance.now();
  let script = EMPTY;
  let attempt: Attempt & { updated?: boolean };
  try {
    const { source } = test;
    script = typeof source === 'string' ? await readFile(source, test.path) : source;
    attempt =
      options.update && typeof source === 'string'
        ? await updateTest(context, test, source, script)
        : await attemptTest(context, test, decode(script).clean, false);
  } catch (error) {
    attempt = failedAttempt(new Log(context.logSettings), error);
  }

  const { log, workDir } = attempt;
  const status = statusOf(attempt);
  const reason =
    status === 'not-run' ? String(context.interrupt.reason) : status === 'skipped' && attempt.skipped;
  const result: TestResult = {
    ...blankResult(test, status),
    durationMs: Math.round(performance.now() - started),
    failures: log.failures,
    warnings: log.warnings,
    reason: reason ? log.cleanLine(reason) : undefined,
    log: log.finish(attempt.cutShort ?? false),
    workDir: options['keep-work'] ? workDir : undefined,
    updated: attempt.updated,
  };
  if (workDir && status === 'failed' && options.bundle) {
    return { result, scene: { script, workDir, dir: workDir, env: [], ...attempt.atFailure } };
  }
  if (workDir) await context.workDirs.discard(workDir);
  return { result };
}

export function blankResult({ id, file, path }: Omit<TestFile, 'source'>, status: Status): TestResult {
  return {
    id,
    file,
    path: path === file ? undefined : path,
    status,
    durationMs: 0,
    failures: [],
    warnings: [],
  };
}

function statusOf({ log, cutShort, skipped }: Attempt): Status {
  if (log.failures.length > 0) return 'failed';
  if (cutShort) return 'not-run';
  return skipped === undefined ? 'passed' : 'skipped';
}
