// Marks the tests that `quarantine` names.
import type { Options } from '../config/project.js';
import { statFile } from '../util/files.js';
import { Finder } from './discover.js';
import { isExclusion, isPlainPath } from './glob.js';
import { locator } from './locate.js';
import { compileExclusions, compilePathList } from './path-list.js';
import type { TestFile } from './test-file.js';
import { isWithin } from './walk.js';

/** `tests` are all that discovery found, before a filter or a shard. The result is the entries that name none. */
export async function markQuarantined(
  tests: Pick<TestFile, 'source' | 'quarantined'>[],
  quarantine: readonly string[],
): Promise<string[]> {
  const isExempt = await compileExclusions(quarantine);
  const idle = new Set(quarantine.filter((given) => !isExclusion(given)));
  const entriesNaming = await compilePathList([...idle]);
  for (const test of tests) {
    if (typeof test.source !== 'string') continue;
    const entries = entriesNaming(test.source);
    for (const entry of entries) idle.delete(entry);
    if (entries.length > 0 && !isExempt(test.source)) test.quarantined = true;
  }
  return [...idle];
}

/** Each idle entry gets a warning, unless it is for a test that the run's paths or its folder leave out. */
export async function idleWarnings(idle: readonly string[], { paths }: Options): Promise<string[]> {
  const [finder, locate] = [new Finder(), locator()];
  const warnings: string[] = [];
  for (const entry of idle) {
    const mayBeElsewhere = paths.length > 0 || !isWithin(process.cwd(), locate(entry));
    if (!(mayBeElsewhere && (await namesFile(finder, entry))))
      warnings.push(`quarantine: ${entry} matches no test`);
  }
  return warnings;
}

async function namesFile(finder: Finder, entry: string): Promise<boolean> {
  if (statFile(entry)) return true;
  if (isPlainPath(entry)) return false;
  return finder.discover([entry]).then(
    () => true,
    () => false,
  );
}
