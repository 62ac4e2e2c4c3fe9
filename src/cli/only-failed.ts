// `--failed`: narrows a selection to the failures on record.
import type { Selection } from '../select/select.js';
import { SetupError } from '../util/errors.js';
import { listSome } from '../util/text.js';
import { followFailures, isWithin } from './follow-failures.js';
import { readRecord } from './local-record.js';

/** The narrowed selection has a warning for the failures that can no longer be found. */
export function onlyFailed(selection: Selection): Selection {
  const { scope = { paths: [] }, shard, warnings = [] } = selection;
  const { failures, lastRuns } = readRecord();
  const fateOf = followFailures(selection.tests, lastRuns);
  const fates = failures.map((failure) => ({ failure, fate: fateOf(failure) }));
  // Failures of one file may share one list, which is then read once.
  const wanted = new Set([...new Set(fates.map(({ fate }) => ('tests' in fate ? fate.tests : [])))].flat());
  const tests = selection.tests.filter((test) => wanted.has(test));

  // A filter or a shard may have left out a part of a file on purpose.
  const partial = new Set(
    scope.filter === undefined && !shard ? [] : selection.tests.map(({ file }) => file),
  );
  const gone = fates
    .filter(
      ({ failure: { file }, fate }) => fate.kind === 'gone' && !partial.has(file) && isWithin(scope, file),
    )
    .map(({ failure }) => failure.id);
  const lost =
    gone.length > 0
      ? [`on record as failed, but no longer found: ${listSome(gone)}; run once without --failed`]
      : [];
  if (tests.length === 0)
    throw new SetupError(`no tests found: ${lost[0] ?? 'no selected test is on record as failed'}`);
  return { ...selection, tests, scope: { ...scope, failedOnly: true }, warnings: [...warnings, ...lost] };
}
