// Remembers which tests failed and how long each took. The record is in the user's cache, never in the project.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { projectRoot } from '../config/repository.js';
import type { Reporter } from '../results/reporter.js';
import type { Results } from '../results/types.js';
import { isPlainPass } from '../results/verdict.js';
import type { TestFile } from '../select/test-file.js';

/** Tests that a run did not have may be gone for good, so only the latest are remembered. */
const MAX_ABSENT = 10_000;

export interface LastRun {
  durationMs: number;
  /** When its run began, as `Date.now` gives it. */
  startedAt: number;
  hasFailed: boolean;
}

/** By id, from the project's root. */
export interface LocalRecord {
  /** The tests that failed or did not run, for `--failed`. */
  failed: Set<string>;
  /** The latest last. */
  lastRuns: Map<string, LastRun>;
}

/** A record that is missing or unreadable is an empty one. */
export function readRecord(): LocalRecord {
  const record: LocalRecord = { failed: new Set(), lastRuns: new Map() };
  try {
    const { version, failed, runs } = JSON.parse(fs.readFileSync(recordFile(), 'utf8')) as Record<
      string,
      unknown
    >;
    if (version !== 1 || !Array.isArray(failed)) return record;
    record.failed = new Set(failed.map(String));
    for (const [id, durationMs, startedAt, hasFailed] of (runs ?? []) as unknown[][]) {
      if (typeof id === 'string' && typeof durationMs === 'number' && typeof startedAt === 'number')
        record.lastRuns.set(id, { durationMs, startedAt, hasFailed: hasFailed === 1 });
    }
  } catch {
    // What was read before the error is still good.
  }
  return record;
}

export class Recorder implements Reporter {
  isSaved = false;
  readonly #unnamed: Set<string>;

  constructor(tests: readonly TestFile[]) {
    // A test without a file, from standard input or a bundle, cannot be run again by name.
    this.#unnamed = new Set(tests.flatMap(({ id, source }) => (typeof source === 'string' ? [] : id)));
  }

  onRunEnd({ results }: { results: Results }): void {
    const tests = results.tests.filter(({ id, setupOnce }) => !this.#unnamed.has(id) && !setupOnce);
    if (tests.length === 0) return;
    // Read again, since another run may have ended meanwhile.
    const { failed, lastRuns } = readRecord();
    const startedAt = Date.parse(results.startedAt);
    for (const test of tests) {
      const { id, status } = test;
      // A test stays on record until it passes or skips, so a run of other tests does not lose it.
      if (status === 'passed' || status === 'skipped') failed.delete(id);
      else failed.add(id);
      if (status === 'not-run') continue;
      // A failure may end a test early, and a retry or an update prolongs it.
      const earlier = isPlainPass(test) ? undefined : lastRuns.get(id)?.durationMs;
      const durationMs = earlier ?? Math.round(test.durationMs / (test.repetitions ?? 1));
      lastRuns.delete(id);
      lastRuns.set(id, { durationMs, startedAt, hasFailed: status === 'failed' });
    }
    const runs = [...lastRuns]
      .slice(-(tests.length + MAX_ABSENT))
      .map(([id, run]) => [id, run.durationMs, run.startedAt, Number(run.hasFailed)]);
    this.isSaved = save(JSON.stringify({ version: 1, failed: [...failed], runs }));
  }
}

/** Without a cache the run is as good, and --failed says that it has no record. */
function save(text: string): boolean {
  try {
    const file = recordFile();
    // Not recursive: a home that does not exist is not ours to make.
    for (const folder of [path.dirname(recordFolder()), recordFolder()]) {
      if (!fs.existsSync(folder)) fs.mkdirSync(folder);
    }
    // Another run must not read half of it, and then write that back.
    fs.writeFileSync(`${file}.${process.pid}`, text);
    fs.renameSync(`${file}.${process.pid}`, file);
    return true;
  } catch {
    return false;
  }
}

export function recordFolder(): string {
  const cache = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || path.join(os.homedir(), '.cache');
  return path.resolve(cache, 'txtest');
}

function recordFile(): string {
  return path.join(recordFolder(), `${encodeURIComponent(projectRoot()).slice(-200)}.json`);
}
