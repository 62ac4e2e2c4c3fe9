// Finds the file that contains a test's expected text, compares with it, and updates it.
import path from 'node:path';
import { differingLine } from '../../match/explain.js';
import { decodeIfText } from '../../txtar/encoding.js';
import { countNewlines, EMPTY, toText } from '../../util/bytes.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import { TestError } from '../../util/errors.js';
import { relativePath } from '../../util/paths.js';
import type { Correction, Harness } from './harness.js';
import { linesOf, withoutCr } from './lines.js';

interface Comparison {
  /** What messages call the actual text. */
  name: string;
  /** The absolute path of the expected text. It may be the test's own file. */
  file: string;
  /** Undefined if there is no such file. */
  expected: Buffer | undefined;
  /** Undefined if there should be no such file. */
  actual: Buffer | undefined;
  /** The lines that the file contains before the text, and `update` keeps. */
  header?: Buffer;
  /** The line of the test to blame, when the expected text is in another file. */
  line?: number;
  /** Why `update` must not store the actual text. */
  refusal?: string;
}

/** The `expected` option, or else the format's own template, as an absolute path. */
export function expectedPath({ task, options }: Harness, template: string, extension = ''): string {
  const { dir, name } = path.parse(task.path);
  const file = path.resolve(dir, (options.expected ?? template).split('{}').join(name) + extension);
  if (file === task.path)
    throw new TestError('invalid-option', 'the test would be its own expected output', {
      hints: ['leave expected files out of paths, or change the expected option'],
    });
  return file;
}

/** As UTF-8 with LF line endings. Undefined if there is no such file. */
export async function readExpected(harness: Harness, file: string): Promise<Buffer | undefined> {
  const bytes = await harness.test.updates.readCompanion(file);
  return bytes && withoutCr(decodeIfText(bytes).clean);
}

/** Fails the test if the texts differ, or under `update` accepts the actual one. */
export async function compare(harness: Harness, comparison: Comparison): Promise<void> {
  const { name, file, expected, actual, header = EMPTY } = comparison;
  if (expected && actual ? expected.equals(actual) : expected === actual) return;
  const isOwn = file === harness.task.path;
  const text = actual && Buffer.concat([header, actual]);
  // A byte-order mark, which reading drops, may be what the program prints.
  const stored = isOwn ? undefined : await harness.test.updates.readCompanion(file);
  if (stored && text?.equals(withoutCr(stored))) return;

  const [before, after] = [expected ?? EMPTY, actual ?? EMPTY];
  const start = countNewlines(header);
  const differing = start + (await differingLine(before, after));
  const shown = relativePath(path.dirname(harness.task.path), file);
  const why: Diagnostic = {
    code: 'mismatch',
    fields: { actual: name, expected: shown },
    message: expected
      ? `${name} differs from ${shown}:${differing}`
      : `there is no ${shown} to compare ${name} with`,
    ...(before.equals(after) ? {} : await harness.difference(before, after, shown, name)),
  };
  const { length } = harness.lines;
  const line = isOwn ? Math.min(differing, length) : (comparison.line ?? 1);
  const change: Correction = isOwn
    ? [{ line: start + 1, count: length - start, lines: linesOf(toText(after)) }]
    : { file, content: text };
  harness.acceptOrFail([{ line, why }], comparison.refusal ?? change);
}
