// Finds the changes that cannot be made, because other tests of the same results want the file otherwise.
import type { TestResult } from '../types.js';

/** This is the part of its file that a test owns. Its variants and legs have the same part. */
export function partOf({ file, caseDigest, label = '' }: TestResult): string {
  return caseDigest === undefined ? file : `${file}\0${/line \d+$/.exec(label)?.[0] ?? caseDigest}`;
}

/** The result says, for each such test, which test is against its change. */
export function contestedChanges(tests: readonly TestResult[]): Map<TestResult, TestResult> {
  const changed = tests.filter(({ status, change, patch }) => status === 'failed' && (change ?? patch));
  const contested = new Map<TestResult, TestResult>();
  if (changed.length === 0) return contested;

  const passing = new Map<string, TestResult[]>();
  for (const test of tests.filter(({ status }) => status === 'passed'))
    if (!passing.get(partOf(test))?.push(test)) passing.set(partOf(test), [test]);
  /** By part, the first test that wants each text there. */
  const wanted = new Map<string, Map<string, TestResult>>();
  const wishes = new Map(changed.map((test) => [test, wishesOf(test)]));
  for (const [test, own] of wishes)
    for (const [part, text] of own)
      wanted.set(part, (wanted.get(part) ?? new Map<string, TestResult>()).set(text, test));

  for (const [test, own] of wishes) {
    // Two suites of one leg may compare a test with different files.
    const rival = passing.get(partOf(test))?.find(({ leg }) => leg !== test.leg || own.has(partOf(test)));
    if (rival) contested.set(test, rival);
    for (const [part, text] of own) {
      const [first, second] = wanted.get(part) ?? [];
      const other = first?.[0] === text ? second : first;
      if (other) contested.set(test, other[1]);
    }
  }
  return contested;
}

/** By part, the text that the test wants there. The results of early releases have only a patch. */
function wishesOf(test: TestResult): Map<string, string> {
  const { change, patch = '', patchedFiles = [] } = test;
  const partFor = (file: string): string => (file === test.file ? partOf(test) : file);
  if (!change) return new Map([test.file, ...patchedFiles].map((file) => [partFor(file), patch]));
  return new Map(
    change.files.map(({ file, kind, hunks }) => [
      partFor(file),
      JSON.stringify([
        kind,
        hunks.map(({ line, removed, added }) => [line, removed.length, added]),
      ]).replaceAll('\\r\\n"', '\\n"'),
    ]),
  );
}
