// Writes a change as `git apply` takes it, and as the suggestions of a review.
import { toBytes } from '../../util/bytes.js';
import type { LineEdit } from '../types.js';
import type { ChangedFile, Hunk } from './types.js';

/** The hunks are in order. They may come from several changes to the same old content. */
export function gitPatch({ file, kind, hunks }: ChangedFile): string {
  const [a, b] = [gitPath(`a/${file}`), gitPath(`b/${file}`)];
  const body = hunksText(hunks);
  const mode = kind === 'changed' ? '' : `${kind} file mode 100644\n`;
  const names = `--- ${kind === 'new' ? '/dev/null' : a}\n+++ ${kind === 'deleted' ? '/dev/null' : b}\n`;
  return `diff --git ${a} ${b}\n${mode}${body && names}${body}`;
}

/** A suggestion must replace something, so an insertion takes in the line before it, or at the start the one after. */
export function suggestedEdits({ hunks }: ChangedFile): LineEdit[] {
  const bare = (lines: string[]): string[] => lines.map((line) => line.replace(/\r?\n$/, ''));
  return hunks.map(({ line, removed, added, before, after }) => {
    const above = removed.length > 0 ? [] : before.slice(-1);
    const below = removed.length + above.length > 0 ? [] : after.slice(0, 1);
    const around = (lines: string[]): string[] => bare([...above, ...lines, ...below]);
    return { line: line - above.length, removed: around(removed), added: around(added) };
  });
}

function hunksText(hunks: readonly Hunk[]): string {
  // Only a file's last line can lack its newline.
  const rows = (sign: string, lines: string[]): string =>
    lines.length === 0
      ? ''
      : sign + lines.join(sign) + (lines.at(-1)?.endsWith('\n') ? '' : '\n\\ No newline at end of file\n');
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  let [text, body] = ['', ''];
  /** The line on which the patch's hunk starts, and how many lines the file has gained before it and so far. */
  let [start, gainedBefore, gained] = [0, 0, 0];
  for (const [index, { line, removed, added, before, after }] of hunks.entries()) {
    if (body === '') [start, gainedBefore, body] = [line - before.length, gained, rows(' ', before)];
    body += rows('-', removed) + rows('+', added);
    gained += added.length - removed.length;
    const [end, next] = [line + removed.length, hunks[index + 1]];
    const gap = next ? next.line - end : Infinity;
    if (next && gap <= after.length + next.before.length) {
      const rest = next.before.slice(next.before.length - Math.max(0, gap - after.length));
      body += rows(' ', [...after.slice(0, gap), ...rest]);
      continue;
    }
    const length = end + after.length - start;
    text += `@@ -${range(start, length)} +${range(start + gainedBefore, length + gained - gainedBefore)} @@\n${body}${rows(' ', after)}`;
    body = '';
  }
  return text;
}

function gitPath(name: string): string {
  if (/^[!#-[\]-~]+$/.test(name)) return name;
  const octal = (char: string): string => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `"${toBytes(name)
    .toString('latin1')
    .replace(/[^ !#-[\]-~]/g, octal)}"`;
}
