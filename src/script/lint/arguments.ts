// What a command does with each of its arguments, as far as that is known without running it.
import path from 'node:path';
import type { ScriptCommand } from '../command.js';
import { bareText, type Word } from '../syntax/words.js';
import { BUILT_IN_COMMANDS } from '../vocabulary.js';

/**
 * `printed` is for echo, and `variable` for env. A `plain` argument goes to a program that is known to give quotes no
 * meaning. A program that is not known, or a plugin, may have a syntax of its own.
 */
export type ArgumentKind =
  | 'path'
  | 'pattern'
  | 'printed'
  | 'variable'
  | 'plain'
  | 'program'
  | 'plugin'
  | 'text';

const NAMES = new Map([...BUILT_IN_COMMANDS].map(([name, command]) => [command, name]));

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));
const COMPARISONS = words('cmp cmpenv cmpjson match');
const FILE_COMMANDS = words(
  'append cat cd chmod chomp cmp cmpenv cmpjson cp dos2unix exists grep match mkdir mv rm stdin symlink tree ttyin unescape unix2dos unquote',
);
/** These expand no glob, and take only paths besides their flags. */
const FILE_PROGRAMS = words('cat chmod cmp cp head ln ls mkdir mv rm rmdir stat tail touch wc');
const PLAIN_PROGRAMS = words('bash dash diff find grep printf sed sh sort test which');

/** Undefined for a project's command or a program, even if it has taken a built-in's name. */
export function builtInName(command: ScriptCommand): string | undefined {
  return NAMES.get(command);
}

/** This tells whether the command is a built-in one that compares two files. */
export function isComparison(command: ScriptCommand): boolean {
  return COMPARISONS.has(builtInName(command) ?? '');
}

/** This gives the program that a line starts, through `env` or `sudo` too, and where its arguments begin. */
export function programOf(
  name: string,
  command: ScriptCommand,
  args: string[],
): { name: string; from: number } | undefined {
  const builtIn = builtInName(command);
  if (!builtIn) return 'start' in command && !command.role ? { name, from: 0 } : undefined;
  if (builtIn !== 'exec' && builtIn !== 'term') return undefined;
  const at = args.findIndex((arg) => !/^(?:-|\w+=|(?:env|sudo)$)/.test(arg));
  return { name: path.basename(args[at] ?? '', '.exe'), from: at + 1 };
}

export function argumentKinds(name: string, command: ScriptCommand, args: Word[]): ArgumentKind[] {
  const builtIn = builtInName(command);
  const patternAt = command.patternAt?.(args.length);
  if (builtIn === 'exec') return ['program', ...programKinds(bareText(args[0]) ?? '', args.slice(1))];
  if (builtIn === 'term') {
    const at = args[0]?.[0]?.text.startsWith('-') ? 1 : 0;
    const kinds = programKinds(bareText(args[at]) ?? '', args.slice(at + 1));
    return [...args.slice(0, at + 1).map(() => 'program' as const), ...kinds];
  }
  if (!builtIn && 'start' in command && !command.role) return programKinds(name, args);
  return args.map((_, at) => {
    if (at === patternAt) return 'pattern';
    if (!builtIn) return 'run' in command ? 'plugin' : 'program';
    if (FILE_COMMANDS.has(builtIn) || (builtIn === 'replace' && at === args.length - 1)) return 'path';
    return builtIn === 'echo' ? 'printed' : builtIn === 'env' ? 'variable' : 'text';
  });
}

function programKinds(program: string, args: Word[]): ArgumentKind[] {
  const isFlag = (word: Word | undefined): boolean => word?.[0]?.text.startsWith('-') ?? false;
  const firstOperand = args.findIndex((word) => !isFlag(word));
  return args.map((word, at) => {
    if (program === 'echo') return 'printed';
    const before = bareText(args[at - 1]) ?? '';
    // These flags take a pattern or a format.
    const isOperand =
      !isFlag(word) && !/^--(?:include|exclude|ignore|hide|format|printf|regexp)|^-I$/.test(before);
    if (FILE_PROGRAMS.has(program)) return isOperand ? 'path' : 'plain';
    if (program === 'test' && /^-[defLrswx]$/.test(before)) return 'path';
    if (program === 'grep' && at === args.length - 1 && at > firstOperand && isOperand) {
      // After a flag's value, as in `-A 2`, the last word may still be the pattern.
      if (!/^\d+$/.test(before) && !isFlag(args[at - 1])) return 'path';
    }
    return PLAIN_PROGRAMS.has(program) ? 'plain' : 'program';
  });
}

/** The stream that a built-in command reads with these arguments, if any. */
export function streamRead(command: ScriptCommand, args: string[]): string | undefined {
  const name = builtInName(command) ?? '';
  const readsOperand = COMPARISONS.has(name) || name === 'cp' || name === 'stdin';
  const source = readsOperand
    ? args.find((arg) => !arg.startsWith('-'))
    : name === 'capture'
      ? 'stdout'
      : name;
  return source === 'stdout' || source === 'stderr' ? source : undefined;
}

/** A line that only lets time pass leaves the streams as empty as a background job did. */
export function isPause(command: ScriptCommand, [program, time = '']: string[]): boolean {
  const name = builtInName(command);
  return name === 'sleep' || (name === 'exec' && program === 'sleep' && /^\d*\.?\d+[sm]?$/.test(time));
}
