// The options with which a failed test can be run again, by `update` or by `replay`. No secret is among them.
import type { Redactor } from '../results/redact.js';
import { SUITE_OPTIONS } from './config/project.js';
import { type Options, OPTIONS } from './options.js';

/** They choose the tests or judge them, and do not change what a test prints. */
const NOT_REPEATED = ['paths', 'secrets', 'timeout', 'retries', 'strict', 'continue'];

/** Those that were given as flags or inputs. The configuration's will be read again. */
export function rerunFlags({ given }: Options, redactor: Redactor): string[] | undefined {
  const names = (['config', ...SUITE_OPTIONS] as const).filter((name) => !NOT_REPEATED.includes(name));
  const flags = names.flatMap((name) =>
    (given?.(name) ?? []).flatMap((text) => {
      if (OPTIONS[name].kind === 'switch') return `--${name}=${text}`;
      const clean = redactor.text(text);
      return [`--${name}`, name === 'env' && clean !== text ? clean.replace(/=.*/s, '') : clean];
    }),
  );
  return flags.length > 0 ? flags : undefined;
}
