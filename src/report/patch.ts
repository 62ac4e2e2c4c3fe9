// The patches of a run's tests, as one file for `git apply`.
import path from 'node:path';
import type { Results, TestResult } from '../results/types.js';

/** One for each file. Where legs want different text, no patch could serve them all, so there is none. */
export function patchedTests({ tests }: Results): (TestResult & { patch: string })[] {
  const byFile = new Map<string, TestResult & { patch: string }>();
  for (const test of tests) if (test.patch) byFile.set(test.file, { ...test, patch: test.patch });
  for (const { file, status, patch } of tests) {
    if (status === 'passed' || (patch && patch !== byFile.get(file)?.patch)) byFile.delete(file);
  }
  return [...byFile.values()];
}

export function joinedPatch(results: Results): string {
  return patchedTests(results)
    .map(({ patch }) => patch)
    .join('');
}

/** Whole lines, without their ends, that replace others from `line` on. Something is always removed. */
export interface LineEdit {
  line: number;
  removed: string[];
  added: string[];
}

/** A pure insertion takes in the line before it, or at the start of the file the line after. */
export function editsOf(patch: string): LineEdit[] {
  const edits: LineEdit[] = [];
  let [line, context] = [0, ''];
  let open: LineEdit | undefined;
  for (const row of patch.split('\n').slice(3, -1)) {
    const content = row.slice(1).replace(/\r$/, '');
    if (row.startsWith('-') || row.startsWith('+')) {
      const isInsertion = row.startsWith('+') && line > 1;
      if (!open)
        edits.push(
          (open = isInsertion
            ? { line: line - 1, removed: [context], added: [context] }
            : { line, removed: [], added: [] }),
        );
      (row.startsWith('-') ? open.removed : open.added).push(content);
      if (row.startsWith('-')) line++;
    } else if (!row.startsWith('\\')) {
      if (open?.removed.length === 0)
        Object.assign(open, { removed: [content], added: [...open.added, content] });
      line = row.startsWith('@') ? Number(/\d+/.exec(row)?.[0]) : line + 1;
      [open, context] = [undefined, content];
    }
  }
  return edits;
}

/** Whether the patch changes that file and no other. A name that Git quotes is taken at its word. */
export function isOnlyOf(patch: string, file: string): boolean {
  const [header = '', ...others] = patch.match(/^diff --git .*/gm) ?? [];
  return (
    others.length === 0 && (header.endsWith(` b/${file}`) || header.endsWith(`${path.posix.extname(file)}"`))
  );
}
