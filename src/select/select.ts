// Turns options into the sorted list of tests, each with the names that reports use.
import path from 'node:path';
import type { Options, Project, Suite } from '../config/project.js';
import { repositoryRoot } from '../config/repository.js';
import { findMatches } from '../match/pattern.js';
import { byId, type ShardIdentity } from '../results/types.js';
import { NEVER_ABORTED } from '../util/cancel.js';
import { SetupError } from '../util/errors.js';
import { slashed } from '../util/paths.js';
import { messageOf } from '../util/text.js';
import { splitIntoCases } from './cases.js';
import { discover } from './discover.js';
import type { TestFile } from './test-file.js';

/** What one run runs, in the order to start it. */
export interface Selection {
  tests: TestFile[];
  shard?: ShardIdentity;
}

export interface Workspace {
  /** The top of a CI job's files. No repository is looked for above it. */
  workspace?: string;
  /** Reads the test that `-` stands for. */
  readStdin?: () => Promise<Buffer>;
}

const STDIN_NAME = '<stdin>';

/** All the tests, before sharding. Never empty. */
export async function selectTests(options: Options, place: Workspace): Promise<TestFile[]> {
  const { readStdin } = place;
  const paths = options.paths.filter((given) => !(readStdin && given === '-'));
  const wantsStdin = paths.length < options.paths.length;
  const { project } = options;
  const { files, suitesOf } =
    wantsStdin && paths.length === 0 ? { files: [], suitesOf: undefined } : await findFiles(paths, project);
  let tests = nameTests(files, place);
  if (wantsStdin && readStdin)
    tests.push({ id: STDIN_NAME, file: STDIN_NAME, path: STDIN_NAME, source: await readStdin() });
  if (project) tests = tests.flatMap((test) => multiply(test, suitesOf?.get(test.source) ?? [project.base]));
  tests = await splitIntoCases(tests, options);
  tests.sort(byId);
  return options.filter === undefined ? tests : filterTests(tests, options.filter);
}

/** `paths` choose among the suites' files, and may name others too. A set-up archive is no test. */
async function findFiles(
  paths: string[],
  project: Project | undefined,
): Promise<{ files: string[]; suitesOf?: Map<unknown, Suite[]> }> {
  if (!project) return { files: await discover(paths) };
  const suitesOf = new Map<string, Suite[]>();
  const listing = project.suites.filter((suite) => suite.options.paths.length > 0);
  for (const suite of listing) {
    const files = await discover(suite.options.paths).catch((error: unknown) => {
      throw error instanceof SetupError && suite.name
        ? new SetupError(`the suite ${suite.name}: ${error.message}`)
        : error;
    });
    for (const file of files) suitesOf.set(file, [...(suitesOf.get(file) ?? []), suite]);
  }
  const setup = new Set(
    [project.base, ...project.suites].flatMap((suite) => suite.setup.map(({ file }) => file)),
  );
  const found = await discover(paths, { files: new Set(suitesOf.keys()), areDefault: listing.length > 0 });
  const files = found.filter((file) => !setup.has(file));
  if (files.length === 0) throw new SetupError('no tests found: the only archives are those of the set-up');
  return { files, suitesOf };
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

function nameTests(sources: string[], { workspace }: Workspace): TestFile[] {
  const cwd = process.cwd();
  const repository = repositoryRoot(cwd, workspace);
  const inWorkspace = workspace && !path.relative(workspace, cwd).startsWith('..');
  const base = repository ?? (inWorkspace ? workspace : cwd);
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
