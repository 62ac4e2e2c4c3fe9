// Where the journals of updates are kept: for this user alone, outside the checkout, and only the latest.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { cacheFolder } from '../../config/cache-folder.js';
import { digest } from '../../results/digest.js';
import { ancestors } from '../../util/paths.js';

const LIMITS = { files: 50, bytes: 256 * 1024 * 1024, ageMs: 30 * 24 * 60 * 60 * 1000 };
/** A write takes milliseconds, and a run hours at most. */
const MAX_PAUSE_MS = { inWrite: 60 * 1000, inRun: 24 * 60 * 60 * 1000 };
const OTHERS_MAY_ENTER = 0o077;
const OTHERS_MAY_WRITE = 0o002;
const IN_CACHE = 'undo';
const JOURNAL_NAME = /^(\d+)-(\d+)-(\w+)\.jsonl$/;

export interface StoredJournal {
  file: string;
  /** It is the process that wrote the journal. */
  pid: number;
}

/** The first is in the user's cache. The second is for a user who has none, or whose cache is full. */
export function journalFolders(): string[] {
  const inTemp = path.join(os.tmpdir(), `txtest-undo-${process.geteuid?.() ?? 0}`);
  // A relative cache would be in the checkout.
  if (process.env.XDG_CACHE_HOME && !path.isAbsolute(process.env.XDG_CACHE_HOME)) return [inTemp];
  try {
    return [path.join(cacheFolder(), IN_CACHE), inTemp];
  } catch {
    // A user of a container may have no home at all.
    return [inTemp];
  }
}

/** This makes the folder and room in it, and names a new journal there for the project at `root`. */
export function newJournalFile(folder: string, root: string): string {
  // These are the cache, txtest's folder and this one. A home that does not exist is not ours to make.
  for (const each of ancestors(folder).slice(0, 3).reverse()) {
    if (fs.existsSync(each)) continue;
    // Under sudo, a folder of root's in the user's cache would keep the user's own journals out.
    if (path.basename(folder) === IN_CACHE && !mayMakeIn(fs.statSync(path.dirname(each)))) break;
    fs.mkdirSync(each, { mode: 0o700, recursive: true });
  }
  if (!isPrivate(folder)) throw new Error(`${folder} is not a folder of this user's alone`);
  removeOld(folder);
  return path.join(folder, `${Date.now()}-${process.pid}-${digest(root)}.jsonl`);
}

/** These are the journals of the project at `root`, the latest first. */
export function storedJournals(root: string): StoredJournal[] {
  const key = digest(root);
  return journalFolders()
    .filter(isPrivate)
    .flatMap((folder) =>
      fs.readdirSync(folder).flatMap((name) => {
        const [, time, pid, project] = JOURNAL_NAME.exec(name) ?? [];
        return project === key ? { file: path.join(folder, name), pid: Number(pid), time: Number(time) } : [];
      }),
    )
    .sort((a, b) => b.time - a.time);
}

/** A journal says which files to write, so nobody else may have been able to make it. */
function isPrivate(folder: string): boolean {
  try {
    const stats = fs.lstatSync(folder);
    return stats.isDirectory() && isOwn(stats) && (!process.geteuid || (stats.mode & OTHERS_MAY_ENTER) === 0);
  } catch {
    return false;
  }
}

function mayMakeIn(stats: fs.Stats): boolean {
  return isOwn(stats) || (stats.mode & OTHERS_MAY_WRITE) !== 0;
}

function isOwn({ uid }: fs.Stats): boolean {
  return uid === (process.geteuid?.() ?? uid);
}

/** The journal of an update that is still going on stays. */
function removeOld(folder: string): void {
  const files = fs.readdirSync(folder).flatMap((name) => {
    const stats = fs.lstatSync(path.join(folder, name), { throwIfNoEntry: false });
    return stats?.isFile() ? { name, size: stats.size, ageMs: Date.now() - stats.mtimeMs } : [];
  });
  let bytes = 0;
  for (const [index, { name, size, ageMs }] of files.sort((a, b) => a.ageMs - b.ageMs).entries()) {
    bytes += size;
    const isOver = index + 1 >= LIMITS.files || bytes > LIMITS.bytes || ageMs > LIMITS.ageMs;
    if (isOver && !isAtWork(Number(name.split('-')[1]), ageMs, MAX_PAUSE_MS.inRun))
      fs.rmSync(path.join(folder, name), { force: true });
  }
}

/** This tells whether the process of an unfinished journal may still be writing its files. */
export function isBeingWritten({ file, pid }: StoredJournal): boolean {
  return isAtWork(pid, Date.now() - fs.statSync(file).mtimeMs, MAX_PAUSE_MS.inWrite);
}

/** The id alone does not tell: ids are used again, and in a container every run has the same. */
function isAtWork(pid: number, idleMs: number, maxIdleMs: number): boolean {
  if (idleMs > (pid === process.pid ? Math.min(maxIdleMs, process.uptime() * 1000) : maxIdleMs)) return false;
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch {
    return false;
  }
}
