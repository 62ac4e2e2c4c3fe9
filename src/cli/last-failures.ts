// Remembers which tests failed, for `--failed`. The record is in the user's cache, never in the project.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { projectRoot } from '../config/repository.js';
import type { Reporter } from '../results/reporter.js';
import type { TestResult } from '../results/types.js';
import type { TestFile } from '../select/test-file.js';

/** Ids from the project's root. A record that is missing or unreadable is an empty one. */
export function lastFailures(root = projectRoot()): Set<string> {
  try {
    const { version, failed } = JSON.parse(fs.readFileSync(recordFile(root), 'utf8')) as {
      version: unknown;
      failed: unknown;
    };
    return new Set(version === 1 && Array.isArray(failed) ? failed.map(String) : []);
  } catch {
    return new Set();
  }
}

export function failureRecorder(tests: readonly TestFile[]): Reporter {
  const root = projectRoot();
  // A test without a file, from standard input or a bundle, cannot be run again by name.
  const unnamed = new Set(tests.flatMap(({ id, source }) => (typeof source === 'string' ? [] : id)));
  return {
    onRunEnd: ({ results }) =>
      recordFailures(
        root,
        results.tests.filter(({ id, setupOnce }) => !unnamed.has(id) && !setupOnce),
      ),
  };
}

/** A test stays on record until it passes or skips, so a run of other tests does not lose it. */
function recordFailures(root: string, tests: readonly TestResult[]): void {
  const failed = lastFailures(root);
  const before = failed.size;
  for (const { id, status } of tests) {
    if (status === 'passed' || status === 'skipped') failed.delete(id);
    else failed.add(id);
  }
  if (before + failed.size === 0) return;
  try {
    const file = recordFile(root);
    // Not recursive: a home that does not exist is not ours to make.
    for (const folder of [path.dirname(path.dirname(file)), path.dirname(file)]) {
      if (!fs.existsSync(folder)) fs.mkdirSync(folder);
    }
    fs.writeFileSync(file, JSON.stringify({ version: 1, failed: [...failed] }));
  } catch {
    // Without a cache the run is as good, and --failed says that it has no record.
  }
}

function recordFile(root: string): string {
  const cache = process.env.XDG_CACHE_HOME ?? process.env.LOCALAPPDATA ?? path.join(os.homedir(), '.cache');
  return path.join(cache, 'txtest', `${encodeURIComponent(root).slice(-200)}.json`);
}
