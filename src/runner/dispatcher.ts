// Starts tests in the order given, several at a time.
import fs from 'node:fs';
import os from 'node:os';
import type { Options } from '../config/project.js';
import { isFailure } from '../results/verdict.js';
import type { TestFile } from '../select/test-file.js';
import { yieldIfDue } from '../util/event-loop.js';
import { runTest } from './executor.js';
import type { RunContext } from './run-context.js';

/** Resolves to why the tests that did not start, if any, were left. */
export async function dispatch(run: RunContext, tests: readonly TestFile[]): Promise<string> {
  const { options, interrupt } = run;
  let failedFast: string | undefined;
  const runOne = async (test: TestFile): Promise<void> => {
    await yieldIfDue();
    if (interrupt.aborted || failedFast) return;
    const status = await runTest(run, test);
    if (options['fail-fast'] && isFailure({ ...test, status })) failedFast ??= `fail-fast: ${test.id} failed`;
  };
  const queue = batches(tests, options.update).values();
  const work = async (): Promise<void> => {
    for (const batch of queue) for (const test of batch) await runOne(test);
  };
  await Promise.all(Array.from({ length: concurrency(options, tests.length) }, work));
  return failedFast ?? String(interrupt.reason);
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

const FDS_PER_TEST = 8;

/** Each test may have calls queued with koffi, which takes 4,096. */
const MAX_AT_ONCE = 1024;

function concurrency(options: Options, tests: number): number {
  const wanted = Math.min(options.jobs ?? Math.max(2, os.availableParallelism()), tests, MAX_AT_ONCE);
  if (wanted < 2 || !fs.existsSync('/proc/self/limits')) return wanted;
  const limit = /^Max open files +(\d+)/m.exec(fs.readFileSync('/proc/self/limits', 'latin1'))?.[1];
  const affordable = Math.floor((Number(limit ?? Infinity) - RESERVED_FDS) / FDS_PER_TEST);
  return Math.max(1, Math.min(wanted, affordable));
}
