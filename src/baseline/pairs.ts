// Finds each test's history. That is nearly always under its id, but an id has a line or a label that may change.
import { idWithinLeg } from '../results/merge.js';
import type { TestResult } from '../results/types.js';

interface KnownTest {
  id: string;
  caseDigest?: string;
}

/**
 * A case's id has its line, which changes with any edit above it. So a case goes by its text, and an edited one by its
 * line or else its order. That is a guess unless `mayBeEdited`: the other may only be missing from this run.
 */
export function pairTests<T extends KnownTest>(
  tests: readonly TestResult[],
  known: readonly T[],
  mayBeEdited: (before: T) => boolean,
): Map<TestResult, T> {
  const pairs = new Map<TestResult, T>();
  const unpaired = new Set(known);
  const pairBy = (keyOf: (test: KnownTest) => string | undefined, isFree?: (before: T) => boolean): void => {
    const candidates = inLineOrder([...unpaired].filter((before) => isFree?.(before) ?? true));
    // Reversed, because `shift` moves the rest of a long list.
    const waiting = groupBy(candidates.reverse(), keyOf);
    const rest = tests.filter((test) => !pairs.has(test)).map((test) => ({ id: idWithinLeg(test), test }));
    for (const { id, test } of inLineOrder(rest)) {
      const key = keyOf({ id, caseDigest: test.caseDigest });
      const before = key === undefined ? undefined : waiting.get(key)?.pop();
      if (before && unpaired.delete(before)) pairs.set(test, before);
    }
  };
  pairBy(({ id, caseDigest }) => caseDigest && id + caseDigest);
  pairBy(({ id, caseDigest }) => caseDigest && id.replace(LINE, '') + caseDigest);
  pairBy(({ id }) => id);
  pairBy(({ id }) => (LINE.test(id) ? id.replace(LINE, '') : undefined), mayBeEdited);
  return pairs;
}

const LINE = /(?<=[( ]line )\d+(?=\)$)/;

function inLineOrder<T extends { id: string }>(tests: T[]): T[] {
  return tests
    .map((test) => ({ test, line: Number(LINE.exec(test.id)?.[0] ?? 0) }))
    .sort((a, b) => a.line - b.line)
    .map(({ test }) => test);
}

/** An id is a file, and then perhaps labels. */
export function splitId(id: string): { file: string; labels: string[] } {
  const [, file = id, labels] = /^(.*) \(([^()]*)\)$/s.exec(id) ?? [];
  return { file, labels: labels?.split(', ') ?? [] };
}

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string | undefined): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
