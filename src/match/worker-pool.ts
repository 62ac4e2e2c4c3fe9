// Runs slow computations on a worker thread, where a time-out can end them and other tests do not wait.
import { once } from 'node:events';
import path from 'node:path';
import type { Worker } from 'node:worker_threads';
import { distFolder } from '../process/dist.js';
import { asBuffer } from '../util/bytes.js';
import type { Tasks, WorkerRequest } from './tasks.js';
import type { RewriteTask } from './traces.js';
import { TRANSFORMS } from './transforms.js';

const INLINE_BYTES = { transform: 512 * 1024, slow: 16 * 1024 };
const idle: Worker[] = [];

export async function runOnWorker<T extends keyof Tasks>(
  task: T,
  args: Parameters<Tasks[T]>,
  signal: AbortSignal,
): Promise<ReturnType<Tasks[T]>> {
  const worker = idle.pop() ?? (await startWorker());
  try {
    worker.ref();
    worker.postMessage({ task, args } satisfies WorkerRequest);
    const [result] = (await once(worker, 'message', { signal })) as [unknown];
    worker.unref();
    idle.push(worker);
    return asBuffer(result) as ReturnType<Tasks[T]>;
  } catch (error) {
    void worker.terminate();
    signal.throwIfAborted();
    throw error;
  }
}

/** These can take more than linear time, so they get less room on the shared thread than a transform does. */
const SLOW_TASKS = {
  refit: async () => (await import('./wildcards.js')).refit,
  toTemplate: async () => (await import('./template.js')).toTemplate,
  compareJson: async () => (await import('./json.js')).compareJson,
  replaceAll: async () => (await import('./regexp.js')).replaceAll,
  trace: async () => (await import('./traces.js')).trace,
};

/** This runs a task that rewrites no text. The others go through `rewrite`, which follows the secrets in it. */
export const compute: <T extends Exclude<keyof typeof SLOW_TASKS, RewriteTask>>(
  task: T,
  args: Parameters<Tasks[T]>,
  signal: AbortSignal,
) => Promise<ReturnType<Tasks[T]>> = runTask;

/** Runs a task here if its input is small, and on a worker if not. Only `rewrite` calls it by this name. */
export async function runTask<T extends keyof typeof TRANSFORMS | keyof typeof SLOW_TASKS>(
  task: T,
  args: Parameters<Tasks[T]>,
  signal: AbortSignal,
): Promise<ReturnType<Tasks[T]>> {
  const loadSlow = (SLOW_TASKS as Record<string, (() => Promise<unknown>) | undefined>)[task];
  const limit = loadSlow ? INLINE_BYTES.slow : INLINE_BYTES.transform;
  if (args.some((arg) => arg instanceof Buffer && arg.length > limit)) return runOnWorker(task, args, signal);
  const run = loadSlow ? await loadSlow() : TRANSFORMS[task as keyof typeof TRANSFORMS];
  return (run as (...args: unknown[]) => ReturnType<Tasks[T]>)(...args);
}

async function startWorker(): Promise<Worker> {
  const threads = await import('node:worker_threads');
  return new threads.Worker(path.join(distFolder(), 'worker', 'index.js'));
}
