// Lets an outline use the parsers of a run, without a test for them to report to.
import { TestError } from '../../util/errors.js';
import type { Harness } from '../kit/harness.js';
import type { OutlinedFile } from './types.js';

type ParserHarness = Pick<
  Harness,
  'source' | 'lines' | 'task' | 'hint' | 'step' | 'reading' | 'syntaxError'
> & {
  test: Pick<Harness['test'], 'signal' | 'warn'>;
};

/** The result has only what a parser uses. Its warnings are dropped, and its errors name their line. */
export function readerOf({ path, source, lines }: OutlinedFile): Harness {
  const ignore = (): void => undefined;
  const reading: ParserHarness = {
    source,
    lines,
    task: { path, source },
    test: { signal: new AbortController().signal, warn: ignore },
    hint: ignore,
    step: ignore,
    reading: (_, read) => read(),
    syntaxError: (line, message) => new TestError('syntax', `line ${line}: ${message}`),
  };
  return reading as Harness;
}

/** This gives the numbers of the lines that match. */
export function linesMatching(lines: readonly string[], pattern: RegExp): number[] {
  return lines.flatMap((text, at) => (pattern.test(text) ? at + 1 : []));
}

export function countMatches(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
