// What the two lits share: directives on the lines of a source file, and the ways in which those test nothing.
import { toText } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import type { Harness } from './harness.js';

export interface Directive {
  line: number;
  keyword: string;
  /** What follows the keyword. */
  text: string;
  /** The whole line, for the log. */
  source: string;
}

/** In a comment, with a space or a semicolon where the colon belongs. */
export const MISTYPED = /^\s*[/#;*%!-]+\s*(RUN|CHECK(?:-[A-Z]+)?)(?:[ \t]+:|;)/;
/** bash's words. An undefined `%name` is a job to it. */
const NEVER_STARTED =
  /^(?:bash|.*\.script): (?:eval: )?(?:line \d+: )?([^:\n]+: (?:command not found|no job control|No such file or directory|Permission denied))$/m;

/** The first directive of each line. `marker` matches one's start, and its group is the keyword. */
export function scan(lines: string[], marker: RegExp): Directive[] {
  return lines.flatMap((text, index) => {
    const found = marker.exec(text);
    if (!found?.[1]) return [];
    const rest = text.slice(found.index + found[0].length);
    return { line: index + 1, keyword: found[1], text: rest, source: text.trim() };
  });
}

export function noRunLine(): TestError {
  return new TestError('nothing-to-run', 'the file has no RUN line');
}

/** lit and FileCheck take these for prose. */
export function warnOfMistyped({ test }: Harness, lines: string[]): void {
  for (const { line, keyword } of scan(lines, MISTYPED))
    test.warn(
      {
        code: 'never-runs',
        message: `this line is ignored, because no colon comes directly after ${keyword}`,
      },
      line,
    );
}

/** For a RUN line whose failure `!`, a pipe, a later command or XFAIL may have hidden. */
export function warnOfUnstarted({ test }: Harness, line: number, stderr: Buffer, unknown = '%name'): void {
  const [, complaint] = NEVER_STARTED.exec(toText(stderr)) ?? [];
  if (!complaint) return;
  const cause = complaint === 'fg: no job control' ? `no substitution replaced its ${unknown}` : complaint;
  test.warn({ code: 'cannot-start', message: `a program on this line never started: ${cause}` }, line);
}

/** Nothing was shown to work, so it is no pass. */
export function skipAsExpected(harness: Harness, line: number, what: string): never {
  const reason = `expected failure: line ${line} ${what}`;
  harness.test.markXfailed(reason);
  return harness.test.skip(reason);
}
