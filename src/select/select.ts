// Turns options into the sorted list of tests, each with the names that reports use.
import path from 'node:path';
import type { Options, Suite } from '../config/project.js';
import { repositoryRoot } from '../config/repository.js';
import { findMatches } from '../match/pattern.js';
import { byId, type LeftOut, type Scope, type ShardIdentity } from '../results/types.js';
import { NEVER_ABORTED } from '../util/cancel.js';
import { SetupError } from '../util/errors.js';
import { relativePath, slashed } from '../util/paths.js';
import { messageOf } from '../util/text.js';
import { splitIntoCases } from './cases.js';
import { findFiles } from './find-files.js';
import { isExclusion } from './glob.js';
import { locator } from './locate.js';
import type { TestFile } from './test-file.js';

/** What one run runs, in the order to start it. */
export interface Selection {
  tests: TestFile[];
  commit?: string;
  shard?: ShardIdentity;
  /** Of all the tests, so every shard has the same. */
  leftOut?: LeftOut[];
  scope?: Scope;
  /** About the run as a whole. */
  warnings?: string[];
}

export interface Workspace {
  /** The top of a CI job's files. No repository is looked for above it. */
  workspace?: string;
  /** Reads the test that `-` stands for. */
  readStdin?: () => Promise<Buffer>;
}

const STDIN_NAME = '<stdin>';

/** All the tests, before sharding. Never empty. */
export async function selectTests(
  options: Options,
  place: Workspace,
): Promise<Required<Omit<Selection, 'commit' | 'shard'>>> {
  const { readStdin } = place;
  const paths = options.paths.filter((given) => !(readStdin && given === '-'));
  const wantsStdin = paths.length < options.paths.length;
  const { project } = options;
  const { files, suitesOf, leftOut } =
    wantsStdin && paths.length === 0
      ? { files: [], suitesOf: undefined, leftOut: [] }
      : await findFiles(paths, options);
  const naming = namingIn(place);
  let tests = nameTests(files, naming);
  if (wantsStdin && readStdin)
    tests.push({ id: STDIN_NAME, file: STDIN_NAME, path: STDIN_NAME, source: await readStdin() });
  if (project) tests = tests.flatMap((test) => multiply(test, suitesOf?.get(test.source) ?? [project.base]));
  tests = await splitIntoCases(tests, options);
  tests.sort(byId);
  const { filter } = options;
  const warnings = await applyQuarantine(tests, options);
  // Without any paths the search starts in the working directory, and is not asked for what is outside it.
  const isSearch =
    options.paths.every(isExclusion) && !project?.suites.some((suite) => suite.options.paths.length > 0);
  const asked = isSearch && naming.cwd !== naming.base ? ['.', ...options.paths] : options.paths;
  const scope = { paths: asInIds(asked, naming), filter };
  return { tests: filter === undefined ? tests : await filterTests(tests, filter), leftOut, scope, warnings };
}

async function applyQuarantine(tests: TestFile[], options: Options): Promise<string[]> {
  if (options.quarantine.length === 0) return [];
  const { idleWarnings, markQuarantined } = await import('./quarantine.js');
  return idleWarnings(await markQuarantined(tests, options.quarantine), options);
}

/** One test for each suite that has the file, and each variant of that suite. */
function multiply(test: TestFile, suites: Suite[]): TestFile[] {
  const family: TestFile[] = suites.flatMap((suite) =>
    (suite.variants.size > 0 ? [...suite.variants.keys()] : [undefined]).map((variant) => {
      const label = [suites.length > 1 && suite.name, variant].filter(Boolean).join(', ');
      return label ? { ...test, id: `${test.id} (${label})`, label, suite, variant } : { ...test, suite };
    }),
  );
  if (family.length > 1) for (const member of family) member.family = family;
  return family;
}

export interface Naming extends Workspace {
  cwd: string;
  repository?: string;
  /** Where ids start. */
  base: string;
}

export function namingIn({ workspace }: Workspace): Naming {
  const cwd = process.cwd();
  const repository = repositoryRoot(cwd, workspace);
  const inWorkspace = workspace && !path.relative(workspace, cwd).startsWith('..');
  return { workspace, cwd, repository, base: repository ?? (inWorkspace ? workspace : cwd) };
}

function asInIds(paths: string[], { base }: Naming): string[] {
  const locate = locator();
  return paths.map((given) => {
    const not = isExclusion(given) ? '!' : '';
    return not + (relativePath(base, locate(given.slice(not.length))) || '.');
  });
}

function nameTests(sources: string[], { workspace, cwd, repository, base }: Naming): TestFile[] {
  // Folders are far fewer than files, and relative paths are slow to work out.
  const folders = new Map<string, Pick<TestFile, 'id' | 'file' | 'path'>>();
  return sources.map((source) => {
    const folder = path.dirname(source);
    let prefixes = folders.get(folder);
    if (!prefixes) {
      const from = (root: string): string => slashed(path.relative(root, folder)).replace(/.$/s, '$&/');
      // From the workspace, a checkout below it is the repository that annotations refer to.
      const root = repository ?? (workspace && repositoryRoot(folder, workspace)) ?? base;
      prefixes = { id: from(base), file: from(root), path: from(cwd) };
      folders.set(folder, prefixes);
    }
    const name = path.basename(source);
    return { id: prefixes.id + name, file: prefixes.file + name, path: prefixes.path + name, source };
  });
}

async function filterTests(tests: TestFile[], filter: string): Promise<TestFile[]> {
  const kept: TestFile[] = [];
  try {
    for (const test of tests) {
      if ((await findMatches(filter, Buffer.from(test.id), 'any', NEVER_ABORTED)).count > 0) kept.push(test);
    }
  } catch (error) {
    throw new SetupError(`filter: ${messageOf(error)}`);
  }
  if (kept.length === 0)
    throw new SetupError(`no tests found: the filter ${JSON.stringify(filter)} matches no id`);
  return kept;
}
