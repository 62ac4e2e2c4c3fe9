// What the worker thread can be asked to do.
import { compareJson } from './json.js';
import { capture, locate, locateFrom, replaceAll, search } from './regexp.js';
import { toTemplate } from './template.js';
import { trace } from './traces.js';
import { TRANSFORMS } from './transforms.js';
import { refit } from './wildcards.js';

export const TASKS = {
  search,
  capture,
  locate,
  locateFrom,
  replaceAll,
  refit,
  compareJson,
  toTemplate,
  trace,
  ...TRANSFORMS,
};

export type Tasks = typeof TASKS;

export interface WorkerRequest {
  task: keyof Tasks;
  args: unknown[];
}
