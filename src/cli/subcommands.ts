// The list of subcommands. All but the common ones are loaded on demand.
import { OPTIONS } from '../config/option-table.js';
import { list, run } from './run.js';
import type { Subcommand } from './subcommand.js';

export const RUN: Subcommand = {
  usage: '[PATH...]',
  summary: 'Run tests. A path of - reads one from standard input.',
  entryPoint: 'run',
  writesReports: true,
  run,
};

export const SUBCOMMANDS = new Map(
  Object.entries<Subcommand>({
    run: RUN,
    list: {
      ...RUN,
      summary: 'Print the files that run would take, one per line.',
      writesReports: false,
      run: list,
    },
    plan: {
      usage: '[PATH...]',
      summary: 'Split the tests into shards, and write the plan.',
      entryPoint: 'plan',
      run: async (options) => (await import('./plan.js')).plan(options),
    },
    merge: {
      usage: 'FILE...',
      summary: "Join the shards' results, and check that every test ran once.",
      entryPoint: 'merge',
      writesReports: true,
      run: async (options) => (await import('./merge.js')).merge(options),
    },
    check: {
      usage: '[PATH...]',
      summary: 'Find errors in tests without running them.',
      entryPoint: 'check',
      run: async (options) => (await import('./check.js')).check(options),
    },
    replay: {
      usage: 'BUNDLE [TEST]',
      summary: "Restore and show a failure from CI's artifact.",
      entryPoint: 'replay',
      // The configuration's variables would hide those that CI had.
      run: async (options, flags) =>
        (await import('./replay/index.js')).replay({
          ...options,
          env: OPTIONS.env.read('env', flags.get('env') ?? []),
        }),
    },
    init: {
      usage: '',
      summary: 'Write a first test, a configuration and a workflow.',
      entryPoint: 'init',
      run: async (options) => (await import('./init/index.js')).init(options),
    },
    pack: {
      usage: '[FOLDER]',
      summary: 'Print a folder as an archive.',
      entryPoint: 'pack',
      run: async (options) => (await import('./pack.js')).pack(options),
    },
    unpack: {
      usage: 'ARCHIVE [FOLDER]',
      summary: "Write an archive's files into a folder.",
      entryPoint: 'unpack',
      run: async (options) => (await import('./unpack.js')).unpack(options),
    },
  }),
);
