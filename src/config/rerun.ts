// The options with which a failed test can be run again, by `update` or by `replay`.
import type { FailureSnapshot } from '../results/events.js';
import { hostVariable } from '../util/variables.js';
import { type OptionName, type OptionSet, optionsWhere } from './options.js';
import type { Options } from './project.js';
import { VARIABLE } from './value-types.js';

/** Any other value may be a secret that nothing gives away, and the flags go into comments, which are not masked. */
const HARMLESS_VALUE = /^[^=]+=(?:\d{0,2}|true|false|C|\$(?:WORK|TXTEST_ROOT)(?:\/[\w./-]*)?)$/;

/** Those that were given as flags or inputs. The configuration's will be read again. */
export function rerunFlags({ given }: Options): string[] | undefined {
  const flags = [...neededBy('update')].flatMap(([name, option]) =>
    (given?.(name) ?? []).flatMap((text) => {
      if (option.kind === 'switch') return `--${name}=${text}`;
      return [`--${name}`, option.type === VARIABLE ? withoutValue(text) : text];
    }),
  );
  return flags.length > 0 ? flags : undefined;
}

/** The shell is to supply the value, or refuse: with an empty one, `update` would store some other output. */
function withoutValue(variable: string): string {
  const name = variable.replace(/=.*/s, '');
  const isUnset = name === variable && !hostVariable(name);
  return isUnset || HARMLESS_VALUE.test(variable) ? variable : `${name}=\${${name}?}`;
}

/** For the bundle. Defaults are spelled out, so that a later release replays with the same values. */
export function recordedOptions(options: Options): FailureSnapshot['options'] {
  const entries = [...neededBy('replay')].map(([name, { type }]): [string, string[]] => {
    const values: unknown[] = [options[name as OptionName] ?? []].flat();
    return [name, values.map((value) => type.record?.(value) ?? String(value))];
  });
  return Object.fromEntries(entries);
}

export function neededBy(purpose: 'update' | 'replay'): OptionSet {
  return optionsWhere((option) => option.neededBy?.includes(purpose) ?? false);
}
