// Compares what a compiler emitted and printed with a TypeScript case's .js and .errors.txt baselines.
import path from 'node:path';
import { EMPTY, toBytes, toText } from '../../util/bytes.js';
import { relativePath } from '../../util/paths.js';
import { compare, expectedPath, readExpected } from '../kit/expected-file.js';
import type { Harness } from '../kit/harness.js';
import { eachIndex, type LineList, textLines } from '../kit/line-list.js';
import { addNewline, hasText, trimEnd } from '../kit/lines.js';
import type { Unit } from './parse.js';

export type BaselineFile = Pick<Unit, 'name' | 'content'>;

export const TITLE = /^\/\/\/\/ \[.*\] \/\/\/\/\n+/;
export const DECLARATION = /\.d\.[cm]?ts$/;

/** In TypeScript's own layout the cases are below tests/cases, and their baselines are all in one folder. */
export function baselinePath(harness: Harness, extension: string): string {
  const tests = /^(.*[\\/]tests)[\\/]cases[\\/]/s.exec(harness.task.path)?.[1];
  return expectedPath(harness, tests ? `${tests}/baselines/reference/{}` : 'baselines/{}', extension);
}

/** `locate` gives the line of the test that a line of output is about. */
export async function checkErrors(
  harness: Harness,
  suffix: string,
  output: Buffer,
  locate: (text: string) => Promise<number | undefined>,
): Promise<void> {
  const file = baselinePath(harness, `${suffix}.errors.txt`);
  const stored = await readExpected(harness, file);
  const [wanted, got] = [addNewline(errorList(stored ?? EMPTY)), addNewline(trimEnd(output))];
  const odd = wanted.equals(got)
    ? undefined
    : await oddLine(textLines(wanted), textLines(got), harness.test.signal);
  await compare(harness, {
    name: 'the list of errors',
    file,
    expected: stored && wanted,
    actual: hasText(output) ? got : undefined,
    line: odd ? await locate(odd) : undefined,
  });
}

/** What follows the list repeats it in the source, with spans that only the compiler knows. */
export function errorList(baseline: Buffer): Buffer {
  const ends = ['\n\n==== ', '\n\n!!! '].map((start) => baseline.indexOf(start)).filter((at) => at >= 0);
  return trimEnd(baseline.subarray(0, Math.min(baseline.length, ...ends)));
}

/** The first line with text that is only wanted, or else the first that is not wanted. */
export async function oddLine(
  wanted: LineList,
  got: LineList,
  signal: AbortSignal,
): Promise<string | undefined> {
  const isMet = new Map<string | undefined, boolean>();
  await eachIndex(0, wanted.length, signal, (at) => void isMet.set(wanted.at(at), false));
  let surplus: string | undefined;
  await eachIndex(0, got.length, signal, (at): undefined => {
    const text = got.at(at);
    if (isMet.has(text)) isMet.set(text, true);
    else surplus ??= text;
  });
  for (const [text, met] of isMet) if (text && !met) return text;
  return surplus;
}

export async function expectsFiles(harness: Harness, suffix: string): Promise<boolean> {
  return (await readExpected(harness, baselinePath(harness, `${suffix}.js`))) !== undefined;
}

export async function checkEmitted(
  harness: Harness,
  suffix: string,
  sources: Unit[],
  emitted: BaselineFile[],
): Promise<void> {
  const file = baselinePath(harness, `${suffix}.js`);
  const expected = await readExpected(harness, file);
  const stored = toText(expected ?? EMPTY);
  const test = relativePath(harness.settings.root, harness.task.path);
  const title = TITLE.exec(stored)?.[0] ?? (expected ? '' : `//// [${test}] ////\n\n`);
  const actual = emitted.length > 0 ? title + render(sources, emitted, stored) : '';

  // The order of the files is the compiler's, which cannot be seen from outside.
  const [wanted, got] = [sectionsOf(stored), sectionsOf(actual)];
  if (expected && wanted.length === got.length && wanted.every((text, at) => text === got[at])) return;
  const odd = wanted.find((text) => !got.includes(text)) ?? got.find((text) => !wanted.includes(text));
  const stem = (name: string): string => path.posix.basename(name).replace(/\..*/, '');
  await compare(harness, {
    name: 'what was emitted',
    file,
    expected,
    actual: actual ? toBytes(actual) : undefined,
    line: sources.find(({ name }) => odd?.startsWith(`//// [${stem(name)}.`))?.line,
  });
}

/** Files keep the order that they have in the stored baseline, so that a diff shows only changes. */
function render(sources: BaselineFile[], emitted: BaselineFile[], stored: string): string {
  const heading = ({ name }: BaselineFile): string => `//// [${path.posix.basename(name)}]\n`;
  const rank = (section: BaselineFile): number => stored.indexOf(heading(section)) + 1 || stored.length + 1;
  const texts = (sections: BaselineFile[]): string[] =>
    sections.toSorted((a, b) => rank(a) - rank(b)).map((section) => heading(section) + section.content);
  const outputs = [false, true].map((isDeclaration) =>
    texts(emitted.filter(({ name }) => DECLARATION.test(name) === isDeclaration))
      .map((text) => (text.endsWith('\n') ? text : `${text}\n`))
      .join(''),
  );
  return [texts(sources).join('\n'), ...outputs].filter(Boolean).join('\n\n');
}

export function sectionsOf(baseline: string): string[] {
  return baseline
    .replace(TITLE, '')
    .split(/^(?=\/\/\/\/ \[)/m)
    .map((section) => section.trimEnd())
    .filter(Boolean)
    .sort();
}
