// The patches of a run's tests, as one file for `git apply`.
import { contestedChanges, unjoinableChanges } from '../results/changes/contested.js';
import { gitPatch } from '../results/changes/patch.js';
import type { ChangedFile } from '../results/changes/types.js';
import type { Results, TestResult } from '../results/types.js';

/** The result has one test for each patch. Where tests or legs want different text in a file, no patch could serve them all. */
export function patchedTests({ tests }: Results): (TestResult & { patch: string })[] {
  const leftOut = new Set([...contestedChanges(tests).keys(), ...unjoinableChanges(tests)]);
  const byPatch = new Map<string, TestResult & { patch: string }>();
  for (const test of tests) {
    const { patch } = test;
    // A leg on Windows may want the same change in a file with other line endings.
    const key = patch?.replaceAll('\r\n', '\n') ?? '';
    const isBetter = !byPatch.has(key) || key === patch;
    if (patch && isBetter && !leftOut.has(test)) byPatch.set(key, { ...test, patch });
  }
  return [...byPatch.values()];
}

/** The cases of one file get one patch between them, since theirs would not apply one after another. */
export function joinedPatch(results: Results): string {
  const parts = new Map<string, string | ChangedFile>();
  for (const { patch, change } of patchedTests(results)) {
    if (!change) parts.set(patch, patch);
    for (const changed of change?.files ?? []) {
      const known = parts.get(changed.file);
      if (typeof known !== 'object') parts.set(changed.file, { ...changed, hunks: [...changed.hunks] });
      else for (const hunk of changed.hunks) known.hunks.push(hunk);
    }
  }
  return [...parts.values()]
    .map((part) => (typeof part === 'string' ? part : gitPatch(inOrder(part))))
    .join('');
}

/** Tests that share a file have the same hunks for it. */
export function inOrder(file: ChangedFile): ChangedFile {
  const byLine = new Map(file.hunks.map((hunk) => [hunk.line, hunk]));
  return { ...file, hunks: [...byLine.values()].sort((a, b) => a.line - b.line) };
}
