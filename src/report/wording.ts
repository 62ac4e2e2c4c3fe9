// Phrases that several reports share.
import { allSkippedLegs, allSkippedProblem, allSkippedText } from '../results/fail-on.js';
import type { LeftOut, Results, TestResult } from '../results/types.js';
import { countByStatus, countFlaky, isQuarantinedFailure } from '../results/verdict.js';
import { shellQuote } from '../util/shell-quote.js';
import { formatDuration, listSome, oneLine, plural } from '../util/text.js';

/** As in `3 passed, 1 failed, 2 skipped`. */
export function totals(results: Results): string {
  const counts = countByStatus(results.tests);
  const flaky = countFlaky(results.tests);
  const updated = results.tests.filter((test) => test.updated).length;
  const quarantined = results.tests.filter((test) => test.quarantined && test.status === 'passed').length;
  const remarks = [
    flaky > 0 && `${flaky} flaky`,
    updated > 0 && `${updated} updated`,
    quarantined > 0 && `${quarantined} quarantined`,
  ]
    .filter(Boolean)
    .join(', ');
  const parts = [`${counts.passed} passed${remarks && ` (${remarks})`}`, `${counts.failed} failed`];
  const failedInQuarantine = results.tests.filter(isQuarantinedFailure).length;
  if (failedInQuarantine > 0) parts.push(`${failedInQuarantine} failed in quarantine`);
  if (counts.skipped > 0) parts.push(`${counts.skipped} skipped`);
  if (counts['not-run'] > 0) parts.push(`${counts['not-run']} not run`);
  const warnings = results.tests.reduce((sum, test) => sum + test.warnings.length, 0);
  if (warnings > 0) parts.push(plural(warnings, 'warning'));
  return parts.join(', ');
}

/** What a run did not test, the gravest first. */
export function untestedWarnings(results: Results, limit?: number): string[] {
  const skipped = allSkippedLegs(results).filter((leg) => !results.problems.includes(allSkippedProblem(leg)));
  return [...skipped.map(allSkippedText), ...leftOutWarnings(results.leftOut ?? [], limit)];
}

/** At most `limit` lines, of which the last may stand for the rest. */
export function leftOutWarnings(leftOut: readonly LeftOut[], limit = Infinity): string[] {
  const shown = leftOut.length > limit ? leftOut.slice(0, limit - 1) : leftOut;
  const rest = leftOut.slice(shown.length).map(({ path }) => path);
  return [
    ...shown.map(
      ({ path, reason }) =>
        `${path} is left out: ${reason}. If that is meant, add ${shellQuote(`!${path}`)} to paths`,
    ),
    ...(rest.length > 0 ? [`${rest.length} more paths are left out: ${listSome(rest)}`] : []),
  ];
}

export function elapsed(results: Results): string {
  const wall = formatDuration(results.durationMs);
  if (!results.shards) return wall;
  const summed = results.shards.reduce((sum, shard) => sum + shard.durationMs, 0);
  return `${wall} of wall time, ${formatDuration(summed)} summed over ${plural(results.shards.length, 'shard')}`;
}

/** The test's file as seen from where txtest ran, so that a terminal can open it. */
export function localPlace(test: TestResult, line?: number): string {
  return (
    place(test.path ?? test.file, line) +
    labelOf(test) +
    (test.leg === undefined ? '' : ` [${oneLine(test.leg)}]`)
  );
}

/** This turns a path from the repository's root into one from where txtest ran, as `test` shows the way. */
export function localFile({ file: own, path = own }: TestResult, file: string): string {
  if (file === own || path === own) return file === own ? path : file;
  const [from, to] = [own.split('/').slice(0, -1), file.split('/')];
  const shared = from.findIndex((name, at) => name !== to[at]);
  const local = path.split('/').slice(0, -1);
  for (let up = shared < 0 ? 0 : from.length - shared; up > 0; up--)
    if (local.length > 0 && local.at(-1) !== '..') local.pop();
    else local.push('..');
  return [...local, ...to.slice(shared < 0 ? from.length : shared)].join('/');
}

export function labelOf({ label }: TestResult): string {
  return label ? ` (${oneLine(label)})` : '';
}

export function place(file: string, line?: number): string {
  return oneLine(line === undefined ? file : `${file}:${line}`);
}

export function updateCommand(test: TestResult, program = 'txtest'): string {
  return commandLine(program, ['--update', pathArgument(test), ...(test.flags ?? [])]);
}

export function pathArgument({ path, file }: TestResult): string {
  return (path ?? file).replace(/^[-!]/, './$&');
}

/** For a POSIX shell, which is to expand a word of the form `V=${V?}`. */
export function commandLine(program: string, words: readonly string[]): string {
  const quote = (word: string): string => (/^(\w+)=\$\{\1\?\}$/.test(word) ? `"${word}"` : shellQuote(word));
  return `${program} ${words.map(quote).join(' ')}`;
}

/** Each earlier try, as a failed test of its own. */
export function failedTries(test: TestResult): TestResult[] {
  const { id, file, path, label, leg, quarantined } = test;
  return (test.earlierTries ?? []).map((earlier) => ({
    id,
    file,
    path,
    label,
    leg,
    quarantined,
    status: 'failed',
    warnings: [],
    ...earlier,
  }));
}

export function flakyNote(test: TestResult): string {
  return `passed only on try ${(test.earlierTries?.length ?? 0) + 1}`;
}
