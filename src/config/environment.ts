// What a test sees of the host: a short allow-list, and what the options add.
import fs from 'node:fs';
import path from 'node:path';
import { findMatches } from '../match/pattern.js';
import { BACKEND_VARIABLE, BACKENDS } from '../process/koffi.js';
import { nativeLibc } from '../process/libc.js';
import { NO_HOME } from '../runtime/hints.js';
import { NEVER_ABORTED } from '../util/cancel.js';
import { SetupError } from '../util/errors.js';
import { WINDOWS } from '../util/platform.js';
import { messageOf } from '../util/text.js';
import { hostVariable, type Variable, Variables } from '../util/variables.js';
import { binFolder } from './bin.js';
import { gitCeiling } from './git-ceiling.js';
import { passedOnVariables } from './host-variables.js';
import { parseValue } from './option-types.js';
import type { Options } from './project.js';
import { projectRoot } from './repository.js';
import { choiceType } from './value-types.js';

const PLACE = String.raw`\$(?:WORK|TXTEST_ROOT|\{(?:WORK|TXTEST_ROOT)\})`;
/** Before a slash, or as a whole item of a list. No other `$` is special in a value, which may be a password. */
const PLACES = new RegExp(String.raw`${PLACE}(?=[/\\])|(?<![^:;])${PLACE}(?![^:;])`, 'g');

/** The variables of the test in a given work directory, all but `TMPDIR`. */
export function testEnvironment(options: Options): (workDir: string) => Variable[] {
  const base: Variable[] = [
    ['PATH', process.env.PATH ?? ''],
    ['HOME', NO_HOME],
    ['devnull', WINDOWS ? 'NUL' : '/dev/null'],
    ['exe', WINDOWS ? '.exe' : ''],
  ];
  if (WINDOWS) base.push(['USERPROFILE', NO_HOME]);
  const passedOn = new Variables(passedOnVariables());
  base.push(...passedOn.entries(), ...gitCeiling());
  if (options.project) base.push(['TXTEST_ROOT', options.project.root]);
  const root = options.project?.root ?? projectRoot();
  const bin = options.bin.map(binFolder);

  return (workDir) => {
    const env = new Variables([['WORK', workDir], ...base]);
    for (const { name, value } of options.env) {
      // The redactor knows a secret only as it was written.
      const expanded = options.secrets.includes(name)
        ? value
        : value?.replace(PLACES, (place) => (place.includes('WORK') ? workDir : root));
      env.set(name, expanded ?? passedOn.get(name) ?? hostVariable(name) ?? '');
    }
    env.set('PATH', [...bin, env.get('PATH')].filter(Boolean).join(path.delimiter));
    return env.entries();
  };
}

/** Call it before a run. Its result gives a warning if a test has since made the home that must not exist. */
export function watchHome(): () => string | undefined {
  const existed = fs.existsSync(NO_HOME);
  return () =>
    !existed && fs.existsSync(NO_HOME)
      ? `a program made ${NO_HOME}, as root may, and tests now share it: remove it, and set HOME=$WORK with env`
      : undefined;
}

/** With `$WORK` and `$TXTEST_ROOT` as they were written. */
export function passedVariables(options: Pick<Options, 'env'>): Variable[] {
  return options.env.map(({ name, value }) => [name, value ?? hostVariable(name) ?? '']);
}

export async function checkPatterns({ normalize, diagnostics }: Options): Promise<void> {
  const patterns = [
    ...normalize.map(({ pattern }) => ['normalize', pattern]),
    ...(diagnostics ? [['diagnostics', diagnostics]] : []),
  ];
  for (const [name = '', pattern = ''] of patterns) {
    await findMatches(pattern, Buffer.alloc(0), 'any', NEVER_ABORTED).catch((error: unknown) => {
      throw new SetupError(`${name}: ${messageOf(error)}`);
    });
  }
}

export function checkBackend(): void {
  const wanted = process.env[BACKEND_VARIABLE];
  if (!wanted) return;
  parseValue(BACKEND_VARIABLE, choiceType(BACKENDS), wanted);
  try {
    nativeLibc();
  } catch (error) {
    throw new SetupError(`${BACKEND_VARIABLE}: ${wanted} cannot load here: ${messageOf(error)}`);
  }
}
