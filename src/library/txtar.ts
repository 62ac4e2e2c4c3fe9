// The entry point of `txtest/txtar`. Everything exported here is kept in every later release.
import * as archives from '../txtar/archive.js';
import { asBytes } from '../util/bytes.js';

export { type ArchiveEntry, ArchiveFileSystem } from '../txtar/file-system.js';

export interface Section {
  name: string;
  data: Uint8Array;
  /** The marker's line, from 1. */
  line: number;
}

export interface Archive {
  comment: Uint8Array;
  sections: Section[];
}

/** Any bytes are an archive. The parts share the memory of the bytes given. */
export function parse(archive: string | Uint8Array): Archive {
  const { comment, sections } = archives.parse(asBytes(archive));
  return { comment, sections: sections.map(({ name, data, line }) => ({ name, data, line })) };
}

/** Each part gets a final newline if it lacks one. Throws if the result would not parse back into those parts. */
export function format(archive: {
  comment?: string | Uint8Array;
  sections: readonly { name: string; data: string | Uint8Array }[];
}): Uint8Array {
  const comment = asBytes(archive.comment ?? '');
  const sections = archive.sections.map(({ name, data }) => ({ name, data: asBytes(data) }));
  if (archives.hasMarker(comment)) throw new Error('the comment has a line that reads as a marker');
  for (const { name, data } of sections) {
    if (!archives.isSectionName(name))
      throw new Error(`${JSON.stringify(name)} cannot be the name of a section`);
    if (archives.hasMarker(data)) throw new Error(`the section ${name} has a line that reads as a marker`);
  }
  return archives.format({ comment, sections });
}
