// What a test sees of the host: a short allow-list, and what the options add.
import fs from 'node:fs';
import path from 'node:path';
import { BACKEND_VARIABLE, BACKENDS } from '../process/koffi.js';
import { nativeLibc } from '../process/libc.js';
import { commandNames, WINDOWS } from '../process/lookup.js';
import type { Redactor } from '../results/redact.js';
import { messageOf } from '../results/text.js';
import type { Scene } from '../results/types.js';
import { fromSystem } from '../script/errors.js';
import { findMatches } from '../script/pattern.js';
import { type Entry, Variables } from '../script/variables.js';
import { COMMANDS } from '../script/vocabulary.js';
import { choiceForm, parseValue, SetupError } from './option-types.js';
import type { Options } from './options.js';

// The runner finds a job's leftover processes by RUNNER_TRACKING_ID.
const PASSED_ON = [
  'GOCOVERDIR',
  'GORACE',
  'RUNNER_TRACKING_ID',
  ...(WINDOWS ? ['SYSTEMROOT', 'COMSPEC', 'PATHEXT'] : []),
];

/** Without `WORK` and `TMPDIR`, which each test has of its own. */
export function testEnvironment(options: Options): Entry[] {
  const env = new Variables([
    ['PATH', process.env.PATH ?? ''],
    ['HOME', '/no-home'],
    ['devnull', WINDOWS ? 'NUL' : '/dev/null'],
    ['exe', WINDOWS ? '.exe' : ''],
  ]);
  if (WINDOWS) env.set('USERPROFILE', '/no-home');
  for (const name of PASSED_ON) {
    const value = process.env[name];
    if (value) env.set(name, value);
  }
  if (options.project) env.set('TXTEST_ROOT', options.project.root);
  for (const [name, value] of passedVariables(options)) env.set(name, value);
  const folders = [...options.bin.map((folder) => path.resolve(folder)), env.get('PATH')];
  env.set('PATH', folders.filter(Boolean).join(path.delimiter));
  return env.entries();
}

export function passedVariables(options: Pick<Options, 'env'>): Entry[] {
  return options.env.map(({ name, value }) => [name, value ?? hostVariable(name) ?? '']);
}

export function hostVariable(name: string): string | undefined {
  return Object.hasOwn(process.env, name) ? process.env[name] : undefined;
}

/** The programs that may be called without `exec`. */
export function callablePrograms(options: Pick<Options, 'bin' | 'programs'>): string[] {
  const shadowed = options.programs.find((name) => Object.hasOwn(COMMANDS, name));
  if (shadowed) {
    throw new SetupError(
      `programs: "${shadowed}" is a built-in command; call the program with: exec ${shadowed}`,
    );
  }
  return [...options.programs, ...options.bin.flatMap(programsIn)];
}

/** Files that are not executable count too: starting one explains itself better than "unknown command". */
function programsIn(folder: string): string[] {
  if (path.resolve(folder).includes(path.delimiter)) {
    throw new SetupError(`bin: "${folder}" cannot go on PATH, because its path holds "${path.delimiter}"`);
  }
  try {
    const entries = fs.readdirSync(folder, { withFileTypes: true });
    return entries.filter((entry) => !entry.isDirectory()).flatMap((entry) => commandNames(entry.name));
  } catch (error) {
    throw new SetupError(
      `${messageOf(fromSystem(error, `bin: cannot read "${folder}"`))}; want a folder of programs`,
    );
  }
}

export async function checkPatterns({ normalize, diagnostics }: Options): Promise<void> {
  const patterns = [
    ...normalize.map(({ pattern }) => ['normalize', pattern]),
    ...(diagnostics ? [['diagnostics', diagnostics]] : []),
  ];
  for (const [name = '', pattern = ''] of patterns) {
    await findMatches(pattern, Buffer.alloc(0), 'any', new AbortController().signal).catch(
      (error: unknown) => {
        throw new SetupError(`${name}: ${messageOf(error)}`);
      },
    );
  }
}

export function checkBackend(): void {
  const wanted = process.env[BACKEND_VARIABLE];
  if (!wanted) return;
  parseValue(BACKEND_VARIABLE, choiceForm(BACKENDS), wanted);
  try {
    nativeLibc();
  } catch (error) {
    throw new SetupError(`${BACKEND_VARIABLE}: ${wanted} cannot load here: ${messageOf(error)}`);
  }
}

export function recordedOptions(options: Options, redactor: Redactor): Scene['options'] {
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
