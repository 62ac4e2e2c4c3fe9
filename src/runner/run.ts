// Runs a list of tests, several at a time.
import fs from 'node:fs';
import os from 'node:os';
import { watchHome } from '../config/environment.js';
import type { Options } from '../config/project.js';
import { projectRoot } from '../config/repository.js';
import {
  byId,
  type FailureSnapshot,
  type FinishedRun,
  type Results,
  type TestResult,
} from '../results/types.js';
import type { Selection, TestFile } from '../select/select.js';
import { yieldIfDue } from '../util/event-loop.js';
import { blankResult, runTest } from './executor.js';
import { createContexts } from './profiles.js';

export interface Observer {
  started?(test: TestFile): void;
  finished(result: TestResult): void;
  warn: (message: string) => void;
}

/**
 * Starts the tests in the order given; the results are sorted by id. `report` is called while the failed work
 * directories still exist, and its value is returned. Only a bad option rejects, and then nothing has run.
 */
export async function runSuite<T>(
  options: Options,
  { tests, shard }: Selection,
  observer: Observer,
  interrupt: AbortSignal,
  report: (run: FinishedRun) => Promise<T>,
): Promise<T> {
  const contexts = await createContexts(options, tests, interrupt);
  const homeWarning = watchHome();
  const startedAt = new Date().toISOString();
  const finished = new Map<string, TestResult>();
  const snapshots = new Map<string, FailureSnapshot>();
  let failedFast: string | undefined;

  const runOne = async (test: TestFile): Promise<void> => {
    await yieldIfDue();
    if (interrupt.aborted || failedFast) return;
    observer.started?.(test);
    const { result, snapshot } = await runTest(contexts.of(test), test);
    finished.set(test.id, result);
    if (snapshot) snapshots.set(test.id, snapshot);
    if (options['fail-fast'] && result.status === 'failed') failedFast ??= `fail-fast: ${test.id} failed`;
    observer.finished(result);
  };
  const queue = batches(tests, options.update).values();
  const work = async (): Promise<void> => {
    for (const batch of queue) for (const test of batch) await runOne(test);
  };

  try {
    await Promise.all(Array.from({ length: jobCount(options, tests.length) }, work));
    const { redactor } = contexts;
    const cause = redactor.text(String(interrupt.reason));
    const reason = failedFast ?? cause;
    const results: Results = {
      version: 1,
      name: options.name,
      startedAt,
      durationMs: Math.round(performance.now() - contexts.started),
      problems: interrupt.aborted ? [`the run was ${cause}`] : [],
      shard,
      tests: tests
        .map((test) => finished.get(test.id) ?? { ...blankResult(test, 'not-run'), reason })
        .sort(byId),
    };
    return await report({ results, snapshots, redactor, root: projectRoot() });
  } finally {
    for (const warning of [await contexts.workDirs.close(), homeWarning()])
      if (warning) observer.warn(warning);
  }
}

/** Under `update` the variants of a file take turns, because each may rewrite it. */
function batches(tests: readonly TestFile[], update: boolean): TestFile[][] {
  if (!update) return tests.map((test) => [test]);
  const byFile = new Map<string, TestFile[]>();
  for (const test of tests) byFile.set(test.path, [...(byFile.get(test.path) ?? []), test]);
  return [...byFile.values()];
}

/** Node's own descriptors, and those of a test with a program or two running. */
const RESERVED_FDS = 32;
const FDS_PER_JOB = 8;
/** Each job may have calls queued with koffi, which takes 4,096. */
const MAX_JOBS = 1024;

function jobCount(options: Options, tests: number): number {
  const wanted = Math.min(options.jobs ?? Math.max(2, os.availableParallelism()), tests, MAX_JOBS);
  if (wanted < 2 || !fs.existsSync('/proc/self/limits')) return wanted;
  const limit = /^Max open files +(\d+)/m.exec(fs.readFileSync('/proc/self/limits', 'latin1'))?.[1];
  const affordable = Math.floor((Number(limit ?? Infinity) - RESERVED_FDS) / FDS_PER_JOB);
  return Math.max(1, Math.min(wanted, affordable));
}
