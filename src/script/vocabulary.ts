// The list of built-in words.
import type { ScriptCommand, ScriptCondition, Vocabulary } from './command.js';
import { awaitOutput } from './commands/await.js';
import { cmp, cmpenv, cmpjson, match } from './commands/compare.js';
import { helpCommand, skip, sleep, stop } from './commands/control.js';
import { defer } from './commands/defer.js';
import { append, chomp, dos2unix, replace, unescape, unix2dos, unquote } from './commands/edit.js';
import { cd, echo, env } from './commands/environment.js';
import { eventually } from './commands/eventually.js';
import { exec, programCommand, stdin, ttyin } from './commands/exec.js';
import { exists } from './commands/exists.js';
import { cat, chmod, cp, mkdir, mv, rm, symlink } from './commands/files.js';
import { kill, wait } from './commands/jobs.js';
import { freeport, http } from './commands/network.js';
import { capture, status } from './commands/outcome.js';
import { lock, xfail } from './commands/running.js';
import { grep, stderr, stdout, ttyout } from './commands/search.js';
import { calls, fake, serve } from './commands/stand-ins.js';
import { screen, send, term } from './commands/terminal.js';
import { tree } from './commands/tree.js';
import { CONDITIONS, FAMILIES } from './conditions/index.js';
import type { DocumentedName } from './manual/index.js';

/** A name that has no entry in manual/ does not compile. */
type CommandTable = { [Name in DocumentedName]?: ScriptCommand };

const help: ScriptCommand = helpCommand(() => BUILT_IN_COMMANDS);

/** Go's commands, and `unescape`, which `update` writes into scripts. No program takes their place. */
// oxfmt-ignore
export const COMMANDS: Record<string, ScriptCommand> = {
  cat, cd, chmod, cmp, cmpenv, cp, echo, env, exec, exists, grep, help, kill, mkdir, mv, replace, rm, skip,
  sleep, stderr, stdin, stdout, stop, symlink, ttyin, ttyout, unescape, unix2dos, unquote, wait,
} satisfies CommandTable;

/** A project may have a program of one of these names, and then keeps it. */
// oxfmt-ignore
const EXTRAS: Record<string, ScriptCommand> = {
  append, capture, chomp, cmpjson, dos2unix, eventually, match, status, tree,
} satisfies CommandTable;

/**
 * A new command goes here. These are extras too, and came after the first release. So where a word that was no command
 * had a meaning, as a condition's program or as prose, it keeps it.
 */
// oxfmt-ignore
export const LATER_COMMANDS: Record<string, ScriptCommand> = {
  await: awaitOutput, calls, defer, fake, freeport, http, lock, screen, send, serve, term, xfail,
} satisfies CommandTable;

export const BUILT_IN_COMMANDS: ReadonlyMap<string, ScriptCommand> = new Map(
  Object.entries({ ...COMMANDS, ...EXTRAS, ...LATER_COMMANDS }).sort(([a], [b]) => (a < b ? -1 : 1)),
);
export const BUILT_IN: ReadonlySet<unknown> = new Set(BUILT_IN_COMMANDS.values());

/** `programs` may be called without `exec`, unless one of `COMMANDS` has the name. */
export function createVocabulary(
  programs: readonly string[] = [],
): Vocabulary & { commands: Map<string, ScriptCommand>; conditions: Map<string, ScriptCondition> } {
  const commands = new Map(BUILT_IN_COMMANDS);
  for (const name of programs) if (!Object.hasOwn(COMMANDS, name)) commands.set(name, programCommand(name));
  return { commands, conditions: new Map(Object.entries(CONDITIONS)), families: FAMILIES, programs };
}
