// The options with which a failed test can be run again, by `update` or by `replay`.
import type { FailureSnapshot } from '../results/events.js';
import { hostVariable } from '../util/variables.js';
import { type OptionName, type OptionSet, optionsWhere } from './options.js';
import type { Options } from './project.js';
import { VARIABLE } from './value-types.js';
import { isPlain, isStray, isWithheld } from './secrets/withheld.js';

type RerunPurpose = 'update' | 'replay';

/** Those that were given as flags or inputs. The configuration's will be read again. */
export function rerunFlags({ given }: Options, purposes: RerunPurpose[] = ['update']): string[] | undefined {
  const flags = [...neededBy(...purposes)].flatMap(([name, option]) =>
    (given?.(name) ?? []).flatMap((text) => {
      if (option.kind === 'switch') return `--${name}=${text}`;
      const variable = option.type === VARIABLE && VARIABLE.parse(text);
      if (variable && isStray(variable)) return [];
      return [`--${name}`, variable ? withoutValue(variable) : text];
    }),
  );
  return flags.length > 0 ? flags : undefined;
}

/** The shell is to supply the value, or refuse: with an empty one, `update` would store some other output. */
function withoutValue({ name, value }: Options['env'][number]): string {
  if (value === undefined && !hostVariable(name)) return name;
  return value !== undefined && isPlain([name, value]) ? `${name}=${value}` : `${name}=\${${name}?}`;
}

/** For the bundle. Defaults are spelled out, so that a later release replays with the same values. */
export function recordedOptions(options: Options): FailureSnapshot['options'] {
  const entries = [...neededBy('replay')]
    .filter(([name]) => name !== 'env')
    .map(([name, { type }]): [string, string[]] => {
      const values: unknown[] = [options[name as OptionName] ?? []].flat();
      return [name, values.map((value) => type.record?.(value) ?? String(value))];
    });
  const env = options.env
    .filter((item) => !isStray(item))
    .map((item) =>
      isWithheld(options, item) ? item.name : `${item.name}=${item.value ?? hostVariable(item.name) ?? ''}`,
    );
  return { ...Object.fromEntries(entries), env };
}

export function neededBy(...purposes: RerunPurpose[]): OptionSet {
  return optionsWhere((option) => purposes.some((purpose) => option.neededBy?.includes(purpose)));
}
