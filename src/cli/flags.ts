// Reads a command line into the texts given for each option.
import { parseArgs } from 'node:util';
import type { OptionSet } from '../config/options.js';
import { SetupError } from '../util/errors.js';
import { nearest } from '../util/suggest.js';

/** With `lenient`, a flag that is wrong is passed over. */
export function parseFlags(
  args: string[],
  options: OptionSet,
  { lenient = false } = {},
): Map<string, string[]> {
  const types = [...options].map(
    ([name, { kind }]) => [name, { type: kind === 'switch' ? 'boolean' : 'string' }] as const,
  );
  const { tokens } = parseArgs({
    args: withLongFlags(args, options),
    options: Object.fromEntries(types),
    strict: false,
    tokens: true,
  });

  const given = new Map<string, string[]>();
  const add = (name: string, text: string): void => {
    if (!given.get(name)?.push(text)) given.set(name, [text]);
  };
  for (const token of tokens) {
    if (token.kind === 'positional') add('paths', token.value);
    if (token.kind !== 'option') continue;
    const option = options.get(token.name);
    const typed = (args[token.index] ?? '').replace(/=.*/s, '');
    const lacksValue =
      option?.kind !== 'switch' &&
      (token.value === undefined || (!token.inlineValue && token.value.startsWith('--')));
    if (lenient && (!option || lacksValue)) continue;
    if (!option) {
      const meant = nearest(typed.replace(/^-+/, ''), options.keys());
      throw new SetupError(
        `unknown flag ${typed}; ${meant ? `did you mean --${meant}?` : 'see txtest help'}`,
      );
    }
    if (lacksValue) {
      throw new SetupError(
        `${token.name}: the value is missing; want --${token.name} ${option.type.placeholder}`,
      );
    }
    add(token.name, token.value ?? 'true');
  }
  return given;
}

/** Names each flag whose earlier value would have chosen other tests or judged them otherwise. A value may be a secret. */
export function overrideWarnings(given: Map<string, string[]>, options: OptionSet): string[] {
  return [...given]
    .filter(
      ([name, texts]) =>
        options.get(name)?.warnsIfOverridden && options.get(name)?.kind !== 'list' && new Set(texts).size > 1,
    )
    .map(([name]) => `${name}: it is given more than once, and only the last value counts`);
}

/** As in Go, a flag may have one dash or two, and single letters are not run together. */
function withLongFlags(args: string[], options: OptionSet): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.map((arg, index) => {
    const [, typed = '', value = ''] = /^--?([a-z][^=]*)(=.*)?$/is.exec(arg) ?? [];
    const name = [...options].find(([, { alias }]) => alias === typed)?.[0] ?? typed;
    // An unknown word with one dash may be the value of the flag before it.
    return index < end && options.has(name) ? `--${name}${value}` : arg;
  });
}
