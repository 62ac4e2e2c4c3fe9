// The patches of a run's tests, as one file for `git apply`.
import type { Results, TestResult } from '../results/types.js';

/** One for each file. Where legs want different text, no patch could serve them all, so there is none. */
export function patchedTests({ tests }: Results): (TestResult & { patch: string })[] {
  const byFile = new Map<string, TestResult & { patch: string }>();
  for (const test of tests) if (test.patch) byFile.set(test.file, { ...test, patch: test.patch });
  for (const { file, status, patch } of tests) {
    if (status === 'passed' || (patch && patch !== byFile.get(file)?.patch)) byFile.delete(file);
  }
  return [...byFile.values()];
}

export function joinedPatch(results: Results): string {
  return patchedTests(results)
    .map(({ patch }) => patch)
    .join('');
}
