// Takes one test from its file to its result.
import { recordedOptions, rerunFlags } from '../config/rerun.js';
import { maskIfSecret } from '../config/secrets.js';
import { Log } from '../results/log.js';
import type { FailureSnapshot, Status, TestResult } from '../results/types.js';
import type { TestFile } from '../select/select.js';
import { decode } from '../txtar/encoding.js';
import { EMPTY, toText } from '../util/bytes.js';
import { readFile } from '../util/files.js';
import { visible } from '../util/text.js';
import { type Context, type Execution, failedExecution } from './execution.js';
import { listWorkDir } from './listing.js';
import { type Tried, tryTest } from './tries.js';

const MAX_SOURCE = { failed: 256 * 1024, other: 16 * 1024 };

/** Never rejects. The work directory of a failed test stays, as its snapshot. */
export async function runTest(
  context: Context,
  test: TestFile,
): Promise<{ result: TestResult; snapshot?: FailureSnapshot }> {
  const { options } = context;
  const started = performance.now();
  let script = EMPTY;
  let source: Buffer | undefined;
  let tried: Tried;
  try {
    script = typeof test.source === 'string' ? await readFile(test.source, test.path) : test.source;
    tried = await tryTest(context, test, script);
    const isShown =
      options.html !== undefined || tried.attempt.log.failures.length + tried.earlier.length > 0;
    if (isShown) source = decode(tried.updated ?? script).clean;
  } catch (error) {
    tried = { attempt: failedExecution(new Log(context.logSettings), error), earlier: [] };
  }

  const { attempt, earlier } = tried;
  const { log, workDir } = attempt;
  const status = statusOf(attempt);
  const reason =
    status === 'not-run' ? String(context.interrupt.reason) : status === 'skipped' && attempt.skipped;
  const result: TestResult = {
    ...blankResult(test, status),
    startMs: Math.round(started - context.started),
    durationMs: Math.round(performance.now() - started),
    failures: log.failures,
    warnings: log.warnings,
    reason: reason ? log.cleanLine(reason) : undefined,
    log: log.finish(attempt.cancelled ?? false),
    flaky: (status === 'passed' && earlier.length > 0) || undefined,
    earlierTries: earlier.length > 0 ? earlier : undefined,
    workDir: options['keep-work'] ? workDir : undefined,
    updated: tried.updated && true,
    patch: tried.patch,
    flags: log.failures.some(({ updatable }) => updatable)
      ? rerunFlags(options, context.logSettings.redactor)
      : undefined,
    source: source && sourceText(context, source, status === 'failed' || earlier.length > 0),
    listing: workDir && status === 'failed' ? listWorkDir(workDir, (text) => log.cleanLine(text)) : undefined,
  };
  if (workDir && status === 'failed' && options.bundle) {
    const { dir = workDir, env = [] } = attempt.atFailure ?? {};
    return {
      result,
      snapshot: {
        script,
        workDir,
        dir,
        env: env.map(maskIfSecret),
        caseIndex: test.caseIndex,
        options: recordedOptions(options, context.logSettings.redactor),
      },
    };
  }
  if (workDir) await context.workDirs.discard(workDir);
  return { result };
}

export function blankResult({ id, file, path, label }: TestFile, status: Status): TestResult {
  return {
    id,
    file,
    path: path === file ? undefined : path,
    label,
    status,
    durationMs: 0,
    failures: [],
    warnings: [],
  };
}

function statusOf({ log, cancelled, skipped }: Execution): Status {
  if (log.failures.length > 0) return 'failed';
  if (cancelled) return 'not-run';
  return skipped === undefined ? 'passed' : 'skipped';
}

function sourceText({ logSettings }: Context, source: Buffer, failed: boolean): string {
  const limit = failed ? MAX_SOURCE.failed : MAX_SOURCE.other;
  const bytes = logSettings.redactor.bytes(source);
  return (
    visible(toText(bytes.subarray(0, limit))) +
    (bytes.length > limit ? '\n… the rest of the file is left out …\n' : '')
  );
}
