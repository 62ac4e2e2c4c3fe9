// The record of what an update is about to write, from which it can be put back. It is a line of JSON for each set of
// files that change together, and after each a line that says that they were all written.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { journalFolders, newJournalFile } from './journal-folder.js';
import type { Ownership } from './replace-file.js';

export const WRITTEN = '"written"\n';

/** One file's part in a write. */
export interface JournalEntry extends Ownership {
  /** It is absolute, and leads through no link of its own unless `link` is set. */
  file: string;
  /** Undefined stands for no file. */
  before?: Buffer;
  /** The file was a symbolic link with this text, and the link itself was removed or replaced. */
  link?: string;
  /** This is the digest of the new content. Undefined stands for no file. */
  afterDigest?: string;
  /** For a file that is overwritten in place, the new content, by which a half-written one is recognised. */
  after?: Buffer;
  /** These were made for it. */
  folders: string[];
}

export function contentDigest(content: Buffer | undefined): string | undefined {
  return content && createHash('sha256').update(content).digest('hex');
}

/** One process has one journal, so `undo` takes back the whole of a run, a review, or a test file of the library. */
export class Journal {
  readonly #root: string;
  /** The journal has the first content of these, which is all that `undo` needs, however many cases then change it. */
  readonly #known = new Map<string, string | undefined>();
  #file?: string;
  #size = 0;

  constructor(root: string) {
    this.#root = root;
  }

  /** This records the entries, and returns a path for drafts. It throws if there is nowhere to record them. */
  begin(entries: readonly JournalEntry[]): string {
    const isKnown = ({ file, before, after }: JournalEntry): boolean =>
      !after && this.#known.has(file) && this.#known.get(file) === contentDigest(before);
    const files = entries.map((entry) => ({
      ...entry,
      before: isKnown(entry) ? true : entry.before?.toString('base64'),
      after: entry.after?.toString('base64'),
    }));
    const line = `${JSON.stringify({ version: 1, files })}\n`;
    if (this.#file && fs.existsSync(this.#file)) this.#append(this.#file, line);
    else this.#start(entries, line);
    return `${this.#file ?? ''}.tmp`;
  }

  commit(entries: readonly JournalEntry[]): void {
    if (!this.#file) return;
    fs.appendFileSync(this.#file, WRITTEN);
    this.#size = fs.statSync(this.#file).size;
    for (const { file, afterDigest } of entries) this.#known.set(file, afterDigest);
  }

  /** This forgets the entries since the last commit, whose files are as they were. */
  abandon(): void {
    if (this.#file && this.#size > 0) fs.truncateSync(this.#file, this.#size);
    else if (this.#file) fs.rmSync(this.#file, { force: true });
  }

  #start(entries: readonly JournalEntry[], line: string): void {
    if (this.#known.size > 0) {
      // An undo has taken the journal away while this process ran.
      this.#known.clear();
      this.begin(entries);
      return;
    }
    this.#size = 0;
    const errors: unknown[] = [];
    for (const folder of journalFolders()) {
      try {
        this.#append((this.#file = newJournalFile(folder, this.#root)), line);
        return;
      } catch (error) {
        errors.push(error);
      }
    }
    throw errors.at(-1);
  }

  #append(file: string, line: string): void {
    try {
      fs.appendFileSync(file, line, { mode: 0o600 });
    } catch (error) {
      this.abandon();
      throw error;
    }
  }
}
