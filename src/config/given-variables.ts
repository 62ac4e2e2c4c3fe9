// The names of the variables that the options give to a suite's tests.
import type { Options, Suite } from './project.js';
import { optionsFor } from './resolve.js';

/** This includes every variant, since a script may read a variable that only some of them set. */
export function givenVariables(options: Options, suite: Suite | undefined): string[] {
  return [undefined, ...(suite?.variants.keys() ?? [])].flatMap((variant) =>
    optionsFor(options, { suite, variant }).env.map(({ name }) => name),
  );
}
