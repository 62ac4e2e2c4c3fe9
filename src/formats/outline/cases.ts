// Outlines the formats whose file has an input for one command, and the text that it must give.
import path from 'node:path';
import { parse } from '../../txtar/archive.js';
import { countNewlines } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import { parseJqFile } from '../jq/parse.js';
import { parseWhileyFile } from '../whiley/parse.js';
import { companionsAt } from './companions.js';
import { readerOf } from './reader.js';
import type { OutlinedCheck, OutlinedFile, OutlineParts } from './types.js';

function wholeCheck(line: number, form: string, strictness = 1): OutlinedCheck {
  return { line, form, subject: form, strictness };
}

export function outlineJq({ lines }: OutlinedFile): Partial<OutlineParts> {
  const cases = parseJqFile(lines).map((one) => ({
    ...one,
    name: `${one.program ?? ''}\n${one.input ?? ''}`,
  }));
  return {
    cases: cases.map(({ line, program = '' }) => ({ line, name: program })),
    checks: cases.map(({ line, name, directive }) =>
      wholeCheck(line, name, directive === '%%FAIL IGNORE MSG' ? 0 : 1),
    ),
    expected: cases.map(({ line, name, directive, expected }) => ({
      name,
      owner: line,
      line: line + (directive ? 1 : 2),
      count: expected.length,
    })),
  };
}

export function outlineTxtartesting({ source }: OutlinedFile): Partial<OutlineParts> {
  const sections = parse(source).sections.filter(({ name }) => name === 'output' || name === 'error');
  return {
    checks: sections.map(({ line, name }) => wholeCheck(line, name)),
    expected: sections.map(({ name, line, data }) => ({
      name,
      owner: line,
      line: line + 1,
      count: countNewlines(data),
    })),
  };
}

export function outlineWhiley(file: OutlinedFile): Partial<OutlineParts> {
  const { config, frames } = parseWhileyFile(readerOf(file));
  return {
    checks: frames.map(({ line }) => wholeCheck(line, 'frame')),
    expected: frames.map(({ line, end, markers }) => ({
      name: 'frame',
      owner: line,
      line: end - markers.length,
      count: markers.length,
    })),
    skips: [...config].flatMap(([key, { line, value }]) =>
      key.endsWith('.ignore') && value === 'true' ? line : [],
    ),
  };
}

/** The test is either the snapshot, or an input whose snapshot is beside it. */
export function outlineInsta(file: OutlinedFile): Partial<OutlineParts> {
  if (path.extname(file.path).toLowerCase() !== '.snap')
    return { isCompanion: companionsAt(file, 'snapshots/{}.snap', /^$/) };
  const { lines } = file;
  const closing = lines[0]?.trimEnd() === '---' ? '---' : '';
  const header = lines.findIndex((text, at) => at > 0 && text.trimEnd() === closing) + 1;
  if (header === 0) throw new TestError('syntax', 'a snapshot starts with a header between two --- lines');
  return { expected: [{ name: 'snapshot', owner: header, line: header + 1, count: lines.length - header }] };
}
