// The kinds of value that options take, and how text becomes a checked value.
import { SetupError } from '../util/errors.js';

/** The texts that were given for an option; none if it was not. */
export type Given = (name: string) => readonly string[];

export interface Option<T> {
  summary: string;
  kind: 'switch' | 'value' | 'list';
  /** Stands for the value in help, as in `--timeout DURATION`. */
  placeholder?: string;
  /** The default, as the reference words it. */
  fallback?: string;
  /** `texts` is empty when the option was not given. */
  read(name: string, texts: readonly string[]): T;
}

export type Values<Table> = { [Name in keyof Table]: Table[Name] extends Option<infer T> ? T : never };

export interface Form<T> {
  placeholder: string;
  /** Completes "want …". */
  wanted: string;
  parse: (text: string) => T | undefined;
  /** How a bad value is shown, if it may hold a secret. */
  show?: (text: string) => string;
}

export function textForm(placeholder: string): Form<string> {
  return { placeholder, wanted: `a ${placeholder.toLowerCase()}`, parse: (text) => text || undefined };
}

export function choiceForm<T extends string>(choices: readonly T[]): Form<T> {
  return {
    placeholder: choices.join('|'),
    wanted: choices.join(' or '),
    parse: (text) => choices.find((choice) => choice === text),
  };
}

export const COUNT: Form<number> = {
  placeholder: 'N',
  wanted: 'a whole number from 1 up',
  parse: (text) => (/^[1-9]\d{0,8}$/.test(text) ? Number(text) : undefined),
};

const BOOLEAN: Form<boolean> = {
  placeholder: '',
  wanted: 'true or false',
  parse: (text) => (/^(?:true|false)$/i.test(text) ? text.toLowerCase() === 'true' : undefined),
};

export function parseValue<T>(name: string, form: Form<T>, text: string): T {
  const value = form.parse(text);
  if (value !== undefined) return value;
  throw new SetupError(
    `${name}: invalid value ${JSON.stringify(form.show?.(text) ?? text)}; want ${form.wanted}`,
  );
}

/** If it is given more than once, the last counts. `fallback` only describes what happens without it. */
export function optional<T>(summary: string, form: Form<T>, fallback?: string): Option<T | undefined> {
  const read = (name: string, texts: readonly string[]): T | undefined =>
    texts.map((text) => parseValue(name, form, text)).at(-1);
  return { summary, kind: 'value', placeholder: form.placeholder, fallback, read };
}

export function withDefault<T>(summary: string, form: Form<T>, text: string): Option<T> {
  const option = optional(summary, form, `\`${text}\``);
  return { ...option, read: (name, texts) => option.read(name, texts) ?? parseValue(name, form, text) };
}

export function toggle(summary: string, on = false): Option<boolean> {
  return { ...withDefault(summary, BOOLEAN, String(on)), kind: 'switch' };
}

export function list<T>(summary: string, form: Form<T>, fallback?: string): Option<T[]> {
  const read = (name: string, texts: readonly string[]): T[] =>
    texts.map((text) => parseValue(name, form, text));
  return { summary, kind: 'list', placeholder: form.placeholder, fallback, read };
}

export function readOptions<Table extends Record<string, Option<unknown>>>(
  table: Table,
  given: Given,
): Values<Table> {
  const entries = Object.entries(table).map(([name, option]) => [name, option.read(name, given(name))]);
  return Object.fromEntries(entries) as Values<Table>;
}
