// Gives a file the content that it had before a write, unless someone has edited it since.
import fs from 'node:fs';
import { isSame } from '../../util/bytes.js';
import { errnoName } from '../../util/errors.js';
import { statFile } from '../../util/files.js';
import { contentDigest, type JournalEntry } from './journal.js';
import { makeFoldersFor, mustOverwrite, overwriteFile, replaceFile } from './replace-file.js';

/** `unchanged` means that the file has its old content already. */
export type FileState = 'unchanged' | 'written' | 'half-written' | 'edited';

/** Undefined stands for no file. */
export function contentOf(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(errnoName(error) ?? '')) return undefined;
    throw error;
  }
}

export function stateOf({ file, before, after, afterDigest }: JournalEntry): FileState {
  if (statFile(file)?.isDirectory()) return 'edited';
  const content = contentOf(file);
  if (isSame(content, before)) return 'unchanged';
  if (contentDigest(content) === afterDigest) return 'written';
  // Overwriting only lengthens a file, until its last step.
  const isMixed =
    content &&
    before &&
    after &&
    content.length >= before.length &&
    content.every((byte, at) => byte === before[at] || byte === after[at]);
  return isMixed ? 'half-written' : 'edited';
}

/** It returns the state in which it found the file. The folders that were made for the file go too, if they are empty. */
export function putBack(entry: JournalEntry, draft: string): FileState {
  const state = stateOf(entry);
  if (state === 'written' || state === 'half-written') restore(entry, draft);
  for (const folder of entry.folders.toReversed())
    if (statFile(folder)?.isDirectory() && fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
  return state;
}

function restore(entry: JournalEntry, draft: string): void {
  const { file, before, link } = entry;
  const now = fs.statSync(file, { throwIfNoEntry: false });
  if (link !== undefined || !before) {
    fs.rmSync(file, { force: true });
    if (link !== undefined) fs.symlinkSync(link, file);
  } else if (now && mustOverwrite(now)) overwriteFile(file, before);
  else {
    try {
      makeFoldersFor(file, entry);
      replaceFile(now ? fs.realpathSync(file) : file, before, now ?? entry, draft);
    } catch (error) {
      // A disk that has no room for a draft may have enough for the file itself.
      if (!now || !['ENOSPC', 'EDQUOT'].includes(errnoName(error) ?? '')) throw error;
      overwriteFile(file, before);
    }
  }
}
