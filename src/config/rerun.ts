// The options with which a failed test can be run again, by `update` or by `replay`. No secret is among them.
import path from 'node:path';
import type { Redactor } from '../results/redact.js';
import type { FailureSnapshot } from '../results/types.js';
import { hostVariable, passedVariables } from './environment.js';
import { type Options, OPTIONS } from './options.js';
import { SUITE_OPTIONS } from './project.js';

/** They choose the tests or judge them, and change neither what a test prints nor what `update` may store. */
const NOT_REPEATED = ['paths', 'timeout', 'retries', 'strict', 'continue'];
/** Any other value may be a secret that nothing gives away, and the flags go into comments, which are not masked. */
const HARMLESS_VALUE = /^[^=]+=(?:\d{0,2}|true|false|C|\$(?:WORK|TXTEST_ROOT)(?:\/[\w./-]*)?)$/;

/** Those that were given as flags or inputs. The configuration's will be read again. */
export function rerunFlags({ given }: Options, redactor: Redactor): string[] | undefined {
  const names = (['config', ...SUITE_OPTIONS] as const).filter((name) => !NOT_REPEATED.includes(name));
  const flags = names.flatMap((name) =>
    (given?.(name) ?? []).flatMap((text) => {
      if (OPTIONS[name].kind === 'switch') return `--${name}=${text}`;
      return [`--${name}`, redactor.text(name === 'env' ? withoutValue(text) : text)];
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

/** For the bundle. */
export function recordedOptions(options: Options, redactor: Redactor): FailureSnapshot['options'] {
  return {
    bin: options.bin.map((folder) => path.resolve(folder)),
    programs: options.programs,
    env: passedVariables(options).map(([name, value]) => `${name}=${redactor.text(value)}`),
    dialect: [options.dialect],
    timeout: [options.timeout.text],
    short: [String(options.short)],
    strict: [String(options.strict)],
    continue: [String(options.continue)],
    ...Object.fromEntries(
      (['format', 'command', 'reference', 'expected', 'compare', 'diagnostics'] as const).map((name) => [
        name,
        options[name] ? [redactor.text(options[name])] : [],
      ]),
    ),
    codes: options.codes ? [`${options.codes.least}-${options.codes.most}`] : [],
    normalize: options.normalize.map(({ pattern, replacement }) =>
      redactor.text(`${pattern} => ${replacement}`),
    ),
    features: options.features,
    substitutions: options.substitutions.map(({ name, value }) => redactor.text(`${name}=${value}`)),
  };
}
