// Outlines the formats whose expected text is in files beside the test.
import path from 'node:path';
import { ANNOTATION } from '../ui/comments.js';
import { countMatches, linesMatching } from './reader.js';
import type { OutlinedCheck, OutlinedFile, OutlineParts } from './types.js';

/** The names of revisions and of variations come between the test's name and the extension. */
const UI_ENDING = /^(?:\.[\w-]+)*\.(?:stderr|stdout|fixed)$/;
const BASELINE_ENDING = /^(?:\([^/\\]*\))?\.(?:js|errors\.txt)$/;
const UI_SKIP = /\/\/@\s*(?:\[[^\]]*\]\s*)?(?:ignore-|only-|needs-|known-bug|should-fail)/;
/** These directives turn a comparison off. */
const UI_UNCHECKED =
  /\/\/@\s*(?:\[[^\]]*\]\s*)?(?:dont-(?:check|require)-|no-rustfix|require-annotations-for-level)/;
const UI_PATTERN = /^(.*\/\/@\s*(?:\[[^\]]*\]\s*)?(?:regex-)?error-(?:pattern|in-other-file):)(.*)/;

/** The files are those whose path is the `expected` option, or else the template, and then `ending`. */
export function companionsAt(
  { path: test, options }: OutlinedFile,
  template: string,
  ending: RegExp,
): OutlineParts['isCompanion'] {
  const { dir, name } = path.parse(test);
  // The letter keeps a template's last slash.
  const stem = path.resolve(dir, `${(options.expected ?? template).split('{}').join(name)}x`).slice(0, -1);
  return (file) => file !== test && file.startsWith(stem) && ending.test(file.slice(stem.length));
}

export function outlinePaired(file: OutlinedFile): Partial<OutlineParts> {
  return { isCompanion: companionsAt(file, `../solutions/{}${path.extname(file.path)}`, /^$/) };
}

export function outlineTypescript(file: OutlinedFile): Partial<OutlineParts> {
  const tests = /^(.*[\\/]tests)[\\/]cases[\\/]/s.exec(file.path)?.[1];
  const template = tests ? `${tests}/baselines/reference/{}` : 'baselines/{}';
  return { isCompanion: companionsAt(file, template, BASELINE_ENDING) };
}

export function outlineUi(file: OutlinedFile): Partial<OutlineParts> {
  const { lines } = file;
  return {
    isCompanion: companionsAt(file, '{}', UI_ENDING),
    checks: lines.flatMap((text, at) => annotationOn(at + 1, text) ?? []),
    skips: [...linesMatching(lines, UI_SKIP), ...linesMatching(lines, UI_UNCHECKED)],
    wildcardsIn: (text, kind) =>
      kind === 'pattern' && /^\/.*\/$/.test(text) ? countMatches(text, /[*+]/g) : 0,
  };
}

function annotationOn(line: number, text: string): OutlinedCheck | undefined {
  const mark = ANNOTATION.exec(text);
  const kind = mark && /^(?:\^+|v+|[|?])?\s*(?:[A-Z]+\b:?)?/.exec(text.slice(mark.index + mark[0].length));
  const end =
    mark && kind ? mark.index + mark[0].length + kind[0].length : UI_PATTERN.exec(text)?.[1]?.length;
  if (end === undefined) return undefined;
  const subject = /[A-Z]+(?=:?$)/.exec(text.slice(Math.max(0, end - 20), end))?.[0] ?? 'pattern';
  return { line, form: text.slice(0, end).trim(), pattern: text.slice(end).trim(), subject, strictness: 1 };
}
