// Chooses the text of a test's file that its result keeps for the reports.
import type { SuiteValues } from '../config/options.js';
import { FORMATS } from '../formats/index.js';
import { formatOf } from '../formats/shared-source.js';
import type { RawSource } from '../results/events.js';
import type { TestFile } from '../select/test-file.js';
import { toText } from '../util/bytes.js';
import { Deferred } from '../util/deferred.js';
import { lineIndexOf } from '../util/line-index.js';
import { visible } from '../util/text.js';

const MAX_SOURCE = { failed: 256 * 1024, other: 16 * 1024 };
/** Each case of a file up to this size keeps all of it. */
const SMALL_FILE = 4 * 1024;
/** An excerpt starts this many lines before its case, where a comment on the case would be. */
const LINES_BEFORE = 3;

/** A test keeps its file as `source`, but a case of a large file keeps only an `excerpt` with its own lines. */
export async function shownSource(
  test: Pick<TestFile, 'path' | 'caseIndex'>,
  source: Buffer,
  options: SuiteValues,
  hasFailed: boolean,
): Promise<RawSource> {
  const limit = hasFailed ? MAX_SOURCE.failed : MAX_SOURCE.other;
  const { caseIndex } = test;
  if (caseIndex === undefined || source.length <= SMALL_FILE) return { source: cut(source, limit) };
  // A file that can no longer be split has failed for that reason.
  const starts = await caseStarts(test.path, source, options).catch((): number[] => []);
  const [start, next] = [starts[caseIndex], starts[caseIndex + 1]];
  if (start === undefined) return {};
  const lines = lineIndexOf(source);
  const line = Math.max(1, start - LINES_BEFORE);
  // Only whole lines are taken, since the redactor knows each line of a secret.
  const own = source.subarray(lines.start(line), next === undefined ? source.length : lines.start(next));
  return { excerpt: { line, text: cut(own, limit) } };
}

async function caseStarts(file: string, source: Buffer, options: SuiteValues): Promise<number[]> {
  return (await FORMATS[formatOf(file, source, options)]()).cases?.(source) ?? [];
}

function cut(source: Buffer, limit: number): Deferred<string> {
  return Deferred.of(
    [source],
    ([bytes]) =>
      visible(toText(bytes.subarray(0, limit))) +
      (bytes.length > limit ? '\n… the rest of the file is left out …\n' : ''),
  );
}
