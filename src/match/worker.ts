// The worker thread's entry point: answers one task at a time.
import { parentPort } from 'node:worker_threads';
import { asBuffer } from '../util/bytes.js';
import { TASKS, type WorkerRequest } from './tasks.js';

parentPort?.on('message', ({ task, args }: WorkerRequest) => {
  parentPort?.postMessage((TASKS[task] as (...args: unknown[]) => unknown)(...args.map(asBuffer)));
});
