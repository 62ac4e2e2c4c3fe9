// Keeps timings in the Actions cache.
import * as core from '@actions/core';
import path from 'node:path';
import { digest } from '../../results/digest.js';
import type { TestResult } from '../../results/types.js';
import { hasCache, restoreFile, saveFile } from './files.js';
import { scratchFolder } from '../workflow.js';

const FILE = 'timings.json';
const PREFIX = 'txtest-timings-';

/** The path of the newest timings saved under `name`, or else under any name; undefined if there are none. */
export function restoreTimings(name: string | undefined): Promise<string | undefined> {
  return restoreFile(FILE, keyPrefix(name), PREFIX);
}

/** Adds a run to the timings that `restoreTimings` gave, and saves them as a new entry. */
export async function saveTimings(
  name: string | undefined,
  restored: string | undefined,
  tests: TestResult[],
): Promise<void> {
  if (!hasCache() || !tests.some(({ status }) => status === 'passed')) return;
  const file = restored ?? path.join(scratchFolder(), FILE);
  (await import('../../sharding/timings.js')).updateTimings(file, tests, () => undefined);
  if (!(await saveFile(file, keyPrefix(name)))) core.info('# the timings were not saved to the cache');
}

function keyPrefix(name: string | undefined): string {
  return `${PREFIX}${digest(name ?? '')}-`;
}
