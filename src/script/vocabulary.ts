// The list of built-in words.
import type { Command, Vocabulary } from './command.js';
import { cmp, cmpenv } from './commands/compare.js';
import { help, skip, sleep, stop } from './commands/control.js';
import { replace, unescape, unix2dos, unquote } from './commands/edit.js';
import { cd, echo, env } from './commands/environment.js';
import { exec, programCommand, stdin, ttyin } from './commands/exec.js';
import { exists } from './commands/exists.js';
import { cat, chmod, cp, mkdir, mv, rm, symlink } from './commands/files.js';
import { kill, wait } from './commands/jobs.js';
import { grep, stderr, stdout, ttyout } from './commands/match.js';
import { CONDITIONS, FAMILIES } from './conditions.js';

// prettier-ignore
export const COMMANDS: Record<string, Command> = {
  cat, cd, chmod, cmp, cmpenv, cp, echo, env, exec, exists, grep, help, kill, mkdir, mv, replace, rm, skip,
  sleep, stderr, stdin, stdout, stop, symlink, ttyin, ttyout, unescape, unix2dos, unquote, wait,
};

/** `programs` may be called without `exec`, unless a built-in command has the name. */
export function createVocabulary(programs: Iterable<string> = []): Vocabulary {
  const commands = new Map(Object.entries(COMMANDS));
  for (const name of programs) if (!commands.has(name)) commands.set(name, programCommand(name));
  return { commands, conditions: new Map(Object.entries(CONDITIONS)), families: FAMILIES };
}
