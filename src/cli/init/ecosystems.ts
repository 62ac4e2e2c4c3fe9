// How a project builds its program and how a test calls it, told from the project's manifest.
import fs from 'node:fs';
import { parse as parseToml } from 'smol-toml';
import * as v from 'valibot';
import { PACKAGE_FILE, packagePrograms } from '../../config/package-bin.js';
import { parseJson } from '../../results/stored.js';
import { COMMANDS } from '../../script/vocabulary.js';
import type { Awaitable } from '../../util/awaitable.js';
import { messageOf } from '../../util/text.js';
import { cargoBuild } from './cargo.js';
import { goPrograms } from './go.js';

export interface Recipe {
  /** The workflow's steps that install the toolchain. */
  toolchain?: object[];
  /** The commands that build the program, here and in CI. */
  build: string[];
  /** The keys of `txtest.yaml` by which a test can call the programs. */
  config: { bin?: string; programs?: string[] };
  /** What is needed for the build to work on this machine. */
  caveat?: string;
  /** The names of the programs that the build makes. */
  programs: string[];
  /** Further programs of the project, which a first test should not start. */
  helpers?: string[];
  /** A script's pattern for what such a program prints to stderr when it crashes, as on a missing import. */
  crashPattern: string;
}

const names = v.record(v.string(), v.string());
const isCallable = (name: string): boolean => /^[\w.+-]+$/.test(name);

async function cargo(): Promise<Recipe> {
  const { command, folder, programs, helpers } = await cargoBuild();
  return { build: [command], config: { bin: folder }, programs, helpers, crashPattern: 'panicked at' };
}

function go(text: string): Recipe {
  return {
    toolchain: [{ uses: 'actions/setup-go@v6', with: { 'go-version': 'stable' } }],
    build: ['go build -o build/ ./...'],
    config: { bin: 'build' },
    programs: goPrograms(text),
    crashPattern: '^panic: ',
  };
}

/** Its programs are found on `PATH`, which works both in an active virtual environment and in CI. */
function python(text: string): Recipe | undefined {
  const table = v.optional(v.object({ scripts: v.optional(names) }));
  const schema = v.object({ project: table, tool: v.optional(v.object({ poetry: table })) });
  const { project, tool } = v.parse(schema, parseToml(text));
  const programs = Object.keys(project?.scripts ?? tool?.poetry?.scripts ?? {}).filter(isCallable);
  if (programs.length === 0) return undefined;
  const toolchain = [{ uses: 'actions/setup-python@v6', with: { 'python-version': '3.x' } }];
  return {
    toolchain,
    build: ['pip install -e .'],
    // The option refuses the name of a built-in command.
    config: { programs: programs.filter((name) => !Object.hasOwn(COMMANDS, name)) },
    programs,
    crashPattern: '^Traceback ',
    caveat: 'in an active virtual environment',
  };
}

function node(text: string): Recipe | undefined {
  const { scripts } = v.parse(v.object({ scripts: v.optional(names, {}) }), parseJson(text));
  const programs = packagePrograms(PACKAGE_FILE).map(([name]) => name);
  if (programs.length === 0) return undefined;
  const locks = {
    'package-lock.json': 'npm ci',
    'pnpm-lock.yaml': 'corepack pnpm install',
    'yarn.lock': 'corepack yarn install',
  };
  const install = Object.entries(locks).find(([lock]) => fs.existsSync(lock))?.[1] ?? 'npm install';
  return {
    build: [install, ...('build' in scripts ? ['npm run build'] : [])],
    config: { bin: PACKAGE_FILE },
    programs,
    crashPattern: '^Node\\.js v\\d|^ +at .*:\\d+:\\d+',
  };
}

/** `package.json` is last, because a project in any language may have one only to install txtest. */
const ECOSYSTEMS: Record<string, (text: string) => Awaitable<Recipe | undefined>> = {
  'Cargo.toml': cargo,
  'go.mod': go,
  'pyproject.toml': python,
  'package.json': node,
};

/** Undefined if the working directory has no manifest that says how to get a program. */
export async function findRecipe(warn: (message: string) => void): Promise<Recipe | undefined> {
  for (const [manifest, read] of Object.entries(ECOSYSTEMS)) {
    try {
      const recipe = fs.existsSync(manifest) && (await read(fs.readFileSync(manifest, 'utf8')));
      if (recipe) return { ...recipe, programs: recipe.programs.filter(isCallable) };
    } catch (error) {
      warn(`${manifest} is not used: ${messageOf(error).split('\n')[0] ?? ''}`);
    }
  }
  return undefined;
}
