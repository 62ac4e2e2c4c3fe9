// Writes an update to disk, all of it or none, and never over an edit that someone made meanwhile.
import fs from 'node:fs';
import path from 'node:path';
import { causeOf } from '../../util/errors.js';
import { ancestors } from '../../util/paths.js';
import { type FileChange, isSame } from './pending.js';

/** What one run has written. */
export interface WriteHistory {
  /** When the run began, by the clock that files' times are on. */
  since: number;
  written: Map<string, Buffer | undefined>;
}

interface StagedFile extends FileChange {
  /** With links followed. */
  target: string;
  temporary?: string;
  /** Replacing the file would change its owner or part it from its hard links. */
  inPlace?: boolean;
}

/** Returns why not. A new file gets the owner of `testFile`, as root must give it in someone else's checkout. */
export function writeChanges(
  changes: FileChange[],
  testFile: string,
  history: WriteHistory,
): string | undefined {
  const staged: StagedFile[] = [];
  const madeFolders: string[] = [];
  try {
    // Each is written beside its place first, so that a crash or a full disk leaves the old one whole.
    for (const [index, change] of changes.entries()) {
      const { file, before, after } = change;
      const old = fs.statSync(file, { throwIfNoEntry: false });
      const target = old && before && after ? fs.realpathSync(file) : file;
      const entry: StagedFile = { ...change, target };
      staged.push(entry);
      if (!after) continue;
      const owner = old ?? fs.statSync(testFile);
      for (const folder of ancestors(path.dirname(target))
        .filter((above) => !fs.existsSync(above))
        .reverse()) {
        fs.mkdirSync(folder);
        madeFolders.push(folder);
        giveTo(owner, folder);
      }
      entry.temporary = path.join(path.dirname(target), `.txtest-${process.pid}-${index}.tmp`);
      fs.writeFileSync(entry.temporary, after, { mode: old?.mode });
      const isGiven = giveTo(owner, entry.temporary);
      if (old) fs.chmodSync(entry.temporary, old.mode);
      entry.inPlace = old && (!isGiven || old.nlink > 1);
      if (entry.inPlace) fs.accessSync(target, fs.constants.W_OK);
    }
    const edited = staged.find((entry) => wasEdited(entry, history));
    if (edited) return `${path.basename(edited.file)} was changed during the run`;

    for (const { file, after, target, temporary, inPlace } of staged) {
      if (!temporary || !after) fs.rmSync(target);
      else if (inPlace) fs.writeFileSync(target, after);
      else fs.renameSync(temporary, target);
      history.written.set(file, after);
    }
    madeFolders.length = 0;
    return undefined;
  } catch (error) {
    return causeOf(error, 'the file cannot be written');
  } finally {
    for (const { temporary } of staged) if (temporary && fs.existsSync(temporary)) fs.rmSync(temporary);
    for (const folder of madeFolders.reverse()) if (fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
  }
}

/** An edit may have come even before the test read the file, and then only its time shows it. */
function wasEdited({ file, before }: FileChange, { since, written }: WriteHistory): boolean {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  const content = stats && fs.readFileSync(file);
  if (!isSame(content, before)) return true;
  if (written.has(file)) return !isSame(content, written.get(file));
  // A time in the future is from another machine's clock.
  return stats !== undefined && stats.mtimeMs > since && stats.mtimeMs < Date.now() + 1;
}

/** False if this user may not. */
function giveTo({ uid, gid }: fs.Stats, file: string): boolean {
  const now = fs.statSync(file);
  try {
    if (now.uid !== uid || now.gid !== gid) fs.chownSync(file, uid, gid);
    return true;
  } catch {
    return false;
  }
}
