// Marks the tests that `quarantine` names.
import type { Options } from '../config/project.js';
import { statFile } from '../util/files.js';
import { Finder } from './discover.js';
import { compileExclusions, isExclusion, locate } from './glob.js';
import type { TestFile } from './test-file.js';
import { isWithin } from './walk.js';

/** `tests` are all that discovery found, before a filter or a shard. Returns a warning for each entry that is idle. */
export async function markQuarantined(tests: TestFile[], { quarantine, paths }: Options): Promise<string[]> {
  const isExempt = await compileExclusions(quarantine);
  const warnings: string[] = [];
  for (const entry of new Set(quarantine.filter((given) => !isExclusion(given)))) {
    const isNamed = await compileExclusions([`!${entry}`]);
    const named = tests.filter(({ source }) => typeof source === 'string' && isNamed(source));
    for (const test of named) if (!isExempt(test.source as string)) test.quarantined = true;
    // The entry may be meant for a test that this run's paths do not ask for, or that is outside its folder.
    const mayBeElsewhere = paths.length > 0 || !isWithin(process.cwd(), locate(entry));
    if (named.length === 0 && !(mayBeElsewhere && (await namesFile(entry))))
      warnings.push(`quarantine: ${entry} matches no test`);
  }
  return warnings;
}

async function namesFile(entry: string): Promise<boolean> {
  if (statFile(entry)) return true;
  return new Finder().discover([entry]).then(
    () => true,
    () => false,
  );
}
