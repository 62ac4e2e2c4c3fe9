// The patches of a run's tests, as one file for `git apply`.
import type { Results, TestResult } from '../results/types.js';

/** One for each file. Where tests or legs want different text in a file, no patch could serve them all, so there is none. */
export function patchedTests({ tests }: Results): (TestResult & { patch: string })[] {
  const passing = new Set(tests.filter(({ status }) => status === 'passed').map(({ file }) => file));
  const patched = tests.flatMap(({ patch, ...test }) => (patch ? { ...test, patch } : []));
  const filesOf = ({ file, patchedFiles = [] }: TestResult): string[] => [file, ...patchedFiles];
  const wanted = new Map<string, Set<string>>();
  for (const test of patched)
    for (const file of filesOf(test))
      wanted.set(file, (wanted.get(file) ?? new Set<string>()).add(test.patch));
  const agreed = patched.filter(
    (test) => !passing.has(test.file) && filesOf(test).every((file) => wanted.get(file)?.size === 1),
  );
  return [...new Map(agreed.map((test) => [test.patch, test])).values()];
}

export function joinedPatch(results: Results): string {
  return patchedTests(results)
    .map(({ patch }) => patch)
    .join('');
}
