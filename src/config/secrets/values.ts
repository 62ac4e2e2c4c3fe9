// Decides which of the values that txtest is given are secret.
import path from 'node:path';
import { Redactor } from '../../results/redact.js';
import { SetupError } from '../../util/errors.js';
import { hostVariable, type Variable, Variables } from '../../util/variables.js';
import { passedVariables } from '../environment.js';
import { jobTokens } from './job-tokens.js';
import type { Given } from '../option-types.js';
import type { Options } from '../project.js';
import { secretsIn } from './shapes.js';
import { VARIABLE } from '../value-types.js';

/** The options whose values become commands or parts of them. */
export const COMMAND_OPTIONS = ['command', 'reference', 'substitutions'];

export function secretValues(options: Options): string[] {
  const listed = options.secrets.map((name, index) => {
    const value = valueOfSecret(options, name);
    if (value !== undefined) return value;
    // The item is not shown: it may be the secret itself.
    throw new SetupError(
      `secrets: item ${index + 1} is no variable; want the name of one in env or on the host`,
    );
  });
  const commands = COMMAND_OPTIONS.flatMap((name) => options.given?.(name) ?? []);
  return [
    ...listed,
    ...passedVariables(options).flatMap(([name, value]) => secretsIn(value, name)),
    // Word by word, so that the rest of a command can still be read.
    ...commands.flatMap((text) => text.split(/\s+/)).flatMap((word) => secretsIn(word)),
  ];
}

export function valueOfSecret(options: Pick<Options, 'env'>, name: string): string | undefined {
  return new Variables(passedVariables(options)).get(name) ?? hostVariable(name);
}

/** For a variable that a script or a plugin set, which the redactor was never told of. */
export function maskIfSecret([name, value]: Variable): Variable {
  // A path, as in KEY_FILE, is what a replay needs most.
  return [name, path.isAbsolute(value) ? value : new Redactor(secretsIn(value, name)).text(value)];
}

/** For an error that keeps a run from starting. It goes by the flags or inputs as they are, since any may be invalid. */
export function redactorOfGiven(given: Given): Redactor {
  const env = given('env').flatMap((text) => VARIABLE.parse(text) ?? []);
  return new Redactor([
    ...given('secrets').flatMap((name) => valueOfSecret({ env }, name) ?? []),
    ...passedVariables({ env }).flatMap(([name, value]) => secretsIn(value, name)),
    ...jobTokens(given('token').at(-1)),
  ]);
}
