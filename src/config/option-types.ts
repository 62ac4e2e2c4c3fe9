// What an option is: the type of its value, where it may be given, and how its sources combine.
import { SetupError } from '../util/errors.js';

/** The texts that were given for an option; none if it was not. */
export type Given = (name: string) => readonly string[];

/** A subcommand of the CLI, a mode of the action, or an entry point of the library. `list` counts as `run`. */
export type EntryPoint =
  | 'run'
  | 'plan'
  | 'merge'
  | 'check'
  | 'replay'
  | 'undo'
  | 'diff'
  | 'init'
  | 'pack'
  | 'unpack'
  | 'Engine'
  | 'testScripts';

export type OptionSource = 'flag' | 'input' | 'config';

/** The heading under which help and the reference list an option. cli/help/groups.ts has the titles. */
export type OptionGroup =
  | 'configuration'
  | 'selection'
  | 'running'
  | 'environment'
  | 'verdict'
  | 'reports'
  | 'sharding'
  | 'formats'
  | 'replay'
  | 'action';

export interface ValueType<T> {
  /** Stands for the value in help, as in `--timeout DURATION`. */
  placeholder: string;
  /** Completes "want …". */
  wanted: string;
  /** The JSON Schema of one value in `txtest.yaml`. */
  schema: object;
  /** In `txtest.yaml`, it starts at the file's folder. */
  isPath?: boolean;
  parse(text: string): T | undefined;
  /** The text that means the same in another process and folder. By default, the value as a string. */
  record?(value: T): string;
  /** Joins a suite's list with the top level's, if the order matters. */
  extend?(own: readonly string[], inherited: readonly string[]): string[];
  /** How a bad value is shown, if it may contain a secret. */
  show?(text: string): string;
}

export interface OptionValue<T> {
  /** Whole sentences. `txtest --help` shows only the first. */
  summary: string;
  kind: 'switch' | 'value' | 'list';
  type: ValueType<unknown>;
  /** The default, as the reference words it. */
  fallback?: string;
  /** `texts` is empty when the option was not given. */
  read(name: string, texts: readonly string[]): T;
}

export interface Option<T = unknown> extends OptionValue<T> {
  group: OptionGroup;
  /** Describes the action's default, where that is not `fallback`. */
  fallbackInAction?: string;
  takenBy: readonly EntryPoint[];
  /** By default, all three. */
  sources?: readonly OptionSource[];
  /** Each suite may have its own value. Otherwise there is one for the whole run. */
  scope?: 'suite';
  /**
   * How a flag combines with a suite's value, and that with the top level's. By default the first that is given
   * replaces the others. `prepend` and `append` join the lists, with the flag's items first or last. With `narrow`
   * the file's value belongs to its suites, and a flag chooses among what they name. With `extend` a suite adds to
   * the top level's list, and a flag replaces both.
   */
  merge?: 'prepend' | 'append' | 'narrow' | 'extend';
  /** `update` needs it again if it changes what a test prints, and `replay` if it can change the test's status. */
  neededBy?: readonly ('update' | 'replay')[];
  /** The name of the same flag in Go's `testscript` command. */
  alias?: string;
  /** A list of `NAME=value` that may also be written as a map. */
  acceptsMap?: boolean;
  /** It decides which tests run or what passes, so one flag does not replace another in silence. */
  warnsIfOverridden?: boolean;
  /** The action refuses it in a mode that does not take it, where the workflow would not do what it seems to. */
  refusedElsewhere?: boolean;
}

export function parseValue<T>(name: string, type: ValueType<T>, text: string): T {
  const value = type.parse(text);
  if (value !== undefined) return value;
  throw new SetupError(
    `${name}: invalid value ${JSON.stringify(type.show?.(text) ?? text)}; want ${type.wanted}`,
  );
}

/** If it is given more than once, the last counts. `fallback` only describes what happens without it. */
export function optional<T>(
  summary: string,
  type: ValueType<T>,
  fallback?: string,
): OptionValue<T | undefined> {
  const read = (name: string, texts: readonly string[]): T | undefined =>
    texts.map((text) => parseValue(name, type, text)).at(-1);
  return { summary, kind: 'value', type, fallback, read };
}

/** Makes an option that refuses a second value, since dropping either would drop tests. */
export function single<T>(summary: string, type: ValueType<T>): OptionValue<T | undefined> {
  const option = optional(summary, type);
  const read = (name: string, texts: readonly string[]): T | undefined => {
    const value = option.read(name, texts);
    if (new Set(texts).size > 1)
      throw new SetupError(
        `${name}: it is given more than once, with different values; want one for each run`,
      );
    return value;
  };
  return { ...option, read };
}

/** Makes an option whose value is a pattern. Several become one that matches what any of them does. */
export function anyPattern(summary: string, type: ValueType<string>): OptionValue<string | undefined> {
  const read = (name: string, texts: readonly string[]): string | undefined => {
    const patterns = [...new Set(texts.map((text) => parseValue(name, type, text)))];
    // The groups keep a flag such as (?i) to its own pattern.
    return patterns.length > 1 ? patterns.map((pattern) => `(?:${pattern})`).join('|') : patterns[0];
  };
  return { summary, kind: 'value', type, read };
}

export function withDefault<T>(summary: string, type: ValueType<T>, text: string): OptionValue<T> {
  const option = optional(summary, type, `\`${text}\``);
  return { ...option, read: (name, texts) => option.read(name, texts) ?? parseValue(name, type, text) };
}

const BOOLEAN: ValueType<boolean> = {
  placeholder: '',
  wanted: 'true or false',
  schema: { type: 'boolean' },
  parse: (text) => (/^(?:true|false)$/i.test(text) ? text.toLowerCase() === 'true' : undefined),
};

export function toggle(summary: string, on = false): OptionValue<boolean> {
  return { ...withDefault(summary, BOOLEAN, String(on)), kind: 'switch' };
}

export function list<T>(summary: string, type: ValueType<T>, fallback?: string): OptionValue<T[]> {
  const read = (name: string, texts: readonly string[]): T[] =>
    texts.map((text, index) => {
      const value = type.parse(text);
      if (value !== undefined) return value;
      // The item is not shown: a secret of several lines becomes several items, which nothing gives away.
      throw new SetupError(`${name}: item ${index + 1} is invalid; want ${type.wanted}`);
    });
  return { summary, kind: 'list', type, fallback, read };
}
