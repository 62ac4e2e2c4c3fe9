// Writes the change to a file as `git apply` takes it.
import { toBytes } from '../../util/bytes.js';
import type { FileDiff } from './file-diff.js';

const CONTEXT = 3;

export function gitPatch(diff: FileDiff): string {
  const { name, kind } = diff;
  const [a, b] = [gitPath(`a/${name}`), gitPath(`b/${name}`)];
  const body = hunks(diff);
  const mode = kind === 'changed' ? '' : `${kind} file mode 100644\n`;
  const names = `--- ${kind === 'new' ? '/dev/null' : a}\n+++ ${kind === 'deleted' ? '/dev/null' : b}\n`;
  return `diff --git ${a} ${b}\n${mode}${body && names}${body}`;
}

function hunks({ oldLines, replacements }: FileDiff): string {
  // Only a file's last line can lack its newline.
  const rows = (sign: string, lines: string[]): string =>
    lines.length === 0
      ? ''
      : sign + lines.join(sign) + (lines.at(-1)?.endsWith('\n') ? '' : '\n\\ No newline at end of file\n');
  const range = (start: number, count: number): string => `${count === 0 ? start : start + 1},${count}`;
  let text = '';
  let body = '';
  /** Where the hunk starts, how far it has come, and how many lines the file has gained before it and so far. */
  let [start, reached, gainedBefore, gained] = [0, 0, 0, 0];
  for (const [index, { at, count, added }] of replacements.entries()) {
    if (body === '')
      [start, reached, gainedBefore] = [Math.max(0, at - CONTEXT), Math.max(0, at - CONTEXT), gained];
    body +=
      rows(' ', oldLines.slice(reached, at)) + rows('-', oldLines.slice(at, at + count)) + rows('+', added);
    reached = at + count;
    gained += added.length - count;
    if ((replacements[index + 1]?.at ?? Infinity) - reached <= 2 * CONTEXT) continue;
    const after = oldLines.slice(reached, reached + CONTEXT);
    const length = reached + after.length - start;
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
