// Runs a list of tests, several at a time.
import { setMaxListeners } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import { txtarScriptFormat } from '../formats/txtar-script.js';
import { Redactor } from '../results/redact.js';
import { byId, type Results, type Run, type Scene, type TestResult } from '../results/types.js';
import { DIALECTS } from '../script/dialects.js';
import { pause } from '../script/pace.js';
import { createVocabulary } from '../script/vocabulary.js';
import type { Context } from './attempt.js';
import { callablePrograms, checkBackend, setupOf, testEnvironment } from './environment.js';
import type { Options } from './options.js';
import { blankResult, runTest } from './run-test.js';
import { secretValues } from './secrets.js';
import type { Selection, TestFile } from './select.js';
import { WorkDirs } from './work-dirs.js';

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
  report: (run: Run) => Promise<T>,
): Promise<T> {
  const context = createContext(options, interrupt);
  const startedAt = new Date().toISOString();
  const finished = new Map<string, TestResult>();
  const scenes = new Map<string, Scene>();
  let failedFast: string | undefined;

  const queue = tests.values();
  const work = async (): Promise<void> => {
    for (const test of queue) {
      await pause();
      if (interrupt.aborted || failedFast) return;
      observer.started?.(test);
      const { result, scene } = await runTest(context, test);
      finished.set(test.id, result);
      if (scene) scenes.set(test.id, scene);
      if (options['fail-fast'] && result.status === 'failed') failedFast ??= `fail-fast: ${test.id} failed`;
      observer.finished(result);
    }
  };

  try {
    await Promise.all(Array.from({ length: jobCount(options, tests.length) }, work));
    const reason = failedFast ?? String(interrupt.reason);
    const results: Results = {
      version: 1,
      name: options.name,
      startedAt,
      durationMs: Math.round(performance.now() - context.started),
      problems: interrupt.aborted ? [`the run was ${String(interrupt.reason)}`] : [],
      shard,
      tests: tests
        .map((test) => finished.get(test.id) ?? { ...blankResult(test, 'not-run'), reason })
        .sort(byId),
    };
    const { redactor } = context.logSettings;
    return await report({ results, scenes, redactor, setup: setupOf(options, redactor) });
  } finally {
    const warning = await context.workDirs.close();
    if (warning) observer.warn(warning);
  }
}

function createContext(options: Options, interrupt: AbortSignal): Context {
  checkBackend();
  setMaxListeners(0, interrupt);
  return {
    options,
    format: txtarScriptFormat({
      vocabulary: createVocabulary(callablePrograms(options)),
      dialect: DIALECTS[options.dialect],
      short: options.short,
      continue: options.continue,
    }),
    env: testEnvironment(options),
    logSettings: {
      redactor: new Redactor(secretValues(options)),
      verbose: options.verbose,
      strict: options.strict,
    },
    interrupt,
    started: performance.now(),
    // Last, so that a bad option leaves nothing on disk.
    workDirs: new WorkDirs(options['keep-work']),
  };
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
