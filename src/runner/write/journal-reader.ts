// Reads a journal that an earlier process wrote, and may not have finished.
import fs from 'node:fs';
import * as v from 'valibot';
import { COUNT, parseJson, validate } from '../../results/stored.js';
import { lineEnd, LF } from '../../util/bytes.js';
import { type JournalEntry, WRITTEN } from './journal.js';

const text = v.optional(v.string());
const RECORD = v.object({
  version: v.literal(1),
  files: v.array(
    v.object({
      file: v.string(),
      /** `true` stands for the content that the journal's last entry for the file left. */
      before: v.optional(v.union([v.string(), v.literal(true)])),
      link: text,
      afterDigest: text,
      after: text,
      folders: v.array(v.string()),
      uid: v.number(),
      gid: v.number(),
      mode: v.optional(COUNT),
    }),
  ),
});

export interface JournalContents {
  /** In order. An entry that went on from an earlier one has that one's `before`. */
  entries: JournalEntry[];
  /** These are the last of them, if the process ended while it wrote their files, and where their line starts. */
  unfinished?: { entries: JournalEntry[]; offset: number };
}

export function readJournal(file: string): JournalContents {
  const bytes = fs.readFileSync(file);
  const contents: JournalContents = { entries: [] };
  const latest = new Map<string, JournalEntry>();
  const decoded = (base64?: string): Buffer | undefined =>
    base64 === undefined ? undefined : Buffer.from(base64, 'base64');
  // A line without its end was cut off before any of its files was touched.
  for (
    let [start, end] = [0, lineEnd(bytes, 0)];
    end > start && bytes[end - 1] === LF;
    [start, end] = [end, lineEnd(bytes, end)]
  ) {
    const line = bytes.toString('utf8', start, end);
    contents.unfinished = undefined;
    if (line === WRITTEN) continue;
    const entries = validate('a journal', RECORD, parseJson(line)).files.map(
      ({ before, after, ...entry }) => ({
        ...entry,
        before: before === true ? latest.get(entry.file)?.before : decoded(before),
        after: decoded(after),
      }),
    );
    for (const entry of entries) latest.set(entry.file, entry);
    contents.entries.push(...entries);
    contents.unfinished = { entries, offset: start };
  }
  return contents;
}
