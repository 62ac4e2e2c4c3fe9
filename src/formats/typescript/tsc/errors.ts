// Compares what tsc printed with a case's .errors.txt baseline.
import path from 'node:path';
import { EMPTY, toBytes, toText } from '../../../util/bytes.js';
import { relativePath } from '../../../util/paths.js';
import { compare, readExpected } from '../../kit/expected-file.js';
import type { Harness } from '../../kit/harness.js';
import { textLines } from '../../kit/line-list.js';
import { addNewline, hasText, linesOf, trimEnd } from '../../kit/lines.js';
import { normalize } from '../../kit/normalize.js';
import { baselinePath, errorList, oddLine } from '../baselines.js';
import type { CaseLayout } from './layout.js';
import type { CompilerCase } from './parse.js';

/** The file and the line, at the start of an error. */
const PLACE = /^(\S.*?)(?=\((\d+),\d+\): (?:error|warning|message) TS)/gm;
const HEAD = /^(?:\S.*?\(\d+,\d+\): )?(error TS\d+: )/;
/** Errors of syntax, of options and of the whole program. After one of these, tsc does not check types. */
const EARLY = /^(?:error TS|\S.*?: error TS(?:[1568]\d{3}|1[78]\d{3}|2657|2809):)/;

/** Resolves to whether the baseline has an underlined source after its list. */
export async function checkErrorBaseline(
  harness: Harness,
  parsed: CompilerCase,
  layout: CaseLayout,
  suffix: string,
  printed: Buffer,
): Promise<boolean> {
  const file = baselinePath(harness, `${suffix}.errors.txt`);
  const stored = await readExpected(harness, file);
  const list = errorList(stored ?? EMPTY);
  const wanted = addNewline(list);
  const got = addNewline(trimEnd(await normalize(harness, respelt(printed, parsed, layout))));
  const locate = (text = ''): number | undefined => {
    const [[, name = '', line = 0] = []] = text.matchAll(PLACE);
    const units = [...parsed.sources, ...(parsed.config ? [parsed.config] : [])];
    return units.findLast((unit) => layout.unitName(unit.name) === name)?.origins[Number(line) - 1];
  };

  if (stored && wanted.equals(got)) checkRepeats(harness, file, stored, got, locate);
  const odd = wanted.equals(got)
    ? undefined
    : await oddLine(textLines(wanted), textLines(got), harness.test.signal);
  await compare(harness, {
    name: 'the list of errors',
    file,
    expected: stored && wanted,
    actual: hasText(got) ? got : undefined,
    line: odd ? locate(headOf(odd, wanted) ?? headOf(odd, got)) : undefined,
    refusal:
      odd && stoppedEarly(wanted, got)
        ? "tsc stops at errors of syntax or options, but TypeScript's runner goes on, so the missing errors may be right"
        : undefined,
  });
  return stored !== undefined && trimEnd(stored).length > list.length;
}

/** tsc names a file from its current directory. The runner names a root as it was given, and any other in full. */
function respelt(printed: Buffer, { roots }: CompilerCase, layout: CaseLayout): Buffer {
  const given = new Map(
    roots
      .map(({ name }) => layout.unitName(name))
      .map((name) => [layout.baselineName(layout.real(name)), name]),
  );
  const text = toText(printed).replace(PLACE, (file) => {
    const name = layout.baselineName(file);
    return given.get(name) ?? name;
  });
  return toBytes(layout.baselineText(text));
}

/** The first line of the error that has this line. */
function headOf(line: string, list: Buffer): string | undefined {
  const lines = linesOf(toText(list));
  return lines.slice(0, lines.indexOf(line) + 1).findLast((text) => HEAD.test(text));
}

function stoppedEarly(wanted: Buffer, got: Buffer): boolean {
  const heads = (list: Buffer): string[] => linesOf(toText(list)).filter((line) => HEAD.test(line));
  const [expected, found] = [new Set(heads(wanted)), heads(got)];
  return (
    found.length > 0 &&
    found.length < expected.size &&
    found.every((line) => EARLY.test(line) && expected.has(line))
  );
}

/** The underlined source repeats each line of each message. */
function checkRepeats(
  harness: Harness,
  file: string,
  stored: Buffer,
  got: Buffer,
  locate: (text?: string) => number | undefined,
): void {
  const heads = new Map<string, string>();
  let [head, label] = ['', ''];
  for (const line of linesOf(toText(got))) {
    const [start = '', code] = HEAD.exec(line) ?? [];
    if (code) [head, label] = [line, code];
    heads.set(`!!! ${label}${line.slice(start.length)}`, head);
  }
  const lines = linesOf(toText(stored));
  const at = lines.findIndex((line) => line.startsWith('!!! error ') && !heads.has(line));
  if (at < 0) return;
  const shown = relativePath(path.dirname(harness.task.path), file);
  const repeated = new Set(lines);
  const [, unrepeated] = [...heads].find(([line]) => !repeated.has(line)) ?? [];
  const why = {
    code: 'mismatch' as const,
    message: `${shown}:${at + 1} expects an error that was not reported: ${lines[at]?.slice('!!! '.length) ?? ''}`,
  };
  harness.acceptOrFail([{ line: locate(unrepeated) ?? 1, why }], { file, content: got });
}
