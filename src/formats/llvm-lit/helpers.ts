// Tells the files that lit's configuration does not take for tests, which a wide glob finds too.
import path from 'node:path';
import { ancestors } from '../../util/paths.js';
import type { Harness } from '../kit/harness.js';
import type { LitConfiguration } from './configuration.js';

/**
 * A file that is no test is skipped. One with a RUN line may be a test that lit overlooks, so it runs whatever its
 * suffix, and even in an excluded place if `paths` names that place.
 */
export function skipHelper(harness: Harness, { suffixes, excludes, excludedFolder }: LitConfiguration): void {
  const { test, task, source } = harness;
  const { base, ext, dir } = path.parse(task.path);
  const hasCommands = source.includes('RUN:');
  const excluded = excludes.includes(base)
    ? task.path
    : ancestors(dir).find((folder) => path.basename(folder) === excludedFolder);
  if (excluded && !(hasCommands && isNamed(harness, excluded)))
    test.skip(`lit's configuration has ${path.basename(excluded)} among its excludes`);
  // A suite without suffixes has its tests named one by one.
  if (suffixes.length === 0 || suffixes.includes(ext)) return;
  const reason = `lit's configuration takes only ${suffixes.join(', ')} files for tests`;
  if (!hasCommands) test.skip(reason);
  harness.hint(`${reason}; if this file is no test, exclude it with ! in paths`);
}

/** No search without paths finds a lit test, so one that runs without any was named in another way, as by a replay. */
function isNamed({ options }: Harness, place: string): boolean {
  const named = [...(options.paths ?? []), ...(options.given?.('paths') ?? [])].filter(
    (given) => !given.startsWith('!'),
  );
  return named.length === 0 || named.some((given) => ancestors(path.resolve(given)).includes(place));
}
