// The one writer of users' tests. It writes all the files of a change or none, never over an edit that someone made
// meanwhile, and only once its journal has what they contained.
import fs from 'node:fs';
import path from 'node:path';
import { isSame } from '../../util/bytes.js';
import { causeOf } from '../../util/errors.js';
import { statFile, withCause } from '../../util/files.js';
import { contentDigest, Journal, type JournalEntry } from './journal.js';
import { contentOf, putBack } from './put-back.js';
import {
  checkRoom,
  makeFoldersFor,
  missingFolders,
  mustOverwrite,
  overwriteFile,
  replaceFile,
} from './replace-file.js';

/** `file` is absolute, and undefined stands for no file. */
export interface FileChange {
  file: string;
  before?: Buffer;
  after?: Buffer;
}

/** What one run has written. */
export interface WriteHistory {
  /** The project, as `txtest undo` will know it. */
  root: string;
  /** When the run began, by the clock that files' times are on. */
  since: number;
  written: Map<string, Buffer | undefined>;
}

export type WriteResult = { isWritten: true } | { isWritten: false; refusal: string };

const journals = new Map<string, Journal>();

/** A new file gets the owner of `testFile`, as root must give it in someone else's checkout. */
export function writeChanges(
  wanted: readonly FileChange[],
  testFile: string,
  history: WriteHistory,
): WriteResult {
  try {
    // Another test that shares the file may have wanted the same text.
    const changes = wanted.filter(
      ({ file, after }) => !(history.written.has(file) && isSame(contentOf(file), after)),
    );
    const edited = changes.find((change) => wasEdited(change, history));
    if (edited)
      return { isWritten: false, refusal: `${path.basename(edited.file)} was changed during the run` };
    if (changes.length > 0) writeAll(changes, testFile, history.root);
  } catch (error) {
    return { isWritten: false, refusal: causeOf(error, 'the file cannot be written') };
  }
  for (const { file, after } of wanted) history.written.set(file, after);
  return { isWritten: true };
}

function writeAll(changes: readonly FileChange[], testFile: string, root: string): void {
  const journal = journals.get(root) ?? new Journal(root);
  const entries = changes.map((change) => entryFor(change, testFile));
  const draft = withCause('the journal for txtest undo cannot be written', () => journal.begin(entries));
  // If the files cannot be put back, this journal must end with their entries, for the next run to find.
  journals.delete(root);
  try {
    for (const [index, entry] of entries.entries()) write(entry, changes[index]?.after, draft);
    journal.commit(entries);
  } catch (error) {
    withCause('a file is half updated, and txtest undo will put it back', () => {
      for (const entry of entries.toReversed()) putBack(entry, draft);
    });
    journal.abandon();
    journals.set(root, journal);
    throw error;
  }
  journals.set(root, journal);
}

function entryFor({ file, before, after }: FileChange, testFile: string): JournalEntry {
  const old = before && fs.statSync(file);
  const { uid, gid } = old ?? fs.statSync(testFile);
  const isLink = !(before && after) && isSymbolicLink(file);
  return {
    file: before && after ? fs.realpathSync(file) : file,
    before,
    link: isLink ? fs.readlinkSync(file) : undefined,
    afterDigest: contentDigest(after),
    after: old && mustOverwrite(old) ? after : undefined,
    folders: after ? missingFolders(file) : [],
    uid,
    gid,
    mode: old?.mode,
  };
}

function isSymbolicLink(file: string): boolean {
  const hasFolder = statFile(path.dirname(file))?.isDirectory() ?? false;
  return hasFolder && fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink() === true;
}

function write(entry: JournalEntry, content: Buffer | undefined, draft: string): void {
  if (!content) fs.rmSync(entry.file);
  else if (entry.after) {
    checkRoom(entry.file, content);
    overwriteFile(entry.file, content);
  } else {
    makeFoldersFor(entry.file, entry);
    replaceFile(entry.file, content, entry, draft);
  }
}

/** An edit may have come even before the test read the file, and then only its time shows it. */
function wasEdited({ file, before }: FileChange, { since, written }: WriteHistory): boolean {
  const content = contentOf(file);
  if (!isSame(content, before)) return true;
  if (written.has(file)) return !isSame(content, written.get(file));
  const changedAt = content ? fs.statSync(file).mtimeMs : 0;
  // A time in the future is from another machine's clock.
  return changedAt > since && changedAt < Date.now() + 1;
}
