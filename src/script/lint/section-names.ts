// Finds the names of sections that do not give the file which the script expects.
import path from 'node:path';
import type { ParsedSection } from '../../txtar/archive.js';
import { isFolderSection } from '../../txtar/folder.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import { isBlank } from '../syntax/words.js';
import { isSlip } from './slips.js';

/** This is the warning for a section that is named like a folder but has text. As in Go, it becomes a file. */
export function folderWithText(section: ParsedSection): Diagnostic | undefined {
  const { name } = section;
  if (!name.endsWith('/') || isFolderSection(section)) return undefined;
  return {
    code: 'shell-mistake',
    message: `the section ${name} has text, so it is a file and not a folder: remove the text, or name a file`,
    fields: { argument: name },
  };
}

/** This finds the section that `file` is a misspelling of, among those that none of the script's `lines` names. */
export function meantSection(
  file: string,
  sections: readonly string[],
  lines: readonly string[],
): string | undefined {
  const wanted = path.parse(file);
  return sections
    .map((section) => path.parse(section))
    .find(({ dir, base, name, ext }) => {
      // main.o beside main.c is a program's output, but want beside want.txt is not.
      const isNear =
        ext === wanted.ext
          ? isSlip(name, wanted.name)
          : name === wanted.name &&
            (ext === '.txt' ? wanted.ext === '' : isSlip(ext, wanted.ext) && isAnagram(ext, wanted.ext));
      return dir === wanted.dir && isNear && !lines.some((line) => !isBlank(line) && line.includes(base));
    })?.base;
}

function isAnagram(a: string, b: string): boolean {
  return a.split('').sort().join('') === b.split('').sort().join('');
}

/** This is the finding for a line after `xfail` that names `file` in place of `section`. */
export function misspeltSection(file: string, section: string): string {
  return `there is no ${file}, and no line uses the section ${section}`;
}
