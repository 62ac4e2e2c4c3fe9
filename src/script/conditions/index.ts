// The built-in conditions, and how `[name]` and `[name:suffix]` are looked up.
import fs from 'node:fs';
import path from 'node:path';
import { findProgram } from '../../process/lookup.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import { TestError } from '../../util/errors.js';
import { WINDOWS } from '../../util/platform.js';
import { suggest } from '../../util/suggest.js';
import type { ConditionFamily, ScriptCondition, ScriptState, Vocabulary } from '../command.js';
import { askGo } from './go.js';
import { ARCHITECTURES, fileProbe, GOARCH, GOOS, SYSTEMS } from './platform.js';

/** The question that `[text]` asks of a script. Throws if there is none. */
export function findCondition(
  { conditions, families }: Vocabulary,
  text: string,
  warn: (warning: Diagnostic) => void,
): (state: ScriptState) => boolean | Promise<boolean> {
  const colon = text.indexOf(':');
  // A project may define `[buildmode:pie]` whole.
  const [name, suffix] =
    colon < 0 || conditions.has(text) ? [text, undefined] : [text.slice(0, colon), text.slice(colon + 1)];
  const condition = conditions.get(name);
  if (condition) {
    if (!condition.suffix === (suffix === undefined)) {
      condition.vet?.(suffix ?? '', warn);
      return (state) => condition.isTrue(state, suffix ?? '');
    }
    const form = condition.suffix ? `${name}:${condition.suffix}` : name;
    throw new TestError('usage', `the condition [${text}] is written [${form}]`, {
      fields: { condition: text },
    });
  }
  const family = families.find(({ names }) => names.test(text));
  if (family) return (state) => family.isTrue(state, text);
  const hints = suggest(name, [...conditions.keys(), 'linux', 'darwin', 'windows', 'amd64', 'arm64']);
  throw new TestError('unknown-condition', `unknown condition [${text}]`, {
    fields: { condition: text },
    hints: /^(?:mac|osx)/i.test(name) ? ['macOS is [darwin]'] : hints,
  });
}

function platformCondition(summary: string, actual: string, names: RegExp): ScriptCondition {
  return {
    summary,
    suffix: 'name',
    vet(name, warn) {
      if (!names.test(name))
        warn({
          code: 'unknown-condition',
          message: `Go has no platform called "${name}", so this condition is never true`,
          fields: { argument: name },
        });
    },
    isTrue: (_, name) => name === actual,
  };
}

function probeCondition(summary: string, question: (file: string) => boolean): ScriptCondition {
  const ask = fileProbe(question);
  return { summary, isTrue: (state) => ask(state.test.workDir) };
}

const canMake =
  (link: (target: string, file: string) => void) =>
  (file: string): boolean => {
    link(file, `${file}-link`);
    return true;
  };

const usesCompiler = async (state: ScriptState, name: string): Promise<boolean> =>
  (await askGo(state))?.compiler === name;

export const CONDITIONS: Record<string, ScriptCondition> = {
  GOOS: platformCondition('the operating system has this name in Go, such as `linux`', GOOS, SYSTEMS),
  GOARCH: platformCondition('the processor has this name in Go, such as `arm64`', GOARCH, ARCHITECTURES),
  unix: { summary: 'the operating system is not Windows', isTrue: () => !WINDOWS },
  short: { summary: 'the `short` option is set', isTrue: (state) => state.settings.short },
  verbose: { summary: 'the `verbose` option is set', isTrue: (state) => state.settings.verbose },
  net: {
    summary: 'the test may use the network, which as in Go means that `short` is not set',
    isTrue: (state) => !state.settings.short,
  },
  root: { summary: 'txtest is running as root', isTrue: () => process.geteuid?.() === 0 },
  ci: {
    summary: "the variable `CI` is set in txtest's own environment, and is not `false` or `0`",
    isTrue: () => !['', 'false', '0'].includes(process.env.CI?.toLowerCase() ?? ''),
  },
  link: probeCondition('hard links can be created in the work directory', canMake(fs.linkSync)),
  symlink: probeCondition('symbolic links can be created in the work directory', canMake(fs.symlinkSync)),
  term: {
    summary: 'txtest can give a program a terminal, which `term` and `ttyin` need',
    isTrue: async () => (await import('../../process/terminal.js')).hasTerminals(),
  },
  'case-sensitive': probeCondition(
    'the file system tells apart names that differ only in case',
    (file) => !fs.existsSync(path.join(path.dirname(file), path.basename(file).toUpperCase())),
  ),
  exec: {
    summary: "the program is on the script's `PATH`",
    suffix: 'program',
    isTrue: (state, name) => findProgram(name, state.test.searchPath, state.test.dir) !== undefined,
  },
  env: {
    summary: 'the script has this variable, and it is not empty',
    suffix: 'NAME',
    isTrue: (state, name) => Boolean(state.test.env.get(name)),
  },
  umask: {
    summary: 'the umask has this octal value, such as `022`',
    suffix: 'NNN',
    vet(mask) {
      if (!/^[0-7]{1,4}$/.test(mask))
        throw new TestError('usage', `[umask:${mask}] needs an octal number, as in 022`, {
          fields: { argument: mask },
        });
    },
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Node has no other way to read it
    isTrue: (_, mask) => process.umask() === parseInt(mask, 8),
  },
  gc: { summary: 'the `go` on `PATH` uses the gc compiler', isTrue: (state) => usesCompiler(state, 'gc') },
  gccgo: {
    summary: 'the `go` on `PATH` uses the gccgo compiler',
    isTrue: (state) => usesCompiler(state, 'gccgo'),
  },
  compiler: {
    summary: 'the `go` on `PATH` uses this compiler, which is `gc` or `gccgo`',
    suffix: 'name',
    vet(name) {
      if (name !== 'gc' && name !== 'gccgo')
        throw new TestError('usage', `unknown compiler "${name}": want gc or gccgo`, {
          fields: { argument: name },
        });
    },
    isTrue: usesCompiler,
  },
  cgo: {
    summary: 'the `go` on `PATH` has cgo enabled',
    isTrue: async (state) => (await askGo(state))?.cgo ?? false,
  },
};

export const FAMILIES: ConditionFamily[] = [
  {
    title: '[linux] [darwin] [windows] …',
    summary: 'the operating system has this name in Go, where macOS is `darwin`',
    names: SYSTEMS,
    isTrue: (_, name) => name === GOOS,
  },
  {
    title: '[amd64] [arm64] …',
    summary: 'the processor has this name in Go, where x86-64 is `amd64`',
    names: ARCHITECTURES,
    isTrue: (_, name) => name === GOARCH,
  },
  {
    title: '[go1.N]',
    summary: 'the `go` on `PATH` is this release or a later one',
    names: /^go[1-9]\d*\.[1-9]\d*$/,
    isTrue: async (state, name) => (await askGo(state))?.releases.includes(name) ?? false,
  },
];
