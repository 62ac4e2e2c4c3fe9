// Applies a merge's own `quarantine` to the results of its shards.
import path from 'node:path';
import type { Options } from '../config/project.js';
import type { Part } from '../results/merge.js';
import { markQuarantined } from '../select/quarantine.js';
import { namingIn, type Workspace } from '../select/select.js';
import type { TestFile } from '../select/test-file.js';

/** It adds to the shards' marks. An idle entry gets no warning here, since a merge cannot tell which files exist. */
export async function quarantineParts(parts: Part[], options: Options, place: Workspace): Promise<void> {
  if (options.quarantine.length === 0) return;
  const { base } = namingIn(place);
  const tests = parts.flatMap(({ results }) => results.tests).filter(({ setupOnce }) => !setupOnce);
  const files = tests.map(({ id, label }): Pick<TestFile, 'source' | 'quarantined'> => ({
    source: path.resolve(base, label ? id.slice(0, -` (${label})`.length) : id),
  }));
  await markQuarantined(files, options.quarantine);
  for (const [at, test] of tests.entries()) test.quarantined ??= files[at]?.quarantined;
}
