// Chooses the annotations for a run, and their order.
import type { Results, TestResult } from '../results/types.js';
import { isQuarantinedFailure, isFailure } from '../results/verdict.js';
import { oneLine, shorten } from '../util/text.js';
import { failureMessage, groupMessage, UPDATED } from './annotation-text.js';
import { Priorities } from './comparison.js';
import { type ResultGroup, groupResults } from './groups/index.js';
import { shownFailure } from './groups/shown-failure.js';
import { flakyNote, place } from './wording.js';

/** Where a test's file is on GitHub. */
export interface Origin {
  /** Its path in the workflow's repository. A file of a submodule or another repository has none. */
  file?: string;
  /** Its permalink. */
  url?: string;
}

type OriginOf = (test: TestResult) => Origin;

export interface Annotation {
  /** Without one, the message gives the place. */
  file?: string;
  line: number;
  title: string;
  message: string;
}

/** The runner cuts a message at 4096 UTF-16 units. */
const MAX_MESSAGE = 4000;
const MAX_TITLE = 200;

/** The result has one annotation for each group that fails the run, in the order of the groups. */
export function groupAnnotations(results: Results, originOf: OriginOf): Annotation[] {
  return examples(results, failingGroups(results)).map((remark) => placed(originOf, remark));
}

/**
 * Every group has one before any has a second, so any prefix is a good choice. A change has no second: one command
 * settles all its tests, and their annotations would bury the rare change beside it.
 */
export function failureAnnotations(results: Results, originOf: OriginOf): Annotation[] {
  const priorities = new Priorities(results);
  const further = failingGroups(results)
    .filter(({ kind }) => kind === 'failure')
    .flatMap(({ members }, group) =>
      members
        .flatMap((test) => test.failures.map((failure, nth) => ({ group, test, failure, nth })))
        .slice(1),
    );
  // Each test's first failure comes before any later one.
  const ranked = rankRepeatsLast(further, ({ group }) => String(group)).sort(
    (a, b) => priorities.rank(a.test) - priorities.rank(b.test) || Math.min(a.nth, 1) - Math.min(b.nth, 1),
  );
  return [
    ...groupAnnotations(results, originOf),
    ...ranked.map(({ test, failure }) =>
      placed(originOf, {
        test,
        line: failure.line,
        title: failure.source,
        message: failureMessage(test, failure, priorities.note(test)),
      }),
    ),
  ];
}

/** Quarantined tests are the last of a group, so the example is one only if all are. */
function failingGroups(results: Results): ResultGroup[] {
  return groupResults(results).filter(({ members }) => isFailure(members[0]));
}

function examples(results: Results, groups: readonly ResultGroup[], title?: string): Remark[] {
  const priorities = new Priorities(results);
  return groups.map((group) => {
    const [test] = group.members;
    const failure = shownFailure(group);
    const message = groupMessage(group, results, priorities.note(test));
    return { test, line: failure?.line ?? 1, title: title ?? failure?.source, message };
  });
}

export function warningAnnotations(results: Results, originOf: OriginOf): Annotation[] {
  const all = results.tests.flatMap((test) =>
    test.warnings.map(({ line, message }) => ({ test, line, message: oneLine(message) })),
  );
  const flaky = results.tests.flatMap((test) => {
    const failure = test.flaky && test.earlierTries?.[0]?.failures[0];
    if (!failure) return [];
    const message = failureMessage(test, {
      ...failure,
      message: `flaky, ${flakyNote(test)}: ${failure.message}`,
    });
    return [{ test, line: failure.line, title: 'Flaky test', message }];
  });
  const groups = groupResults(results);
  const quarantined = groups.filter(({ members }) => isQuarantinedFailure(members[0]));
  const ofQuarantined = examples(results, quarantined, 'Quarantined test');
  const written = groups.filter(({ kind }) => kind === 'written');
  const updated = [
    ...examples(results, written, 'Updated test'),
    // A change that is too large to record is in no group.
    ...results.tests
      .filter((test) => test.updated && !test.change)
      .map((test) => ({ test, line: 1, title: 'Updated test', message: UPDATED })),
  ];
  return [...flaky, ...updated, ...rankRepeatsLast(all, ({ message }) => message), ...ofQuarantined].map(
    (remark) => placed(originOf, remark),
  );
}

interface Remark {
  test: TestResult;
  line: number;
  title?: string;
  message: string;
}

/** GitHub looks for every path in the workflow's repository, where another's would be no file or the wrong one. */
function placed(originOf: OriginOf, { test, line, title = 'txtest', message }: Remark): Annotation {
  const { file, url } = originOf(test);
  const where = url ? `${url}#L${line}` : place(test.file, line);
  return {
    file,
    line,
    title: shorten(oneLine(title), MAX_TITLE),
    message: shorten(file === undefined ? `${where}\n${message}` : message, MAX_MESSAGE),
  };
}

function rankRepeatsLast<T>(items: T[], keyOf: (item: T) => string): T[] {
  const seen = new Map<string, number>();
  const ranked = items.map((item) => {
    const key = keyOf(item);
    const repeat = seen.get(key) ?? 0;
    seen.set(key, repeat + 1);
    return { item, repeat };
  });
  return ranked.sort((a, b) => a.repeat - b.repeat).map(({ item }) => item);
}
