// Finds the tests that failures on record have become. An id changes when a file is renamed or a case moves.
import fs from 'node:fs';
import path from 'node:path';
import { groupBy } from '../baseline/pairs.js';
import { projectRoot } from '../config/repository.js';
import { digest } from '../results/digest.js';
import type { Scope } from '../results/types.js';
import type { TestFile } from '../select/test-file.js';
import { modifiedAt } from './local-order.js';
import type { LastRun, PastFailure } from './local-record.js';

/** `changed` has the tests that an edited case, or one with other labels, may now be. */
export type Fate = { kind: 'same' | 'changed'; tests: TestFile[] } | { kind: 'gone' | 'not-selected' };

/** Returns a function that tells what has become of a failure, among `tests`. */
export function followFailures(
  tests: readonly TestFile[],
  lastRuns: ReadonlyMap<string, LastRun>,
): (failure: PastFailure) => Fate {
  const root = projectRoot();
  const byFile = groupBy(tests, ({ file }) => file);
  const byId = new Map(tests.map((test) => [test.id, test]));
  const byKey = groupBy(tests, keyOf);
  const known = new Set([...lastRuns].map(([id, { caseDigest }]) => keyOf({ id, caseDigest })));
  const isNew = (test: TestFile): boolean => !known.has(keyOf(test));
  const newByFile = groupBy(tests.filter(isNew), ({ file }) => file);
  let newByContent: Map<string, string[]> | undefined;

  const inFile = ({ id, file, caseDigest }: PastFailure): Fate => {
    const same = byKey.get(keyOf({ id, caseDigest }));
    const atId = byId.get(id);
    if (same) return { kind: 'same', tests: atId && same.includes(atId) ? [atId] : same };
    // Without a digest, a case's line still holds unless its file has been edited.
    if (atId && !caseDigest && modifiedAt(atId) <= (lastRuns.get(id)?.startedAt ?? Infinity))
      return { kind: 'same', tests: [atId] };
    const candidates = newByFile.get(file);
    return candidates ? { kind: 'changed', tests: candidates } : { kind: 'gone' };
  };

  return (failure) => {
    const { id, file, fileDigest } = failure;
    if (byFile.has(file)) return inFile(failure);
    if (fs.existsSync(path.resolve(root, file))) return { kind: 'not-selected' };
    if (!fileDigest) return { kind: 'gone' };
    newByContent ??= groupBy([...newByFile.keys()], (name) => digestOfFile(path.resolve(root, name)));
    const renamed = (newByContent.get(fileDigest) ?? []).flatMap((name) => {
      const fate = inFile({ ...failure, id: name + id.slice(file.length), file: name });
      return 'tests' in fate ? fate.tests : [];
    });
    return renamed.length > 0 ? { kind: 'same', tests: renamed } : { kind: 'gone' };
  };
}

/** A case goes by its text, and not by its line. */
function keyOf({ id, caseDigest }: { id: string; caseDigest?: string }): string {
  return caseDigest ? `${id.replace(/\d+\)$/, '')}\0${caseDigest}` : id;
}

/** Says whether a run's paths would lead to a file if it were there. A glob stands for the folder that it starts in. */
export function isWithin({ paths }: Scope, file: string): boolean {
  const wanted = paths.filter((given) => !given.startsWith('!'));
  const starts = wanted.map((given) => given.replace(/(?:^|\/)[^/]*[*?[{(].*/s, '').replace(/^\.$/, ''));
  return wanted.length === 0 || starts.some((start) => start === '' || `${file}/`.startsWith(`${start}/`));
}

/** Gives the digest of a file's content, unless the file cannot be read. */
export function digestOfFile(file: string): string | undefined {
  try {
    return fs.statSync(file).isFile() ? digest(fs.readFileSync(file, 'latin1')) : undefined;
  } catch {
    return undefined;
  }
}
