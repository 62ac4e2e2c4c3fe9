// Turns diagnostics into Whiley's markers, and pairs them with those that a frame expects.
import { TestError } from '../../util/errors.js';
import { type CompilerDiagnostic, groupsOf } from '../kit/compiler-output.js';
import { formatPlace, type Frame, type Line, type MarkerPlace, type WhileyMarker } from './parse.js';

export interface Reported extends Omit<WhileyMarker, 'line'> {
  message?: string;
}

const NEEDED = 'file, code, and either start or both line and column';

/** A pattern that could yield no marker would let every frame without markers pass. */
export function vetPattern(pattern: string | undefined): string {
  if (!pattern)
    throw new TestError(
      'invalid-option',
      `this format needs the diagnostics option: a pattern with the groups ${NEEDED}`,
    );
  const groups = groupsOf(pattern);
  const has = (...names: string[]): boolean => names.every((name) => groups.has(name));
  if (has('file', 'code', 'start') || has('file', 'code', 'line', 'column')) return pattern;
  throw new TestError('invalid-option', `the diagnostics pattern needs the groups ${NEEDED}`);
}

export function toMarker(diagnostic: CompilerDiagnostic, frame: Frame): Reported {
  const { code = '', level = '', message } = diagnostic;
  const [, letter, digits] = /^([A-Za-z]*)(\d+)$/.exec(code) ?? [];
  if (!digits)
    throw new TestError(
      'invalid-option',
      `a diagnostic has the code "${code}", which is not like 400 or E400`,
    );
  const place = placeOf(diagnostic, frame);
  const kind = /^w/i.test(level || (letter ?? '')) ? 'W' : 'E';
  return { text: `${kind}${digits} ${formatPlace(place)}`, code: Number(digits), place, message };
}

/** Each marker answers one diagnostic, in any order. */
export function pair(
  expected: WhileyMarker[],
  reported: Reported[],
): { missing: WhileyMarker[]; extra: Reported[] } {
  const keyOf = ({ code, place }: Reported): string => `${code} ${formatPlace(place)}`;
  const waiting = new Map<string, WhileyMarker[]>();
  for (const marker of expected) waiting.set(keyOf(marker), [...(waiting.get(keyOf(marker)) ?? []), marker]);
  const extra = reported.filter((one) => !waiting.get(keyOf(one))?.shift());
  return { missing: [...waiting.values()].flat(), extra };
}

function placeOf({ file, line, column, end, start, stop }: CompilerDiagnostic, frame: Frame): MarkerPlace {
  if (file && line !== undefined && column !== undefined)
    return { file, row: line, from: column, to: end ?? column };
  if (!file || start === undefined)
    throw new TestError('invalid-option', `a diagnostic lacks one of ${NEEDED}`);
  const lines = frame.files.get(file);
  if (!lines)
    throw new TestError(
      'invalid-option',
      `a diagnostic has an offset in ${file}, which is not a file of the frame`,
    );
  return { file, ...locate(lines, start, stop ?? start) };
}

/** As in Whiley's harness, a newline is column -1 of the next line, and past the last line is `1,0:1`. */
function locate(lines: Line[], start: number, stop: number): Omit<MarkerPlace, 'file'> {
  let offset = 0;
  for (const [index, { text }] of lines.entries()) {
    if (start < offset + text.length) return { row: index + 1, from: start - offset, to: stop - offset };
    offset += text.length + 1;
  }
  return { row: 1, from: 0, to: 1 };
}
