// Looks options up in the table, and reads their values.
import { OPTIONS } from './option-table.js';
import type { EntryPoint, Given, Option, OptionSource } from './option-types.js';

type OptionTable = typeof OPTIONS;
export type OptionName = keyof OptionTable;
export type OptionValues = { [Name in OptionName]: ReturnType<OptionTable[Name]['read']> };

type SuiteOptionName = {
  [Name in OptionName]: OptionTable[Name] extends { scope: 'suite' } ? Name : never;
}[OptionName];
export type SuiteValues = Pick<OptionValues, SuiteOptionName>;

/** Some of the options, in the order of the table. */
export type OptionSet = ReadonlyMap<string, Option>;

export const ALL_OPTIONS: OptionSet = new Map(Object.entries(OPTIONS));

export function optionsWhere(isWanted: (option: Option) => boolean): OptionSet {
  return new Map([...ALL_OPTIONS].filter(([, option]) => isWanted(option)));
}

export function comesFrom({ sources }: Option, source: OptionSource): boolean {
  return sources?.includes(source) ?? true;
}

/** The options of a subcommand, or of an entry point of the library. */
export function optionsOf(entryPoint: EntryPoint): OptionSet {
  return optionsWhere((option) => option.takenBy.includes(entryPoint) && comesFrom(option, 'flag'));
}

export const SUITE_OPTIONS = optionsWhere(({ scope }) => scope === 'suite');

/** Every option gets a value: from `given` if it is among `taken`, and otherwise its default. */
export function readOptions(taken: OptionSet, given: Given): OptionValues {
  const entries = [...ALL_OPTIONS].map(([name, option]) => [
    name,
    option.read(name, taken.has(name) ? given(name) : []),
  ]);
  return Object.fromEntries(entries) as OptionValues;
}

export function readSuiteOptions(given: Given): SuiteValues {
  const entries = [...SUITE_OPTIONS].map(([name, option]) => [name, option.read(name, given(name))]);
  return Object.fromEntries(entries) as SuiteValues;
}

export function defaultOptions(): OptionValues {
  return readOptions(ALL_OPTIONS, () => []);
}
