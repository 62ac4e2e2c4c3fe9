// Outlines a test in any format: its cases, its checks and its expected text. Nothing runs, and nothing is written.
import { decodeIfText } from '../../txtar/encoding.js';
import { toText } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import { detectFormat } from '../detect.js';
import type { FormatName } from '../index.js';
import { linesOf } from '../kit/lines.js';
import { outlineInsta, outlineJq, outlineTxtartesting, outlineWhiley } from './cases.js';
import { outlinePaired, outlineTypescript, outlineUi } from './companions.js';
import { outlineLit } from './lit.js';
import { outlineScript } from './script.js';
import { outlineAtr, outlineCram, outlineMarkdown } from './transcripts.js';
import type { Outline, OutlineOptions, OutlineParts, Outliner } from './types.js';

export type { OutlinedCheck, ExpectedText, Outline, OutlineOptions } from './types.js';

const OUTLINERS: Record<FormatName, Outliner> = {
  agreement: () => ({}),
  atr: outlineAtr,
  cram: outlineCram,
  insta: outlineInsta,
  jq: outlineJq,
  'llvm-lit': outlineLit,
  markdown: outlineMarkdown,
  paired: outlinePaired,
  'rust-lit': outlineLit,
  txtar: outlineScript,
  txtartesting: outlineTxtartesting,
  typescript: outlineTypescript,
  ui: outlineUi,
  whiley: outlineWhiley,
};

/** `file` is absolute, and `stored` its bytes in any encoding. A file that is not understood gives an `error`. */
export async function outlineOf(file: string, stored: Buffer, options: OutlineOptions): Promise<Outline> {
  const source = decodeIfText(stored).clean;
  let { format } = options;
  try {
    format ??= detectFormat(file, source, options);
    const parts = await OUTLINERS[format]({ path: file, source, lines: linesOf(toText(source)), options });
    return { format, ...completed(parts) };
  } catch (error) {
    if (!(error instanceof TestError)) throw error;
    return { format, error: error.message, ...completed({}) };
  }
}

function completed(parts: Partial<OutlineParts>): Outline {
  const expected = (parts.expected ?? []).toSorted((a, b) => a.line - b.line);
  /** The line after the last expected text that starts at or before `line`. */
  const endBefore = (line: number): number => {
    let [low, high] = [0, expected.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((expected[middle]?.line ?? 0) <= line) low = middle + 1;
      else high = middle;
    }
    const found = expected[low - 1];
    return found ? found.line + found.count : -Infinity;
  };
  return {
    checks: [],
    skips: [],
    cases: [],
    wildcardsIn: () => 0,
    isCompanion: () => false,
    ...parts,
    expected,
    isExpected: (line) => line < endBefore(line),
    mayInsertAt: (line) => line <= endBefore(line),
  };
}
