// Finds the file that holds a test's expected text, compares with it, and updates it.
import path from 'node:path';
import type { Explanation } from '../../results/types.js';
import { ScriptError } from '../../script/errors.js';
import { countNewlines, EMPTY } from '../../txtar/bytes.js';
import type { Harness } from '../harness.js';
import { goTo, withoutCr } from './run.js';

export interface Comparison {
  /** What messages call the actual text. */
  name: string;
  /** The absolute path of the expected text. It may be the test's own file. */
  file: string;
  /** Undefined if there is no such file. */
  expected: Buffer | undefined;
  /** Undefined if there should be no such file. */
  actual: Buffer | undefined;
  /** What the file holds before the text, and `update` keeps. */
  header?: Buffer;
  /** The line of the test to blame, when the expected text is in another file. */
  line?: number;
}

/** The `expected` option, or else the format's own template, as an absolute path. */
export function expectedPath({ task, options }: Harness, template: string, ending = ''): string {
  const { dir, name } = path.parse(task.path);
  const file = path.resolve(dir, (options.expected ?? template).split('{}').join(name) + ending);
  if (file === task.path)
    throw new ScriptError('the test would be its own expected output', {
      hints: ['leave expected files out of paths, or change the expected option'],
    });
  return file;
}

export async function readExpected(harness: Harness, file: string): Promise<Buffer | undefined> {
  const bytes = await harness.companion(file);
  return bytes && withoutCr(bytes);
}

/** Fails the test if the texts differ, or under `update` accepts the actual one. */
export async function compare(harness: Harness, comparison: Comparison): Promise<void> {
  const { file, expected, actual, header = EMPTY } = comparison;
  if (expected && actual ? expected.equals(actual) : expected === actual) return;
  const isOwn = file === harness.task.path;
  const updatable = harness.canStore(actual ?? EMPTY);
  if (updatable && harness.state.update) {
    const text = actual && Buffer.concat([header, actual]);
    if (isOwn) harness.revise(text ?? header);
    else await harness.reviseCompanion(file, text);
    return;
  }

  const differing = countNewlines(header) + firstDifference(expected ?? EMPTY, actual ?? EMPTY);
  const why = await explain(harness, comparison, differing);
  if (!updatable)
    (why.hints ??= []).push('update cannot accept this output: it holds a secret or the work directory');
  const line = isOwn ? Math.min(differing, countNewlines(harness.source) || 1) : (comparison.line ?? 1);
  if (line !== harness.state.line) goTo(harness, line);
  harness.fail(line, { ...why, updatable: updatable || undefined });
}

async function explain(
  harness: Harness,
  { name, file, expected, actual = EMPTY }: Comparison,
  line: number,
): Promise<Explanation> {
  const shown = path.relative(path.dirname(harness.task.path), file).replaceAll(path.sep, '/');
  const message = expected
    ? `${name} differs from ${shown}:${line}`
    : `there is no ${shown} to compare ${name} with`;
  if (actual.equals(expected ?? EMPTY)) return { message };
  return { message, ...(await harness.difference(expected ?? EMPTY, actual, shown, name)) };
}

/** The number of the first line in which two texts differ. */
export function firstDifference(a: Buffer, b: Buffer): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return countNewlines(a, 0, at) + 1;
}
