// Tells when two tests failed in the same way, so that the failure is shown once.
import { type DiffLine, diffLines } from '../../report/diff-lines.js';
import type { Failure, TestResult } from '../../results/types.js';
import type { Box } from '../../util/box.js';
import { contextOf } from './context.js';

/** A work directory, as runner/work-dirs.ts and cram name it. */
const WORK_DIR = /\b(?:txtest-\w{6}[\\/]\d+-[\w-]*|cramtests-\w+[\\/][^\\/\s]*)/g;
/** What differs between two crashes at one place: addresses, and the thread or process in Rust's and sanitizers' reports. */
const OF_THE_PROCESS = /\b0x[\da-f]{10,}|(?<=^thread '.*' )\(\d+\)|^==\d+==/gm;
/** Their message says it all, whatever the rest of the line is. */
const SELF_CONTAINED = new Set(['cannot-start', 'unknown-command', 'unknown-condition']);

export interface FailureKeys {
  /** Equal if one report says all that the other would: the same message and output, or the same changed lines. */
  exact: string;
  /** Also equal if different lines changed in the same words. */
  similar: string;
}

const keys = new WeakMap<TestResult, FailureKeys>();

export function failureKeys(test: TestResult): FailureKeys {
  const keyBy = (changes: ChangeReader): string =>
    JSON.stringify([
      test.quarantined,
      ...new Set(test.failures.map((failure) => describe(test, failure, changes))),
    ]);
  const own = keys.get(test) ?? { exact: keyBy(wholeLine), similar: keyBy(changedWords) };
  keys.set(test, own);
  return own;
}

type ChangeReader = (line: DiffLine) => string[];

function describe(test: TestResult, failure: Failure, changes: ChangeReader): string {
  const { code = '', message, hints = [], evidence = [], source = '', updatable } = failure;
  const { boxes: more, isSilent } = contextOf(test, failure);
  const diffs = evidence.filter(({ kind }) => kind === 'diff');
  // What was cut from a diff may differ, and the command that accepts them all would write it.
  if (diffs.some(({ text }) => /^…|…$|^@@ [^-]/m.test(text))) return test.id;
  const boxes = [...evidence, ...more.map(({ box }) => box)].map((box) => essence(box, changes));
  const isExplained =
    SELF_CONTAINED.has(code) || (boxes.some((text) => text !== '') && !(isSilent && diffs.length > 0));
  // The message of a mismatch names the test's own expected file.
  const texts = [
    code === 'mismatch' && diffs.length > 0 ? '' : message,
    isExplained ? '' : source,
    ...hints,
    ...boxes,
  ];
  return JSON.stringify([code, updatable, texts.map((text) => text.replace(WORK_DIR, ''))]);
}

function essence({ kind, text }: Box, changes: ChangeReader): string {
  if (kind !== 'diff') return text.replace(OF_THE_PROCESS, '');
  const lines = diffLines(text.replace(WORK_DIR, '')).filter(isChange);
  return [...new Set(lines.flatMap(changes))].join('\n');
}

export function isChange({ kind, pieces }: DiffLine): boolean {
  return kind !== 'same' && !(kind === 'aside' && pieces[0]?.text.startsWith('@@'));
}

function wholeLine({ sign, pieces }: DiffLine): string[] {
  return [sign + pieces.map(({ text }) => text).join('')];
}

/** Each marked change with the word before it, and what stands between the two. */
function changedWords(line: DiffLine): string[] {
  if (!line.isPaired) return wholeLine(line);
  return line.pieces.flatMap(({ text, isChanged }, at) => {
    const before = /\w*\W*$/.exec(line.pieces[at - 1]?.text.slice(-40) ?? '')?.[0] ?? '';
    return isChanged ? `${line.sign}${before}\0${text}` : [];
  });
}
