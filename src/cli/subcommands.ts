// The list of subcommands. All but the common ones are loaded on demand.
import { MERGE_OPTIONS, OPTIONS, PLAN_OPTIONS } from '../config/options.js';
import { CHECK_OPTIONS, FILES_ONLY, REPLAY_OPTIONS, RUN_OPTIONS } from './options.js';
import { list, run } from './run.js';
import { type Subcommand, subcommand } from './subcommand.js';

export const RUN = subcommand(
  '[PATH...]',
  'Run tests. A path of - reads one from standard input.',
  RUN_OPTIONS,
  run,
);

export const SUBCOMMANDS = new Map<string, Subcommand>(
  Object.entries({
    run: RUN,
    list: subcommand('[PATH...]', 'Print the files that run would take, one per line.', RUN_OPTIONS, list),
    plan: subcommand(
      '[PATH...]',
      'Split the tests into shards, and write the plan.',
      PLAN_OPTIONS,
      async (options) => (await import('./plan.js')).plan(options),
    ),
    merge: subcommand(
      'FILE...',
      "Join the shards' results, and check that every test ran once.",
      MERGE_OPTIONS,
      async (options) => (await import('./merge.js')).merge(options),
    ),
    check: subcommand(
      '[PATH...]',
      'Find faults in scripts without running them.',
      CHECK_OPTIONS,
      async (options) => (await import('./check.js')).check(options),
    ),
    // The configuration's variables would hide those that CI had.
    replay: subcommand(
      'BUNDLE [TEST]',
      "Restore and show a failure from CI's artifact.",
      REPLAY_OPTIONS,
      async (options, given) =>
        (await import('./replay/index.js')).replay({
          ...options,
          env: OPTIONS.env.read('env', given.get('env') ?? []),
        }),
    ),
    init: subcommand('', 'Write a first test, a configuration and a workflow.', FILES_ONLY, async (options) =>
      (await import('./init/index.js')).init(options),
    ),
    pack: subcommand('[FOLDER]', 'Print a folder as an archive.', FILES_ONLY, async (options) =>
      (await import('./pack.js')).pack(options),
    ),
    unpack: subcommand(
      'ARCHIVE [FOLDER]',
      "Write an archive's files into a folder.",
      FILES_ONLY,
      async (options) => (await import('./unpack.js')).unpack(options),
    ),
  }),
);
