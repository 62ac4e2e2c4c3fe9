// Decides which of the variables passed to tests are secret.
import path from 'node:path';
import { unescape } from 'node:querystring';
import { SetupError } from '../util/errors.js';
import { hostVariable, type Variable, Variables } from '../util/variables.js';
import { passedVariables } from './environment.js';
import type { Options } from './project.js';

const SECRET_NAME =
  /TOKEN(?!I)|SECRET|PASS(?:WORD|WD|PHRASE)|CREDENTIAL|(?:API|ACCESS|PRIVATE)KEY|_PWD$|(?:^|_)(?:KEYS?|PASS|PAT|AUTH|AUTHORIZATION|COOKIE|DSN)(?:_|$)/i;
const SECRET_VALUE =
  /\b(?:gh[opsur]_|github_pat_|glpat-|npm_|xox[a-z]-|sk-)[\w-]{16,}|\bAKIA[A-Z\d]{16}|PRIVATE KEY-----/;
const URL_PASSWORD = /:\/\/[^\s/:@]*:([^\s/@]+)@/;
/** `USE_TOKEN=true` is no secret, and hiding every "true" would ruin the reports. */
const MIN_GUESSED = 6;

export function secretValues(options: Options): string[] {
  const passed = passedVariables(options);
  const listed = options.secrets.map((name, index) => {
    const value = valueOfSecret(options, name);
    if (value !== undefined) return value;
    // The item is not shown: it may be the secret itself.
    throw new SetupError(
      `secrets: item ${index + 1} is no variable; want the name of one in env or on the host`,
    );
  });
  const guessed = passed.flatMap(([name, value]) => {
    const password = URL_PASSWORD.exec(value)?.[1] ?? '';
    return [SECRET_NAME.test(name) || SECRET_VALUE.test(value) ? value : '', password, unescape(password)];
  });
  return [...listed, ...guessed.filter((value) => value.length >= MIN_GUESSED)];
}

export function valueOfSecret(options: Options, name: string): string | undefined {
  return new Variables(passedVariables(options)).get(name) ?? hostVariable(name);
}

/** For a variable that a script or a plugin set, which the redactor was never told of. */
export function maskIfSecret([name, value]: Variable): Variable {
  const isSecret = value.length >= MIN_GUESSED && (SECRET_NAME.test(name) || SECRET_VALUE.test(value));
  // A path, as in KEY_FILE, is what a replay needs most.
  return isSecret && !path.isAbsolute(value) ? [name, '***'] : [name, value];
}
