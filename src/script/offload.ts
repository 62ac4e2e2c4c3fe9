// Runs slow computations on a worker thread, where a time-out can end them and other tests do not wait.
import { once } from 'node:events';
import path from 'node:path';
import type { Worker } from 'node:worker_threads';
import { distFolder } from '../process/dist.js';
import { TRANSFORMS } from './transforms.js';
import type { Tasks } from './worker.js';

export interface Request {
  task: keyof Tasks;
  args: unknown[];
}

const INLINE_BYTES = 512 * 1024;
const idle: Worker[] = [];

export async function offload<T extends keyof Tasks>(
  task: T,
  args: Parameters<Tasks[T]>,
  signal: AbortSignal,
): Promise<ReturnType<Tasks[T]>> {
  const worker = idle.pop() ?? (await startWorker());
  try {
    worker.ref();
    worker.postMessage({ task, args } satisfies Request);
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

/** Runs a transform here if its input is small, and on a worker if not. */
export async function transform<T extends keyof typeof TRANSFORMS>(
  task: T,
  args: Parameters<Tasks[T]>,
  signal: AbortSignal,
): Promise<ReturnType<Tasks[T]>> {
  if (args[0].length > INLINE_BYTES) return offload(task, args, signal);
  return (TRANSFORMS[task] as (...args: unknown[]) => ReturnType<Tasks[T]>)(...args);
}

/** Buffers cross between threads as plain byte arrays. */
export function asBuffer(value: unknown): unknown {
  return value instanceof Uint8Array ? Buffer.from(value.buffer, value.byteOffset, value.byteLength) : value;
}

async function startWorker(): Promise<Worker> {
  const threads = await import('node:worker_threads');
  return new threads.Worker(path.join(distFolder(), 'worker', 'index.js'));
}
