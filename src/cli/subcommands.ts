// The list of subcommands. All but the common ones are loaded on demand. help/subcommands.ts describes each.
import { OPTIONS } from '../config/option-table.js';
import { list, run } from './run.js';
import type { Subcommand } from './subcommand.js';

export const RUN: Subcommand = {
  entryPoint: 'run',
  writesReports: true,
  run,
};

const BY_NAME = {
  run: RUN,
  list: {
    ...RUN,
    writesReports: false,
    run: list,
  },
  review: {
    ...RUN,
    run: async (options) => (await import('./review/index.js')).review(options),
  },
  plan: {
    entryPoint: 'plan',
    run: async (options) => (await import('./plan.js')).plan(options),
  },
  merge: {
    entryPoint: 'merge',
    writesReports: true,
    run: async (options) => (await import('./merge.js')).merge(options),
  },
  check: {
    entryPoint: 'check',
    run: async (options) => (await import('./check.js')).check(options),
  },
  replay: {
    entryPoint: 'replay',
    // The configuration's variables would hide those that CI had.
    run: async (options, flags) =>
      (await import('./replay/index.js')).replay({
        ...options,
        env: OPTIONS.env.read('env', flags.get('env') ?? []),
      }),
  },
  undo: {
    entryPoint: 'undo',
    run: async (options) => (await import('./undo.js')).undo(options),
  },
  diff: {
    entryPoint: 'diff',
    run: async (options) => (await import('./diff.js')).diff(options),
  },
  init: {
    entryPoint: 'init',
    run: async (options) => (await import('./init/index.js')).init(options),
  },
  pack: {
    entryPoint: 'pack',
    run: async (options) => (await import('./pack.js')).pack(options),
  },
  unpack: {
    entryPoint: 'unpack',
    run: async (options) => (await import('./unpack.js')).unpack(options),
  },
} satisfies Record<string, Subcommand>;

export type SubcommandName = keyof typeof BY_NAME;
export const SUBCOMMANDS = new Map(Object.entries<Subcommand>(BY_NAME));
