// A value from the host, a flag or an input may be a secret that nothing gives away, so only its name is stored.
import fs from 'node:fs';
import path from 'node:path';
import type { FailureSnapshot } from '../../results/events.js';
import { ancestors } from '../../util/paths.js';
import { hostVariable, referenceTo, spellByName, type Variable, Variables } from '../../util/variables.js';
import { passedOnVariables } from '../host-variables.js';
import type { Options } from '../project.js';
import { projectRoot } from '../repository.js';
import { hasSecretName, MIN_GUESSED } from './shapes.js';
import { maskIfSecret } from './values.js';

type EnvItem = Options['env'][number];

const SWITCH = /^(?:|[01]|true|false|yes|no|on|off|always|never|auto|C|C\.UTF-?8|POSIX|UTC)$/i;
/** A longer one may be an account's or a card's. */
const NUMBER = /^-?\d{1,6}(?:\.\d{1,3})?$/;
const IN_PLACE = /^\$(?:WORK|TXTEST_ROOT|\{(?:WORK|TXTEST_ROOT)\})(?:\/[\w./-]*)?$/;
const USUAL_NAME = /^(?:[A-Z]+|[A-Z\d]*_[A-Z\d_]*|[a-z]+(?:_[a-z]+)+)$/;

/** Whether a value is harmless, and means the same on another machine. */
export function isPlain([name, value]: Variable): boolean {
  const isCode = hasSecretName(name) || /(?:^|_)(?:PIN|OTP|CV[CV])(?:_|$)/i.test(name);
  return SWITCH.test(value) || IN_PLACE.test(value) || (NUMBER.test(value) && !isCode);
}

/** A later line of a secret that was pasted into the list can read as a variable that has an odd name and no value. */
export function isStray({ name, value }: EnvItem): boolean {
  return !USUAL_NAME.test(name) && /^=?$/.test(value ?? hostVariable(name) ?? '');
}

/** What `txtest.yaml` itself contains is in the repository already. */
export function isWithheld(options: Options, { name, value }: EnvItem): boolean {
  const isCommitted =
    options.project && value !== undefined && !options.given?.('env').includes(`${name}=${value}`);
  if (isCommitted) return false;
  const actual = value ?? hostVariable(name) ?? '';
  return options.secrets.includes(name) ? actual !== '' : !isHarmless(options, [name, actual]);
}

/** Those of `env` that a replay must be given again. */
export function withheldVariables(options: Options): Variable[] {
  const last = new Map(options.env.map((item) => [item.name, item]));
  return [...last.values()]
    .filter((item) => !isStray(item) && isWithheld(options, item))
    .map(({ name, value }) => [name, value ?? hostVariable(name) ?? '']);
}

/** Those to look for in other text: not a short value, nor one that is `stored` anyway, as "runner" is in /home/runner. */
export function traceable(variables: Variable[], stored: (string | Buffer)[]): Variable[] {
  return variables.filter(
    ([, value]) => value.length >= MIN_GUESSED && !stored.some((text) => text.includes(value)),
  );
}

/** Gives a failed test's variables for the bundle, with `${NAME}` for each withheld value. */
export type StoreEnvironment = (
  final: Variable[],
  test: Pick<FailureSnapshot, 'workDir' | 'script'>,
) => Pick<FailureSnapshot, 'env' | 'withheld'>;

/** Call it before any test runs, since a plugin may change the process's directory and variables. */
export function environmentStore(
  options: Options,
  initial: (workDir: string) => Variable[],
): StoreEnvironment {
  const cwd = process.cwd();
  const names = withheldVariables(options).map(([name]) => name);
  const strays = options.env.filter(isStray).map(({ name }) => name);
  // Every test gets these, so a replay has its own machine's.
  const inherited = [['PATH', process.env.PATH ?? ''] as Variable, ...passedOnVariables()].filter(
    (variable) => !options.env.some(({ name }) => name === variable[0]) && !isHarmless(options, variable),
  );

  return (final, { workDir, script }) => {
    const started = new Variables(initial(workDir));
    const withheld = names.map((name): Variable => [name, started.get(name) ?? '']);
    const outside = new Variables([...inherited, ...withheld]);
    const inOthers = traceable(withheld, [cwd, workDir, script]);
    const env = final
      .filter(([name, value]) => !(strays.includes(name) && value === started.get(name)))
      .map(([name, value]): Variable => {
        const own = outside.get(name);
        if (own === value) return [name, referenceTo(name)];
        const sought: Variable[] = own && own.length >= MIN_GUESSED ? [[name, own], ...inOthers] : inOthers;
        const spelled = spellByName(value, sought, referenceTo);
        const isCopy = sought.some(([other]) => spelled === referenceTo(other));
        return isCopy ? [name, spelled] : maskIfSecret([name, spelled]);
      });
    return { env, withheld: names };
  };
}

function isHarmless({ project }: Options, variable: Variable): boolean {
  if (isPlain(variable)) return true;
  const roots = [projectRoot(), project?.root, hostVariable('GITHUB_WORKSPACE')];
  const isInWorkspace = (item: string): boolean =>
    ancestors(path.resolve(item)).some((folder) => roots.includes(folder)) &&
    // Any word reads as a relative path, and anything may follow an absolute one.
    (fs.existsSync(item) || (path.isAbsolute(item) && /^(?:[A-Z]:)?[\w./\\-]+$/i.test(item)));
  return variable[1].split(path.delimiter).every((item) => IN_PLACE.test(item) || isInWorkspace(item));
}
