// Finds the changes that cannot be made, because other tests of the same results want the file otherwise.
import type { TestResult } from '../types.js';
import type { ChangedFile } from './types.js';

/** This is the part of its file that a test owns. Its variants and legs have the same part. */
export function partOf({ file, caseDigest, label = '' }: TestResult): string {
  return caseDigest === undefined ? file : `${file}\0${/line \d+$/.exec(label)?.[0] ?? caseDigest}`;
}

/** A test wants `text` in the place of the old lines from `start` up to `end`. */
interface WantedText {
  part: string;
  start: number;
  end: number;
  text: string;
}

/** The result says, for each such test, which test is against its change. */
export function contestedChanges(tests: readonly TestResult[]): Map<TestResult, TestResult> {
  const wishes = new Map(tests.filter(wantsChange).map((test) => [test, wishesOf(test)]));
  if (wishes.size === 0) return new Map();
  const [passing, overlapping] = [passingRivals(tests, wishes), overlappingRivals(wishes)];
  const contested = new Map<TestResult, TestResult>();
  for (const test of wishes.keys()) {
    const rival = overlapping.get(test) ?? passing.get(test);
    if (rival) contested.set(test, rival);
  }
  return contested;
}

/**
 * Each of these changes may be right alone, but together they would make a text that no test gave. They are different
 * changes to one file of expected text, or to one variant on different legs.
 */
export function unjoinableChanges(tests: readonly TestResult[]): Set<TestResult> {
  const whole = (test: TestResult): WantedText[] =>
    (test.change?.files ?? []).map((changed) =>
      wholePart(
        changed.file === test.file ? `${partOf(test)}\0${test.label ?? ''}` : changed.file,
        textOf(changed),
      ),
    );
  return new Set(
    overlappingRivals(new Map(tests.filter(wantsChange).map((test) => [test, whole(test)]))).keys(),
  );
}

function wantsChange({ status, change, patch }: TestResult): boolean {
  return status === 'failed' && (change ?? patch) !== undefined;
}

function passingRivals(
  tests: readonly TestResult[],
  wishes: ReadonlyMap<TestResult, WantedText[]>,
): Map<TestResult, TestResult> {
  const passing = new Map<string, TestResult[]>();
  for (const test of tests.filter(({ status }) => status === 'passed'))
    if (!passing.get(partOf(test))?.push(test)) passing.set(partOf(test), [test]);
  const keyOf = (own: WantedText[]): string => JSON.stringify(own);
  // A verified change has been tried against the variants of its leg.
  const triedOn = new Map<string, Set<string | undefined>>();
  for (const [{ change, leg }, own] of wishes)
    if (change?.status === 'verified')
      triedOn.set(keyOf(own), (triedOn.get(keyOf(own)) ?? new Set<string>()).add(leg));

  const rivals = new Map<TestResult, TestResult>();
  for (const [test, own] of wishes) {
    const tried = triedOn.get(keyOf(own));
    // Two suites of one leg may compare a test with different files.
    const isInOwnFile = own.some(({ part }) => part === partOf(test));
    const others = passing.get(partOf(test)) ?? [];
    const rival =
      others.find(({ leg, label }) => leg !== test.leg && label === test.label) ??
      others.find(({ leg }) => !tried?.has(leg) && (leg !== test.leg || isInOwnFile));
    if (rival) rivals.set(test, rival);
  }
  return rivals;
}

function overlappingRivals(wishes: ReadonlyMap<TestResult, WantedText[]>): Map<TestResult, TestResult> {
  type Shared = WantedText & { tests: [TestResult, ...TestResult[]] };
  const parts = new Map<string, Map<string, Shared>>();
  for (const [test, own] of wishes)
    for (const wish of own) {
      const byText = parts.get(wish.part) ?? new Map<string, Shared>();
      if (!byText.get(wish.text)?.tests.push(test)) byText.set(wish.text, { ...wish, tests: [test] });
      parts.set(wish.part, byText);
    }
  const rivals = new Map<TestResult, TestResult>();
  for (const byText of parts.values()) {
    const against = new Map<Shared, Shared>();
    let furthest: Shared | undefined;
    for (const wish of [...byText.values()].sort((a, b) => a.start - b.start)) {
      if (furthest && wish.start < furthest.end) against.set(wish, furthest).set(furthest, wish);
      if (!furthest || wish.end > furthest.end) furthest = wish;
    }
    for (const [{ tests }, other] of against)
      for (const test of tests) {
        const rival = other.tests.find((each) => each !== test);
        if (rival) rivals.set(test, rival);
      }
  }
  return rivals;
}

/** The results of early releases have only a patch. */
function wishesOf(test: TestResult): WantedText[] {
  const { change, patch = '', patchedFiles = [] } = test;
  const partFor = (file: string): string => (file === test.file ? partOf(test) : file);
  if (!change) return [test.file, ...patchedFiles].map((file) => wholePart(partFor(file), patch));
  return change.files.flatMap((changed) => {
    const part = partFor(changed.file);
    if (changed.kind !== 'changed') return wholePart(part, textOf(changed));
    // An insertion takes up the line before which it goes, since two hunks that start on one line have no order.
    return changed.hunks.map((hunk) => ({
      part,
      start: hunk.line,
      end: hunk.line + Math.max(1, hunk.removed.length),
      text: textOf({ ...changed, hunks: [hunk] }),
    }));
  });
}

function wholePart(part: string, text: string): WantedText {
  return { part, start: 0, end: Infinity, text };
}

/** It is the same whatever the line endings of a leg. */
function textOf({ kind, hunks }: ChangedFile): string {
  const edits = hunks.map(({ line, removed, added }) => [line, removed.length, added]);
  return JSON.stringify([kind, edits]).replaceAll('\\r\\n"', '\\n"');
}
