// The worker thread's entry point: answers one task at a time.
import { parentPort } from 'node:worker_threads';
import { asBuffer, type Request } from './offload.js';
import { search } from './regexp.js';
import { TRANSFORMS } from './transforms.js';

const TASKS = { search, ...TRANSFORMS };
export type Tasks = typeof TASKS;

parentPort?.on('message', ({ task, args }: Request) => {
  parentPort?.postMessage((TASKS[task] as (...args: unknown[]) => unknown)(...args.map(asBuffer)));
});
