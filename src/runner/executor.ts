// Takes one test from its file to its last event: its update, its tries, and its patch.
import { writesTests } from '../config/project.js';
import { rerunFlags } from '../config/rerun.js';
import { cleanSourceOf } from '../formats/shared-source.js';
import type { TestOutcome } from '../results/events.js';
import type { Status } from '../results/types.js';
import { refused } from '../runtime/updates.js';
import type { TestFile } from '../select/test-file.js';
import { MAX_FILE, readFile } from '../util/files.js';
import { type Execution, executionStatus, failedExecution, type Profile } from './execution.js';
import { listWorkDir } from './listing.js';
import type { RatedRun } from './rate.js';
import { emitRecord } from './record-events.js';
import { countsFailures, repeat } from './repeat.js';
import { retry, type Tries } from './retry.js';
import type { RunContext, TestRunContext } from './run-context.js';
import { shownSource } from './shown-source.js';
import { MAX_PATCHED } from './update/limits.js';
import type { ChangeFields } from './update/request.js';

interface TestRun extends Tries {
  /** The file's bytes, as `update` left them. */
  source?: Buffer;
  updated?: true;
  fields?: ChangeFields;
  /** It came from standard input or a bundle, so no command could update it. */
  hasNoFile?: true;
  /** Why `update` cannot accept the output after all. */
  refusal?: string;
  /** Every repetition was to run. `durationMs` is the sum of theirs. */
  rate?: RatedRun['rate'];
}

/** Never rejects. The work directory of a failed test stays, if the bundle needs it. */
export async function runTest(run: TestRunContext, test: TestFile): Promise<Status> {
  const { id } = test;
  const started = performance.now();
  run.emit({ type: 'test-started', id, startMs: Math.round(started - run.started) });
  const waitedBefore = run.slot.waitedMs;
  const profile = await run.profileOf(test);
  const testRun = await runTries(run, profile, test).catch((error: unknown): TestRun => ({
    last: failedExecution(error),
    earlier: [],
  }));
  const waitedMs = run.slot.waitedMs - waitedBefore;
  const times = testRun.rate
    ? { durationMs: testRun.rate.durationMs }
    : {
        durationMs: Math.round(performance.now() - started - waitedMs),
        waitedMs: Math.round(waitedMs) || undefined,
      };
  return reportTest(run, profile, test, testRun, times);
}

/** Emits the events that follow `test-started`. */
export async function reportTest(
  run: RunContext,
  { options, forBundle, observer }: Profile,
  test: TestFile,
  { last, earlier, source, updated, fields, refusal, hasNoFile, rate }: TestRun,
  times: Pick<TestOutcome, 'durationMs' | 'waitedMs'>,
): Promise<Status> {
  const { id } = test;
  const status = executionStatus(last);
  const hasFailed = status === 'failed' || earlier.length > 0;
  const isShown = hasFailed || options.html !== undefined;
  const text = source && (isShown || last.warnings.length > 0) ? cleanSource(source) : undefined;
  const failures = last.failures.map((failure) =>
    refusal && failure.updatable
      ? refused(failure, refusal)
      : hasNoFile
        ? { ...failure, updatable: undefined }
        : failure,
  );
  for (const execution of earlier) {
    emitRecord(run.emit, id, execution, text);
    run.emit({ type: 'retry', id, durationMs: execution.durationMs });
  }
  emitRecord(run.emit, id, { ...last, failures }, text);

  const { workDir } = last;
  const failedDir = status === 'failed' ? workDir : undefined;
  const outcome = {
    status,
    ...times,
    reason:
      (status === 'not-run'
        ? (last.cancelReason ?? String(run.interrupt.reason))
        : status === 'skipped' && last.skipped) || undefined,
    repetitions: status === 'passed' && options.repeat > 1 ? options.repeat : undefined,
    repeated: rate?.repeated,
    flaky: (status !== 'failed' && earlier.length > 0) || undefined,
    xfailed: (status === 'skipped' && last.xfailed) || undefined,
    workDir: options['keep-work'] ? workDir : undefined,
    updated,
    ...fields,
    flags:
      fields?.change?.status === 'verified' || failures.some(({ updatable }) => updatable)
        ? rerunFlags(options)
        : undefined,
    ...(isShown && text ? await shownSource(test, text, options, hasFailed) : {}),
    listing: failedDir ? listWorkDir(failedDir) : undefined,
  };
  const snapshot =
    failedDir && source && forBundle
      ? {
          script: source,
          workDir: failedDir,
          dir: last.atFailure?.dir ?? failedDir,
          ...forBundle.storeEnvironment(last.atFailure?.env ?? [], {
            workDir: last.innerDir ?? failedDir,
            script: source,
          }),
          caseIndex: test.caseIndex,
          options: forBundle.options,
        }
      : undefined;
  run.emit({ type: 'test-finished', id, outcome, snapshot });
  const place =
    failedDir === undefined
      ? undefined
      : { workDir: failedDir, dir: failedDir, env: [], ...(last.inSession ?? last.atFailure) };
  const isWanted = status === 'failed' && observer?.onFailure?.(id, place);
  if (!snapshot && !isWanted) await run.workDirs.discard(workDir);
  return status;
}

async function runTries(run: TestRunContext, profile: Profile, test: TestFile): Promise<TestRun> {
  const { options } = profile;
  const maxBytes = writesTests(options) ? MAX_FILE : MAX_PATCHED;
  // An update of another case may have rewritten the file.
  const known = (writesTests(options) ? undefined : test.caseFile) ?? test.source;
  const source = typeof known === 'string' ? await readFile(known, test.path) : known;
  const execute = (lane = run): Promise<Execution> => lane.execute(test, { source }, { maxBytes });
  const first = countsFailures(options) ? undefined : await execute();
  // A retry would hide the very failure that the repetitions are there to find.
  const tries: TestRun = !first
    ? await (
        await import('./rate.js')
      ).runForRate(run, options, test, { source, text: cleanSource(source), execute })
    : options.repeat > 1
      ? { last: await repeat(options.repeat, run.workDirs, first, execute), earlier: [] }
      : await retry(profile, run.workDirs, first, execute);
  const { last: failed } = tries;
  const outcome = { ...tries, source };
  if (test.quarantined)
    return { ...outcome, refusal: 'the test is quarantined, so its output is known to be wrong' };
  if (tries.refusal) return outcome;
  const isUpdatable = failed.failures.some(({ updatable }) => updatable);
  // A crash that stale expected text has caused keeps a failure from being called updatable, but an update may mend it.
  const mayUpdate =
    writesTests(options) &&
    Boolean(failed.updates?.changes.length) &&
    (options.repeat === 1 || !first || failed.updates === first.updates);
  if (!(isUpdatable || mayUpdate)) return outcome;
  if (typeof test.source !== 'string') return { ...outcome, hasNoFile: true };

  const { proposeChange, updateTest, verifyChange } = await import('./update/index.js');
  const request = {
    test,
    file: test.source,
    source,
    failed,
    earlier: tries.earlier,
    repetitions: options.repeat,
  };
  const update = writesTests(options)
    ? await updateTest(run, request, options.accept)
    : options.patch && !run.interrupt.aborted
      ? await verifyChange(run, request)
      : proposeChange(run, request);
  if (update.kind === 'refused') return { ...outcome, refusal: update.refusal };
  if (update.kind === 'proposed') return { ...outcome, fields: update.fields };
  await run.workDirs.discard(failed.workDir);
  return update.kind === 'written'
    ? { last: update.execution, earlier: [], source: update.source, updated: true, fields: update.fields }
    : { last: update.execution, earlier: [...tries.earlier, failed], source };
}

/** Undefined for a file that is not text, which has failed for that reason. */
function cleanSource(source: Buffer): Buffer | undefined {
  try {
    return cleanSourceOf(source);
  } catch {
    return undefined;
  }
}
