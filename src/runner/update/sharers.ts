// Finds the other tests that may read a file which an update would change, whether they are selected or not.
import fs from 'node:fs';
import path from 'node:path';
import { selectTests } from '../../select/select.js';
import type { TestFile } from '../../select/test-file.js';
import { ancestors } from '../../util/paths.js';
import type { RunContext } from '../run-context.js';
import type { FileChange } from '../write/index.js';

/** Tests by their file, by its name without the extension, and by the path that their `expected` option gives. */
type TestIndex = Map<string, TestFile[]>;

const indexes = new WeakMap<RunContext['selected'], Map<string, Promise<TestIndex>>>();

/** It errs towards too many: only running a test shows what it reads. */
export async function possibleSharers(
  run: RunContext,
  test: TestFile,
  file: string,
  changes: FileChange[],
): Promise<TestFile[]> {
  const found = [...(test.family ?? [])];
  const folder = path.dirname(file);
  for (const { file: companion } of changes.filter((change) => change.file !== file)) {
    const index = await indexFor(run, test, file);
    const name = path.basename(companion);
    // A companion's name is a test's, and then an extension, a revision or a variation.
    const stems = [...name.matchAll(/[.(]|$/g)].map(({ index: end }) => name.slice(0, end));
    // A namesake in another folder has its own companion, unless they are kept in a place apart.
    const top = ancestors(folder).find((above) => companion.startsWith(above + path.sep)) ?? '';
    const isNear = ({ source }: TestFile): boolean =>
      typeof source === 'string' &&
      (top === folder ? path.dirname(source) === folder : source.startsWith(top + path.sep));
    for (const stem of stems)
      found.push(
        ...(index.get(stem) ?? []).filter(isNear),
        ...(index.get(path.join(path.dirname(companion), stem)) ?? []),
      );
  }
  return [...new Map(found.map((other) => [other.id, other])).values()].filter(({ id }) => id !== test.id);
}

/** Without a configuration that lists them, the tests are taken to be the files like this one in its folder. */
function indexFor(run: RunContext, test: TestFile, file: string): Promise<TestIndex> {
  const isListed = Boolean(test.suite?.options.paths.length);
  const key = isListed ? '' : path.join(path.dirname(file), `*${path.extname(file)}`);
  const known = indexes.get(run.selected) ?? new Map<string, Promise<TestIndex>>();
  const index = known.get(key) ?? buildIndex(run, isListed ? [] : siblingsOf(file));
  indexes.set(run.selected, known.set(key, index));
  return index;
}

function siblingsOf(file: string): string[] {
  const entries = fs.readdirSync(path.dirname(file), { withFileTypes: true });
  return entries
    .filter((entry) => entry.isFile() && path.extname(entry.name) === path.extname(file))
    .map(({ name }) => path.join(path.dirname(file), name));
}

async function buildIndex({ options, selected }: RunContext, paths: string[]): Promise<TestIndex> {
  // A suite that yields no test here, as in a sparse checkout, has nothing to break.
  const others = await selectTests({ ...options, paths, filter: undefined, quarantine: [] }, {}).then(
    ({ tests }) => tests,
    () => [],
  );
  const chosen = new Set(selected.map(({ source }) => source));
  const index: TestIndex = new Map();
  for (const test of [
    ...selected,
    ...others.filter(({ source }) => !chosen.has(source)),
    ...selected.flatMap(({ family = [] }) => family),
  ]) {
    if (typeof test.source !== 'string') continue;
    const { dir, name } = path.parse(test.source);
    const { expected } = test.suite?.options ?? options;
    const keys = [
      test.source,
      name,
      ...(expected ? [path.resolve(dir, expected.split('{}').join(name))] : []),
    ];
    for (const key of keys) if (!index.get(key)?.push(test)) index.set(key, [test]);
  }
  return index;
}
