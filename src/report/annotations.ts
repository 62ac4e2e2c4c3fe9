// Chooses and words the annotations for a run.
import type { Failure, Results, TestResult } from '../results/types.js';
import { isExcused, isFailure } from '../results/verdict.js';
import type { Box } from '../util/box.js';
import { clipLines, oneLine, shorten, visible } from '../util/text.js';
import { Standings } from './comparison.js';
import { flakyNote, labelOf, place, updateCommand } from './wording.js';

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
const MAX_EVIDENCE = 2400;
const MAX_TITLE = 200;

/** Most useful first, so that any prefix is a good choice. */
export function failureAnnotations(results: Results, originOf: OriginOf): Annotation[] {
  const standings = new Standings(results);
  const all = results.tests
    .filter(isFailure)
    .flatMap((test) => test.failures.map((failure, nth) => ({ test, failure, nth })));
  // One broken thing often fails many tests alike. Every cause, and every test's first failure, come before repeats.
  const ranked = rankRepeatsLast(all, ({ test, failure }) => standings.of(test) + kindOf(failure));
  ranked.sort(
    (a, b) => standings.rank(a.test) - standings.rank(b.test) || Math.min(a.nth, 1) - Math.min(b.nth, 1),
  );
  return ranked.map(({ test, failure }) =>
    placed(originOf, {
      test,
      line: failure.line,
      title: failure.source,
      message: failureMessage(test, failure, standings.note(test)),
    }),
  );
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
      updatable: false,
    });
    return [{ test, line: failure.line, title: 'Flaky test', message }];
  });
  const standings = new Standings(results);
  const excused = results.tests.filter(isExcused).flatMap((test) =>
    test.failures.slice(0, 1).map((failure) => ({
      test,
      line: failure.line,
      title: 'Quarantined test',
      message: failureMessage(test, failure, standings.note(test)),
    })),
  );
  const updated = results.tests
    .filter((test) => test.updated)
    .map((test) => ({
      test,
      line: 1,
      title: 'Updated test',
      message: 'the output differed, and update accepted it',
    }));
  return [...flaky, ...updated, ...rankRepeatsLast(all, ({ message }) => message), ...excused].map((remark) =>
    placed(originOf, remark),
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

function kindOf({ message, evidence = [] }: Failure): string {
  const text = evidence[0]?.text
    .split('\n')
    .filter((line) => evidence[0]?.kind !== 'diff' || /^[-+]/.test(line));
  return `${message}\n${text?.slice(0, 2).join('\n') ?? ''}`.replace(/\d+/g, '0');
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

function failureMessage(test: TestResult, failure: Failure, note = ''): string {
  const { message, expectedLine, evidence = [], hints = [] } = failure;
  const lines = [
    oneLine(message) +
      labelOf(test) +
      (expectedLine ? `; first difference at ${place(test.file, expectedLine)}` : '') +
      (note && ` (${note})`),
  ];
  for (const box of evidence) lines.push(shorten(boxText(box), MAX_EVIDENCE / evidence.length));
  for (const hint of hints) lines.push(`hint: ${oneLine(hint)}`);
  if (failure.updatable) lines.push(`to accept this output: ${updateCommand(test)}`);
  return lines.join('\n');
}

function boxText({ kind, title, text }: Box): string {
  if (kind === 'note') return oneLine(title);
  const lines = (kind === 'diff' ? clipLines(text, 20, 6) : clipLines(text, 6, 10)).split('\n');
  // Every line gets a prefix, so that none reads as part of the log's own markup.
  const body = lines.map((line) => (kind === 'diff' ? '' : '│ ') + shorten(visible(line), 200));
  return [oneLine(title) + (kind === 'diff' ? '' : ':'), ...body].join('\n');
}
