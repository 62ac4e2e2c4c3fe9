// Writes the change to a test's file as `git apply` takes it.
import { structuredPatch, type StructuredPatchHunk } from 'diff';
import { EMPTY, toBytes, toText } from '../../util/bytes.js';

/** Beyond this the files are too different to be worth aligning. */
const MAX_EDITS = 1000;

/** An undefined side is no file. Bytes that are not UTF-8 are lone surrogates in the result, as `toText` gives them. */
export function patchFor(file: string, before: Buffer | undefined, after: Buffer | undefined): string {
  const [oldText, newText] = [toText(before ?? EMPTY), toText(after ?? EMPTY)];
  const hunks = structuredPatch('', '', oldText, newText, '', '', {
    context: 3,
    maxEditLength: MAX_EDITS,
  })?.hunks;
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  const body = (hunks ?? [wholeFile(oldText, newText)]).flatMap(
    ({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${range(oldStart, oldLines)} +${range(newStart, newLines)} @@`,
      ...lines,
    ],
  );
  const [a, b] = [gitPath(`a/${file}`), gitPath(`b/${file}`)];
  const mode = before && after ? [] : [`${after ? 'new' : 'deleted'} file mode 100644`];
  const names = body.length > 0 ? [`--- ${before ? a : '/dev/null'}`, `+++ ${after ? b : '/dev/null'}`] : [];
  return [`diff --git ${a} ${b}`, ...mode, ...names, ...body, ''].join('\n');
}

function wholeFile(oldText: string, newText: string): StructuredPatchHunk {
  const linesOf = (text: string): string[] => (text === '' ? [] : text.replace(/\n$/, '').split('\n'));
  const side = (sign: string, text: string): string[] => [
    ...linesOf(text).map((line) => sign + line),
    ...(text === '' || text.endsWith('\n') ? [] : ['\\ No newline at end of file']),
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
