// Turns a TypeScript case's options into flags: one set for each combination of the values that vary.
import type { Harness } from '../kit/harness.js';
import type { CompilerOption } from './parse.js';

export interface Variation {
  /** As in `(module=amd,target=es5)`. Empty if nothing varies. */
  suffix: string;
  args: string[];
}

const MAX_VARIATIONS = 25;
/** These, and the switches, take one value, so that a list asks for several runs. */
const CHOICES = /^(?:target|module|moduleresolution|moduledetection|jsx|newline|importsnotusedasvalues)$/;
/** These speak to the test runner, and no compiler knows them. */
const NOT_FLAGS = ['link', 'noimplicitreferences', 'notypesandsymbols'];

export function variationsOf(harness: Harness, options: CompilerOption[]): Variation[] {
  const latest = new Map(options.map((option) => [option.name.toLowerCase(), option]));
  let variations = [{ labels: [] as string[], args: [] as string[] }];
  for (const [key, option] of [...latest].sort(([a], [b]) => (a < b ? -1 : 1))) {
    if (NOT_FLAGS.includes(key)) continue;
    const values = valuesOf(harness, key, option);
    variations = variations.flatMap(({ labels, args }) =>
      values.map((value) => ({
        labels: values.length > 1 ? [...labels, `${key}=${value}`] : labels,
        args: [...args, `--${option.name}`, value],
      })),
    );
    if (variations.length > MAX_VARIATIONS)
      throw harness.syntaxError(option.line, `the options make more than ${MAX_VARIATIONS} variations`);
  }
  return variations.map(({ labels, args }) => ({ suffix: labels.length ? `(${labels.join()})` : '', args }));
}

function valuesOf(harness: Harness, key: string, { line, name, value }: CompilerOption): string[] {
  const written = value.split(',').map((item) => item.trim());
  const items = written.filter(Boolean).map((item) => item.toLowerCase());
  const isChoice = CHOICES.test(key);
  const isSwitch = key !== 'types' && items.every((item) => /^(?:[-!]?(?:true|false)|\*)$/.test(item));
  if (!isChoice && !isSwitch) return [written.join()];
  if (isChoice && items.includes('*'))
    throw harness.syntaxError(
      line,
      `only the compiler knows every value of ${name}`,
      'list them in place of *',
    );
  const values = items
    .flatMap((item) => (item === '*' ? ['true', 'false'] : item))
    .filter((item) => !/^[-!]/.test(item) && !items.includes(`-${item}`) && !items.includes(`!${item}`));
  if (values.length === 0) throw harness.syntaxError(line, `${name} has no value`);
  // A name becomes part of a baseline's path.
  if (values.some((item) => /[\\/]/.test(item)))
    throw harness.syntaxError(line, `${name} cannot contain a slash`);
  return [...new Set(values)];
}
