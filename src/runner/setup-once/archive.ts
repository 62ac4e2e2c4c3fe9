// Runs one setup-once archive as a test of its own, whose end waits until its tests have ended.
import path from 'node:path';
import type { SetupArchive } from '../../config/project.js';
import type { Inheritance } from '../../formats/format.js';
import type { RawFailure } from '../../results/events.js';
import type { TestFile } from '../../select/test-file.js';
import { reworded } from '../../util/diagnostic.js';
import { relativePath } from '../../util/paths.js';
import { executeTest, type Execution, executionStatus, type Profile } from '../execution.js';
import { reportTest } from '../executor.js';
import type { RunContext } from '../run-context.js';
import type { Slot } from '../slots.js';
import type { WorkDirs } from '../work-dirs.js';
import { captureInheritance } from './inheritance.js';

export interface StartedArchive {
  /** Present if its script passed. */
  inheritance?: Inheritance;
  /** Ends its jobs, runs what it deferred, and reports it in `run`. Call it once. */
  tearDown(run: RunContext): Promise<Execution>;
}

/** The archive's place in the reports, worked out from that of one of its tests. */
export function archiveAsTest({ file }: SetupArchive, test: TestFile, cwd: string, nth: number): TestFile {
  const { suite, variant } = test;
  const fromTest = relativePath(path.dirname(path.resolve(cwd, test.path)), file);
  const name = path.posix.join(path.posix.dirname(test.file), fromTest);
  const label = ['setup-once', suite?.name, variant, nth > 1 && `start ${nth}`].filter(Boolean).join(', ');
  return { id: `${name} (${label})`, file: name, path: relativePath(cwd, file), source: file, label };
}

/** Resolves once its script has ended. */
export async function startArchive(
  test: TestFile,
  source: Buffer,
  own: Profile,
  { workDirs, slot, inherited }: { workDirs: WorkDirs; slot: Slot; inherited?: Inheritance },
): Promise<StartedArchive> {
  const { options, format } = own;
  const profile: Profile = {
    ...own,
    options: { ...options, format: 'txtar', update: false },
    format: {
      ...format,
      script: { ...format.script, isSetupOnce: true },
      setup: { directory: format.setup.directory, archives: [], hooks: [] },
    },
  };
  const started = performance.now();
  const [ready, handOver] = signalPair<Inheritance>();
  const [released, release] = signalPair<undefined>();
  let store: string | undefined;
  const ended = executeTest(
    profile,
    workDirs,
    test,
    { source },
    {
      slot,
      inherited,
      async afterScript(context, standBy) {
        store = workDirs.create('setup-once');
        const inheritance = await captureInheritance(context, profile.env(context.workDir), store);
        context.signal.throwIfAborted();
        // For what its tests defer.
        context.keepBackgroundJobs();
        handOver(inheritance);
        await standBy(released);
      },
    },
  );
  const inheritance = await Promise.race([ready, ended.then(() => undefined)]);

  return {
    inheritance,
    async tearDown(run) {
      release(undefined);
      const execution = await ended;
      await workDirs.discard(store);
      const failures = execution.failures.map((failure) => placed(failure, inheritance !== undefined));
      await report(run, profile, test, { ...execution, failures }, source, started);
      return execution;
    },
  };
}

/** `update` changes no setup-once, so no failure offers it. */
function placed(failure: RawFailure, isTeardown: boolean): RawFailure {
  const worded = isTeardown ? reworded(failure, (message) => `at teardown: ${message}`) : failure;
  return { ...failure, ...worded, updatable: undefined };
}

/** It is no test, so it is in the results only if it has something to say. */
async function report(
  run: RunContext,
  profile: Profile,
  test: TestFile,
  last: Execution,
  source: Buffer,
  started: number,
): Promise<void> {
  const { id, file, label } = test;
  const { verbose, 'keep-work': keepsWork } = profile.options;
  const isQuiet = ['passed', 'skipped'].includes(executionStatus(last)) && last.warnings.length === 0;
  if (isQuiet && !verbose && !keepsWork) return run.workDirs.discard(last.workDir);
  const setupOnce = { id, file, path: test.path === file ? undefined : test.path, label, setupOnce: true };
  run.emit({ type: 'test-started', id, startMs: Math.max(0, Math.round(started - run.started)), setupOnce });
  await reportTest(run, profile, test, { last, earlier: [], source }, { durationMs: last.durationMs });
}

/** `Promise.withResolvers` came after Node 20. */
function signalPair<T>(): [Promise<T>, (value: T) => void] {
  let resolve: (value: T) => void = () => undefined;
  return [new Promise<T>((given) => (resolve = given)), (value) => resolve(value)];
}
