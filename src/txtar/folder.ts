// Sections that stand for a folder.
import type { ParsedSection } from './archive.js';

/** A section is a folder if its name ends in a slash and it has no text. Blank lines may set it apart from the next. */
export function isFolderSection({ name, data }: Pick<ParsedSection, 'name' | 'data'>): boolean {
  return name.endsWith('/') && data.every((byte) => byte === 0x0a || byte === 0x0d);
}
