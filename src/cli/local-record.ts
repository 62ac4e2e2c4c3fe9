// Remembers which tests failed and how long each took. The record is in the user's cache, never in the project.
import fs from 'node:fs';
import path from 'node:path';
import { splitId } from '../baseline/pairs.js';
import { cacheFolder } from '../config/cache-folder.js';
import { projectRoot } from '../config/repository.js';
import { makeFolders } from '../util/files.js';
import { withFileLock } from './file-lock.js';

/** A test that failed or did not run. The record of an earlier release has no digests. */
export interface PastFailure {
  id: string;
  file: string;
  caseDigest?: string;
  fileDigest?: string;
}

/** What is known of a test's latest run. */
export interface LastRun {
  durationMs: number;
  /** When its run began, as `Date.now` gives it. */
  startedAt: number;
  hasFailed: boolean;
  caseDigest?: string;
}

/** Ids start at the project's root. */
export interface LocalRecord {
  /** The tests that failed or did not run, for `--failed`. */
  failures: PastFailure[];
  /** By id, the latest last. */
  lastRuns: Map<string, LastRun>;
}

/** A record that is missing or unreadable is an empty one. */
export function readRecord(): LocalRecord {
  const record: LocalRecord = { failures: [], lastRuns: new Map() };
  try {
    const stored = JSON.parse(fs.readFileSync(recordFile(), 'utf8')) as Record<string, unknown>;
    const { version, failed, details, runs } = stored;
    if (version !== 1 || !Array.isArray(failed)) return record;
    record.failures = failed.map((id, at) =>
      toFailure(String(id), Array.isArray(details) ? details[at] : undefined),
    );
    for (const [id, durationMs, startedAt, hasFailed, caseDigest] of (runs ?? []) as unknown[][]) {
      if (typeof id === 'string' && typeof durationMs === 'number' && typeof startedAt === 'number')
        record.lastRuns.set(id, {
          durationMs,
          startedAt,
          hasFailed: hasFailed === 1,
          caseDigest: textOf(caseDigest),
        });
    }
  } catch {
    // What was read before the error is still good.
  }
  return record;
}

/** Earlier releases stored only the id. */
function toFailure(id: string, detail: unknown): PastFailure {
  const [file, fileDigest, caseDigest] = Array.isArray(detail) ? detail.map(textOf) : [];
  return { id, file: file ?? splitId(id).file, fileDigest, caseDigest };
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/**
 * Replaces the record, while no other run can, and resolves to whether it could. Without a cache the run is as good,
 * and --failed says that it has no record.
 */
export async function changeRecord(change: (record: LocalRecord) => Promise<LocalRecord>): Promise<boolean> {
  try {
    const file = recordFile();
    // Not recursive: a home that does not exist is not ours to make. Another run may be making these too.
    for (const folder of [path.dirname(cacheFolder()), cacheFolder()]) {
      if (fs.existsSync(path.dirname(folder))) makeFolders(folder);
    }
    await withFileLock(file, async () => {
      // Readers take no lock, and must not see half of it.
      fs.writeFileSync(`${file}.${process.pid}`, toText(await change(readRecord())));
      fs.renameSync(`${file}.${process.pid}`, file);
    });
    return true;
  } catch {
    return false;
  }
}

/** Earlier releases share the file, so `details` stands beside `failed`, item for item. */
function toText({ failures, lastRuns }: LocalRecord): string {
  return JSON.stringify({
    version: 1,
    failed: failures.map(({ id }) => id),
    details: failures.map(({ file, fileDigest, caseDigest }) => [file, fileDigest, caseDigest]),
    runs: [...lastRuns].map(([id, run]) => [
      id,
      run.durationMs,
      run.startedAt,
      Number(run.hasFailed),
      run.caseDigest,
    ]),
  });
}

function recordFile(): string {
  return path.join(cacheFolder(), `${encodeURIComponent(projectRoot()).slice(-200)}.json`);
}
