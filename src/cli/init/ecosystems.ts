// How a project builds its program and how a test calls it, told from the project's manifest.
import fs from 'node:fs';
import path from 'node:path';
import { parse as parseToml } from 'smol-toml';
import * as v from 'valibot';
import { PACKAGE_FILE, packagePrograms } from '../../config/package-bin.js';
import { projectRoot } from '../../config/repository.js';
import { parseJson } from '../../results/stored.js';
import { slashed } from '../../util/paths.js';
import { messageOf } from '../../util/text.js';

export interface Recipe {
  /** The workflow's steps that install the toolchain. */
  toolchain?: object[];
  /** The commands that build the program, here and in CI. */
  build: string[];
  /** The keys of `txtest.yaml` by which a test can call the programs. */
  config: { bin?: string; programs?: string[] };
  /** What is needed for the build to work on this machine. */
  caveat?: string;
  /** What a test calls the first program, if that is known. */
  program?: string;
}

const names = v.record(v.string(), v.string());
const named = v.object({ name: v.optional(v.string()) });
const isCallable = (name: string): boolean => /^[\w.+-]+$/.test(name);

function cargo(text: string): Recipe {
  const schema = v.object({ package: v.optional(named), bin: v.optional(v.array(named)) });
  const manifest = v.parse(schema, parseToml(text));
  const program =
    manifest.bin?.[0]?.name ?? (fs.existsSync('src/main.rs') ? manifest.package?.name : undefined);
  return {
    build: ['cargo build'],
    config: { bin: slashed(path.join(cargoWorkspace(), 'target/debug')) },
    program,
  };
}

/** The members of a workspace are built in its folder. */
function cargoWorkspace(): string {
  for (let folder = '.'; ; folder = path.join(folder, '..')) {
    const manifest = path.join(folder, 'Cargo.toml');
    if (fs.existsSync(manifest) && 'workspace' in parseToml(fs.readFileSync(manifest, 'utf8'))) return folder;
    if (path.resolve(folder) === projectRoot()) return '.';
  }
}

function go(): Recipe {
  const toolchain = [{ uses: 'actions/setup-go@v6', with: { 'go-version': 'stable' } }];
  return { toolchain, build: ['go build -o build/ ./...'], config: { bin: 'build' } };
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
    config: { programs },
    program: programs[0],
    caveat: 'in an active virtual environment',
  };
}

function node(text: string): Recipe | undefined {
  const { scripts } = v.parse(v.object({ scripts: v.optional(names, {}) }), parseJson(text));
  const program = packagePrograms(PACKAGE_FILE)[0]?.[0];
  if (!program) return undefined;
  const locks = {
    'package-lock.json': 'npm ci',
    'pnpm-lock.yaml': 'corepack pnpm install',
    'yarn.lock': 'corepack yarn install',
  };
  const install = Object.entries(locks).find(([lock]) => fs.existsSync(lock))?.[1] ?? 'npm install';
  return {
    build: [install, ...('build' in scripts ? ['npm run build'] : [])],
    config: { bin: PACKAGE_FILE },
    program,
  };
}

/** `package.json` is last, because a project in any language may have one only to install txtest. */
const ECOSYSTEMS = { 'Cargo.toml': cargo, 'go.mod': go, 'pyproject.toml': python, 'package.json': node };

/** Undefined if the working directory has no manifest that says how to get a program. */
export function findRecipe(warn: (message: string) => void): Recipe | undefined {
  for (const [manifest, read] of Object.entries(ECOSYSTEMS)) {
    try {
      const recipe = fs.existsSync(manifest) && read(fs.readFileSync(manifest, 'utf8'));
      if (recipe) return recipe;
    } catch (error) {
      warn(`${manifest} is not used: ${messageOf(error).split('\n')[0] ?? ''}`);
    }
  }
  return undefined;
}
