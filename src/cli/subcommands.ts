// The list of subcommands. All but the common ones are loaded on demand.
import { MERGE_OPTIONS, OPTIONS, PLAN_OPTIONS } from '../suite/options.js';
import { list, run } from './run.js';
import { type Subcommand, subcommand } from './subcommand.js';

export const RUN = subcommand(
  '[PATH...]',
  'Run tests. A path of - reads one from standard input.',
  OPTIONS,
  run,
);

export const SUBCOMMANDS = new Map<string, Subcommand>(
  Object.entries({
    run: RUN,
    list: subcommand('[PATH...]', 'Print the files that run would take, one per line.', OPTIONS, list),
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
  }),
);
