// Takes back what an earlier process wrote: all of it for `txtest undo`, and the part that a kill left half done.
import fs from 'node:fs';
import path from 'node:path';
import { causeOf, SetupError } from '../../util/errors.js';
import { relativePath } from '../../util/paths.js';
import { messageOf } from '../../util/text.js';
import { isBeingWritten, type StoredJournal, storedJournals } from './journal-folder.js';
import { type JournalEntry, WRITTEN } from './journal.js';
import type { JournalContents } from './journal-reader.js';
import { putBack, stateOf } from './put-back.js';
import { draftBeside } from './replace-file.js';

export type UndoneFile = { file: string } & (
  | { outcome: 'restored' | 'removed' | 'unchanged' }
  /** `copy` has what the file contained before the update, if it existed. */
  | { outcome: 'kept'; copy?: string }
  | { outcome: 'failed'; cause: string }
);

/** This undoes the project's latest update, and resolves to undefined if there is none. */
export async function undoLatest(root: string): Promise<UndoneFile[] | undefined> {
  for (const journal of storedJournals(root)) {
    const { entries, unfinished } = await contentsOf(journal);
    const undone = undoEntries(entries, journal, unfinished?.entries ?? []);
    // What could not be written is tried again by the next undo.
    if (undone.every(({ outcome }) => outcome !== 'failed')) fs.rmSync(journal.file);
    if (undone.length > 0) return undone;
  }
  return undefined;
}

/** This puts back the files of a write that a kill cut short, and resolves to a warning for each. */
export async function repairInterrupted(root: string): Promise<string[]> {
  const warnings: string[] = [];
  // A journal that cannot be read, or that another process has just removed, must not stop this update.
  for (const journal of storedJournals(root)) warnings.push(...(await repair(journal).catch(() => [])));
  return warnings;
}

async function repair(journal: StoredJournal): Promise<string[]> {
  if (isFinished(journal.file) || isBeingWritten(journal)) return [];
  const { unfinished } = await contentsOf(journal);
  if (!unfinished) return [];
  const { entries, offset } = unfinished;
  if (entries.every((entry) => stateOf(entry) === 'written')) {
    fs.appendFileSync(journal.file, WRITTEN);
    return [];
  }
  const undone = undoEntries(entries, journal, entries);
  if (undone.every(({ outcome }) => outcome !== 'failed')) fs.truncateSync(journal.file, offset);
  return undone
    .filter(({ outcome }) => outcome !== 'unchanged')
    .map((file) => `an earlier update was cut short: ${describeUndone(file)}`);
}

export function describeUndone(undone: UndoneFile): string {
  const name = relativePath('', undone.file);
  switch (undone.outcome) {
    case 'restored':
    case 'removed':
      return `${undone.outcome} ${name}`;
    case 'unchanged':
      return `${name} already has its old text`;
    case 'kept':
      return `kept ${name}, which was edited after the update${undone.copy ? `; its text before the update is in ${undone.copy}` : ''}`;
    case 'failed':
      return `${name}: ${undone.cause}`;
  }
}

async function contentsOf({ file }: StoredJournal): Promise<JournalContents> {
  const { readJournal } = await import('./journal-reader.js');
  try {
    return readJournal(file);
  } catch (error) {
    throw new SetupError(`cannot read the journal ${file}: ${messageOf(error)}`);
  }
}

function isFinished(file: string): boolean {
  const end = Buffer.alloc(WRITTEN.length);
  const fd = fs.openSync(file, 'r');
  try {
    fs.readSync(fd, end, 0, end.length, Math.max(0, fs.fstatSync(fd).size - end.length));
    return end.toString() === WRITTEN;
  } finally {
    fs.closeSync(fd);
  }
}

/** Only the files of `unfinished` can be half written. Any other that looks so was edited. */
function undoEntries(
  entries: readonly JournalEntry[],
  journal: StoredJournal,
  unfinished: readonly JournalEntry[],
): UndoneFile[] {
  const byFile = new Map<string, JournalEntry[]>();
  for (const entry of entries) {
    const own = unfinished.includes(entry) ? entry : { ...entry, after: undefined };
    if (!byFile.get(entry.file)?.push(own)) byFile.set(entry.file, [own]);
  }
  for (const { file } of unfinished)
    if (fs.existsSync(draftBeside(file, journal.pid))) fs.rmSync(draftBeside(file, journal.pid));
  // Backwards, so that a folder is empty by the time that the file for which it was made goes.
  return [...byFile.values()]
    .reverse()
    .map((writes, index) => undoFile(writes, `${journal.file}.${index}`))
    .reverse();
}

/** `writes` are all for one file, in order. `spare` is a private path that is free for its use. */
function undoFile(writes: readonly JournalEntry[], spare: string): UndoneFile {
  const first = writes[0] as JournalEntry;
  const { file, before } = first;
  try {
    const isBack = (): boolean => stateOf(first) === 'unchanged';
    let hasChanged = false;
    for (const entry of writes.toReversed()) {
      if (hasChanged && isBack()) break;
      hasChanged = ['written', 'half-written'].includes(putBack(entry, `${spare}.tmp`)) || hasChanged;
    }
    if (isBack()) return { file, outcome: !hasChanged ? 'unchanged' : before ? 'restored' : 'removed' };
    const copy = before && `${spare}${path.extname(file)}`;
    if (copy) fs.writeFileSync(copy, before, { mode: 0o600 });
    return { file, outcome: 'kept', copy };
  } catch (error) {
    return { file, outcome: 'failed', cause: causeOf(error, 'cannot put it back') };
  }
}
