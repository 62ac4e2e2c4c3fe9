// Tells when two tests failed in the same way, so that the failure is shown once.
import { type DiffLine, diffLines } from '../../report/diff-lines.js';
import type { Failure, TestResult } from '../../results/types.js';
import type { Box } from '../../util/box.js';
import { contextOf } from './context.js';

/** A work directory, as runner/work-dirs.ts and cram name it. */
const WORK_DIR = /\b(?:txtest-\w{6}[\\/]\d+-[\w-]*|cramtests-\w+[\\/][^\\/\s]*)/g;
/** What differs between two crashes at one place: addresses, and the thread or process in Rust's and sanitizers' reports. */
const OF_THE_PROCESS = /\b0x[\da-f]{6,}|(?<=^thread '.*' )\(\d+\)|^==\d+==/gm;
/** Their message says it all, whatever the rest of the line is. */
const SELF_CONTAINED = new Set(['cannot-start', 'unknown-command', 'unknown-condition']);

const keys = new WeakMap<TestResult, string>();

/** Equal for tests that failed with the same message and output, or whose output changed in the same words. */
export function failureKey(test: TestResult): string {
  let key = keys.get(test);
  if (key === undefined) {
    const parts = new Set(test.failures.map((failure) => describe(test, failure)));
    keys.set(test, (key = JSON.stringify([test.quarantined, ...parts])));
  }
  return key;
}

function describe(test: TestResult, failure: Failure): string {
  const { code = '', message, hints = [], evidence = [], source = '', updatable } = failure;
  const boxes = [...evidence, ...contextOf(test, failure).boxes.map(({ box }) => box)].map(essence);
  const isExplained = SELF_CONTAINED.has(code) || boxes.some((text) => text !== '');
  // The message of a mismatch names the test's own expected file.
  const isDiff = code === 'mismatch' && evidence.some(({ kind }) => kind === 'diff');
  const texts = [isDiff ? '' : message, isExplained ? '' : source, ...hints, ...boxes];
  return JSON.stringify([code, updatable, texts.map((text) => text.replace(WORK_DIR, ''))]);
}

function essence({ kind, text }: Box): string {
  if (kind !== 'diff') return text.replace(OF_THE_PROCESS, '');
  return [...new Set(diffLines(text.replace(WORK_DIR, '')).flatMap(changesOf))].join('\n');
}

/** Each marked change with the word before it, or else the whole line. */
function changesOf({ kind, sign, pieces, isPaired }: DiffLine): string[] {
  const whole = sign + pieces.map(({ text }) => text).join('');
  if (kind === 'same' || whole.startsWith('@@')) return [];
  if (!isPaired) return [whole];
  return pieces.flatMap(({ text, isChanged }, at) =>
    isChanged ? `${sign}${/\S*\s*$/.exec(pieces[at - 1]?.text ?? '')?.[0] ?? ''}\0${text}` : [],
  );
}
