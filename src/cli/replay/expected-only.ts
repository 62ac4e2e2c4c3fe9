// Proves that new content for a test's own file differs from the old in nothing but expected text.
import path from 'node:path';
import { type Outline, outlineOf, type OutlineOptions } from '../../formats/outline/index.js';
import { parse } from '../../txtar/archive.js';
import { decodeIfText } from '../../txtar/encoding.js';
import { countNewlines, splitLines } from '../../util/bytes.js';

/** This is the one line that an update may add to a script. Its name is one word, with no variable in it. */
const DECODER = /^un(?:quote|escape) (?:\$WORK\/)?(?:([^\s'$#]+)|'((?:[^']|'')+)')$/;

/** `line` is in the new content. */
export type ContentComparison = { isExpectedOnly: true } | { isExpectedOnly: false; line?: number };

/** Both contents are outlined, so text that would be read as a command or a section is found wherever it is put. */
export async function compareOutsideExpected(
  file: string,
  before: Buffer,
  after: Buffer,
  options: OutlineOptions,
): Promise<ContentComparison> {
  const [old, fresh] = [await outlineOf(file, before, options), await outlineOf(file, after, options)];
  if (old.error !== undefined || fresh.error !== undefined) return { isExpectedOnly: false };
  const kept = otherLines(before, old);
  const scriptLines = fresh.format === 'txtar' ? countNewlines(parse(decodeIfText(after).clean).comment) : 0;
  let next = 0;
  for (const { line, text } of otherLines(after, fresh)) {
    if (text === kept[next]?.text) next++;
    else if (!(line <= scriptLines && decodesExpected(text, old))) return { isExpectedOnly: false, line };
  }
  return next === kept.length && shapeOf(old) === shapeOf(fresh)
    ? { isExpectedOnly: true }
    : { isExpectedOnly: false };
}

function otherLines(content: Buffer, outline: Outline): { line: number; text: string }[] {
  return splitLines(decodeIfText(content).clean)
    .map((text, at) => ({ line: at + 1, text: text.replace(/\n$/, '') }))
    .filter(({ line }) => !outline.isExpected(line));
}

function decodesExpected(text: string, { expected }: Outline): boolean {
  const [, bare, quoted] = DECODER.exec(text) ?? [];
  const name = bare ?? quoted?.replaceAll("''", "'");
  if (name === undefined || /^[/\\]|^\w:|(?:^|[/\\])\.\.[/\\]/.test(name)) return false;
  return expected.some((section) => `/${path.posix.normalize(section.name)}`.endsWith(`/${name}`));
}

/** The same lines must also still mean the same. */
function shapeOf({ format, expected, checks, cases, skips }: Outline): string {
  const names = (items: { name: string }[]): string[] => items.map(({ name }) => name);
  return JSON.stringify([
    format,
    names(expected),
    names(cases),
    checks.map(({ form }) => form),
    skips.length,
  ]);
}
