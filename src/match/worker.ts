// The worker thread's entry point: answers one task at a time.
import { parentPort } from 'node:worker_threads';
import { compareJson } from './json.js';
import { capture, locate, replaceAll, search } from './regexp.js';
import { TRANSFORMS } from './transforms.js';
import { refit } from './wildcards.js';
import { asBuffer, type WorkerRequest } from './worker-pool.js';

const TASKS = { search, capture, locate, replaceAll, refit, compareJson, ...TRANSFORMS };
export type Tasks = typeof TASKS;

parentPort?.on('message', ({ task, args }: WorkerRequest) => {
  parentPort?.postMessage((TASKS[task] as (...args: unknown[]) => unknown)(...args.map(asBuffer)));
});
