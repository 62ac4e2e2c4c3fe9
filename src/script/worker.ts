// The worker thread's entry point: answers one task at a time.
import { parentPort } from 'node:worker_threads';
import { compareJson } from './json.js';
import { asBuffer, type Request } from './offload.js';
import { capture, captureNamed, replaceAll, search } from './regexp.js';
import { TRANSFORMS } from './transforms.js';
import { refit } from './wildcards.js';

const TASKS = { search, capture, captureNamed, replaceAll, refit, compareJson, ...TRANSFORMS };
export type Tasks = typeof TASKS;

parentPort?.on('message', ({ task, args }: Request) => {
  parentPort?.postMessage((TASKS[task] as (...args: unknown[]) => unknown)(...args.map(asBuffer)));
});
