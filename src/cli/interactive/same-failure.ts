// Tells when two tests failed in the same way, so that the failure is shown once.
import type { Failure, TestResult } from '../../results/types.js';
import type { Box } from '../../util/box.js';
import { contextOf } from './context.js';

/** A work directory, as runner/work-dirs.ts and cram name it. */
const WORK_DIR = /\b(?:txtest-\w{6}[\\/]\d+-[\w-]*|cramtests-\w+[\\/][^\\/\s]*)/g;
/** What differs between two crashes at one place: addresses, and the thread or process in Rust's and sanitizers' reports. */
const OF_THE_PROCESS = /\b0x[\da-f]{6,}|(?<=^thread '.*' )\(\d+\)|^==\d+==/gm;
/** Their message says it all, whatever the rest of the line is. */
const SELF_CONTAINED = new Set(['cannot-start', 'unknown-command', 'unknown-condition']);

/** Equal for tests whose reports would differ only in where they are. */
export function failureKey(test: TestResult): string {
  const parts = test.failures.map((failure) => describe(test, failure));
  return JSON.stringify([test.quarantined, parts]).replaceAll('\\\\', '/').replace(WORK_DIR, '');
}

function describe(test: TestResult, failure: Failure): unknown[] {
  const { code = '', message, hints, evidence = [], source, updatable } = failure;
  const boxes = [...evidence, ...contextOf(test, failure).boxes.map(({ box }) => box)].map(essence);
  const isExplained = SELF_CONTAINED.has(code) || boxes.some((text) => text !== '');
  return [code, message, hints, updatable, boxes, isExplained ? '' : source];
}

function essence({ kind, text }: Box): string {
  return kind === 'diff' ? text.replace(/^(?: |@@).*\n?/gm, '') : text.replace(OF_THE_PROCESS, '');
}
