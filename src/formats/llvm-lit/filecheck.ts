// Finds FileCheck's errors in a failed command's stderr, and puts each on the line of its check.
import path from 'node:path';
import { outputBox } from '../../runtime/output.js';
import { toBytes, toText } from '../../util/bytes.js';
import type { Harness } from '../kit/harness.js';

const ERROR = /^(.{1,4096}?):(\d+):\d+: error: (.*)$/gm;
/** The program under test may write its own errors about the file in the same form. */
const OF_FILECHECK =
  /^(?:[\w{}-]+: (?:(?:expected|excluded) string|is (?:not )?on the )|found (?:non-)?empty check string|found '.*' without previous|invalid regex: |unsupported -NOT combo|misspelled directive)/;
const MAX_CHECKS = 20;

export function reportChecks(harness: Harness, file: string, stderr: Buffer): void {
  const { test, lines } = harness;
  // Redacted before it is cut.
  const text = toText(test.redact(stderr));
  const errors = [...text.matchAll(ERROR)];
  const reported = new Set<number>();
  for (const [index, error] of errors.entries()) {
    const [, name = '', number, message = ''] = error;
    const line = Number(number);
    const source = lines[line - 1];
    if (source === undefined || reported.has(line) || path.resolve(test.dir, name) !== file) continue;
    const isOfVariable = message.startsWith('undefined variable: ') && source.includes('[[');
    if (!isOfVariable && !OF_FILECHECK.test(message)) continue;

    // The dump of the whole input is in the RUN line's failure.
    const [notes = ''] = text.slice(error.index, errors[index + 1]?.index).split('\nInput file: ', 1);
    harness.fail(line, { code: 'check-failed', message, evidence: [outputBox('FileCheck', toBytes(notes))] });
    if (reported.add(line).size === MAX_CHECKS) return;
  }
}
