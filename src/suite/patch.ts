// Writes the change to a test's file as `git apply` takes it.
import { structuredPatch } from 'diff';
import { toBytes, toText } from '../txtar/bytes.js';

/** Beyond this the files are too different to be worth aligning. */
const MAX_EDITS = 1000;

/** Bytes that are not UTF-8 are lone surrogates in the result, as `toText` gives them. */
export function patchFor(file: string, before: Buffer, after: Buffer): string {
  const [oldText, newText] = [toText(before), toText(after)];
  const hunks = structuredPatch('', '', oldText, newText, '', '', {
    context: 3,
    maxEditLength: MAX_EDITS,
  })?.hunks;
  const body = (hunks ?? [wholeFile(oldText, newText)]).flatMap(
    ({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines,
    ],
  );
  const [a, b] = [gitPath(`a/${file}`), gitPath(`b/${file}`)];
  return [`diff --git ${a} ${b}`, `--- ${a}`, `+++ ${b}`, ...body, ''].join('\n');
}

function wholeFile(
  oldText: string,
  newText: string,
): { oldStart: 1; oldLines: number; newStart: 1; newLines: number; lines: string[] } {
  const linesOf = (text: string): string[] => text.replace(/\n$/, '').split('\n');
  const side = (sign: string, text: string): string[] => [
    ...linesOf(text).map((line) => sign + line),
    ...(text.endsWith('\n') ? [] : ['\\ No newline at end of file']),
  ];
  const [oldLines, newLines] = [linesOf(oldText).length, linesOf(newText).length];
  return {
    oldStart: 1,
    oldLines,
    newStart: 1,
    newLines,
    lines: [...side('-', oldText), ...side('+', newText)],
  };
}

function gitPath(name: string): string {
  if (/^[!#-[\]-~]+$/.test(name)) return name;
  const octal = (char: string): string => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `"${toBytes(name)
    .toString('latin1')
    .replace(/[^ !#-[\]-~]/g, octal)}"`;
}
