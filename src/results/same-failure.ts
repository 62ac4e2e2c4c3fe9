// Tells when two tests failed in the same way, for failures that are not changes.
import type { Box } from '../util/box.js';
import { contextOf } from './failure-context.js';
import type { Failure, TestResult } from './types.js';

/** A work directory, as runner/work-dirs.ts and cram name it. */
const WORK_DIR = /\b(?:txtest-\w{6}[\\/]\d+-[\w-]*|cramtests-\w+[\\/][^\\/\s]*)/g;
/** What differs between two crashes at one place: addresses, and the thread or process in Rust's and sanitizers' reports. */
const OF_THE_PROCESS = /\b0x[\da-f]{10,}|(?<=^thread '.*' )\(\d+\)|^==\d+==/gm;
/** Their message says it all, whatever the rest of the line is. */
const SELF_CONTAINED = new Set(['cannot-start', 'crash', 'unknown-command', 'unknown-condition']);

/** Two tests have the same key if one's report says all that the other's would: the same message and output. */
export function failureKey(test: TestResult): string {
  return JSON.stringify([
    test.quarantined,
    test.repeated &&
      (test.repeated.distinct.length > 1 ? test.id : [test.repeated.failed, test.repeated.passed]),
    ...new Set(test.failures.map((failure) => describe(test, failure))),
  ]);
}

function describe(test: TestResult, failure: Failure): string {
  const { code = '', message, hints = [], evidence = [], source = '', updatable } = failure;
  const { boxes: more } = contextOf(test, failure);
  const diffs = evidence.filter(({ kind }) => kind === 'diff');
  // What was cut from a diff may differ.
  if (diffs.some(({ text }) => /^…|…$|^@@ [^-]/m.test(text))) return test.id;
  const all = [...evidence, ...more.map(({ box }) => box)];
  // What a program printed before it went wrong depends on its input, and says less than its last words do.
  const lastWords = all.filter(({ title }) => title === 'stderr');
  const isAboutExit = code === 'crash' || (code === 'exit-status' && lastWords.length > 0);
  const boxes = (isAboutExit ? lastWords : all).map((box) => essence(box, updatable));
  // A command of a transcript that prints nothing, or only its status, may fail for any reason.
  const isSilent = failure.command === undefined && !diffs.some(({ text }) => /^\+(?!\[\d+\]$)/m.test(text));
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

/** Tests that expect different texts and get the same output, as from a crash, have failed alike. */
function essence({ kind, text }: Box, updatable = false): string {
  const changed = (!updatable && text.match(/^\+.*/gm)) || text.match(/^[-+\\].*/gm);
  return (kind === 'diff' ? [...new Set(changed)].join('\n') : text).replace(OF_THE_PROCESS, '');
}
