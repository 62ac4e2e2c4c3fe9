// The details and the example of every built-in command, by purpose. A run of the CLI or the action does not load this.
import { CHECKS } from './checks.js';
import { EDITING } from './editing.js';
import type { ManualEntry } from './entry.js';
import { FILES } from './files.js';
import { FLOW } from './flow.js';
import { JOBS, TERMINALS } from './jobs.js';
import { PROGRAMS } from './programs.js';
import { STAND_INS } from './stand-ins.js';

/** By title, in the order in which help and the reference list them. */
export const COMMAND_GROUPS = {
  'Running programs': PROGRAMS,
  'Checking output and files': CHECKS,
  'Files and directories': FILES,
  'Editing files': EDITING,
  'Background jobs and waiting': JOBS,
  Terminals: TERMINALS,
  'Fakes and HTTP': STAND_INS,
  'Controlling the test': FLOW,
};

type GroupTitle = keyof typeof COMMAND_GROUPS;

/** vocabulary.ts accepts only these names, so a command without an entry does not compile. */
export type DocumentedName = { [Title in GroupTitle]: keyof (typeof COMMAND_GROUPS)[Title] }[GroupTitle];

export const MANUAL: ReadonlyMap<string, ManualEntry> = new Map(
  Object.values(COMMAND_GROUPS).flatMap((entries) => Object.entries<ManualEntry>(entries)),
);
