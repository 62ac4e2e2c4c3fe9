// The variables whose values a bundle does not have. They come from `-e`: a bundle cannot ask for one of this machine's.
import { passedVariables } from '../../config/environment.js';
import { passedOnVariables } from '../../config/host-variables.js';
import type { Options } from '../../config/project.js';
import type { BundledTest } from '../../report/bundle/read.js';
import { hostVariable, referenceTo, spellByName, type Variable, Variables } from '../../util/variables.js';

/** The names that are still to be passed. A value in `txtest.yaml` is not the one that CI was given in its place. */
export function missingVariables(tests: BundledTest[], { env, given }: Options): string[] {
  const flags = given?.('env') ?? [];
  const isPassed = (wanted: string, isWithheld: boolean): boolean =>
    env.some(({ name, value }) => {
      if (name !== wanted) return false;
      if (value === undefined) return hostVariable(name) !== undefined;
      return !isWithheld || flags.includes(`${name}=${value}`);
    });
  const names = tests.flatMap(({ withheld = [], options }) => [
    ...withheld.filter((name) => !isPassed(name, true)),
    ...(options.env ?? [])
      .flatMap((item) => /^([^=]+)=.*\*\*\*/s.exec(item)?.[1] ?? [])
      .filter((name) => !isPassed(name, false)),
  ]);
  return [...new Set(names)];
}

/** The failing command's variables, but for those whose own value is missing. `local` rewrites the bundle's text. */
export function restoredVariables(
  { env, withheld }: BundledTest,
  given: Options,
  local: (text: string) => string,
): Variable[] {
  const here = new Variables([...passedOnVariables(), ...passedVariables(given)]);
  return Object.entries(env).flatMap(([name, value]): Variable[] => {
    const names = withheld ? [name, ...withheld] : [];
    if (withheld && value === referenceTo(name) && here.get(name) === undefined) return [];
    const references = names.map((other): Variable => [other, referenceTo(other)]);
    return [[name, spellByName(value, references, (other) => here.get(other) ?? '', local)]];
  });
}
