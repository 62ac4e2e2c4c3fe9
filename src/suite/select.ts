// Turns options into the sorted list of tests, each with the names that reports use.
import path from 'node:path';
import { messageOf } from '../results/text.js';
import { byId, type ShardIdentity } from '../results/types.js';
import { findMatches } from '../script/pattern.js';
import { discover } from './discover.js';
import { SetupError } from './option-types.js';
import type { Options } from './options.js';
import { repositoryRoot, slashed } from './repository.js';

export interface TestFile {
  id: string;
  file: string;
  /** Relative to the working directory. */
  path: string;
  /** An absolute path, or the bytes of a test that has no file. */
  source: string | Buffer;
}

/** What one run runs, in the order to start it. */
export interface Selection {
  tests: TestFile[];
  shard?: ShardIdentity;
}

export interface Place {
  /** The top of a CI job's files. No repository is looked for above it. */
  workspace?: string;
  /** Reads the test that `-` stands for. */
  readStdin?: () => Promise<Buffer>;
}

const STDIN_NAME = '<stdin>';

/** The whole suite, before sharding. Never empty. */
export async function selectTests(
  options: Pick<Options, 'paths' | 'filter'>,
  place: Place,
): Promise<TestFile[]> {
  const { readStdin } = place;
  const paths = options.paths.filter((given) => !(readStdin && given === '-'));
  const wantsStdin = paths.length < options.paths.length;
  const tests = wantsStdin && paths.length === 0 ? [] : nameTests(await discover(paths), place);
  if (wantsStdin && readStdin) {
    tests.push({ id: STDIN_NAME, file: STDIN_NAME, path: STDIN_NAME, source: await readStdin() });
  }
  tests.sort(byId);
  return options.filter === undefined ? tests : filterTests(tests, options.filter);
}

function nameTests(sources: string[], { workspace }: Place): TestFile[] {
  const cwd = process.cwd();
  const repository = repositoryRoot(cwd, workspace);
  const inWorkspace = workspace && !path.relative(workspace, cwd).startsWith('..');
  const base = repository ?? (inWorkspace ? workspace : cwd);
  // Folders are far fewer than files, and relative paths are slow to work out.
  const folders = new Map<string, Omit<TestFile, 'source'>>();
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
  const { signal } = new AbortController();
  const kept: TestFile[] = [];
  try {
    for (const test of tests) {
      if ((await findMatches(filter, Buffer.from(test.id), 'any', signal)).count > 0) kept.push(test);
    }
  } catch (error) {
    throw new SetupError(`filter: ${messageOf(error)}`);
  }
  if (kept.length === 0)
    throw new SetupError(`no tests found: the filter ${JSON.stringify(filter)} matches no id`);
  return kept;
}
