// Works out what accepting changes from an artifact would write here. It trusts nothing in them, and writes nothing.
import { applyHunks } from '../../results/changes/apply.js';
import { partOf } from '../../results/changes/contested.js';
import { fileDigest } from '../../results/changes/record.js';
import type { ChangedFile } from '../../results/changes/types.js';
import type { Results, TestResult } from '../../results/types.js';
import type { FileChange } from '../../runner/write/index.js';
import { EMPTY, isSame } from '../../util/bytes.js';
import { SetupError } from '../../util/errors.js';
import { oncePer } from '../../util/once-per.js';
import type { LocalCheckout } from './checkout.js';
import { compareOutsideExpected } from './expected-only.js';

/** The id leaves out the margin, so anything else there would be text that the id does not stand for. */
const MARGIN = /^[ \t>]*$/;

/**
 * The result has, by name, each file that does not yet have the changes of `tests`. It throws a `SetupError` with the
 * reason if any of them cannot be accepted.
 */
export async function planAccept(
  tests: readonly TestResult[],
  results: Results,
  checkout: LocalCheckout,
): Promise<Map<string, FileChange>> {
  const wanted = new Map<string, ChangedFile[]>();
  for (const test of tests) {
    checkTest(test, results, checkout);
    for (const changed of test.change?.files ?? []) {
      const { file } = changed;
      if (file !== test.file && !(await checkout.isCompanion(file, test.file)))
        throw new SetupError(`${file} is not a file of expected text for ${test.file}`);
      if (!wanted.get(file)?.push(changed)) wanted.set(file, [changed]);
    }
  }
  const plan = new Map<string, FileChange>();
  for (const [name, changes] of wanted) {
    const { file, content: before } = await checkout.read(name);
    const after = contentAfter(before, changes, indexOf(results).changes.get(name) ?? []);
    if (isSame(before, after)) continue;
    if (checkout.hasTest(name)) await checkOwnFile(name, { file, before, after }, checkout);
    plan.set(name, { file, before, after });
  }
  return plan;
}

/** `changes` has what the failed tests want of each file, and `labels` the variants that each part ran in. */
const indexOf = oncePer(({ tests }: Results) => {
  const [changes, labels] = [new Map<string, ChangedFile[]>(), new Map<string, Set<string | undefined>>()];
  for (const test of tests) {
    if (test.status !== 'not-run')
      labels.set(partOf(test), (labels.get(partOf(test)) ?? new Set<string>()).add(test.label));
    for (const changed of (test.status === 'failed' && test.change?.files) || [])
      if (!changes.get(changed.file)?.push(changed)) changes.set(changed.file, [changed]);
  }
  return { changes, labels };
});

function checkTest(test: TestResult, results: Results, checkout: LocalCheckout): void {
  const { file, change } = test;
  if (change?.redacted) throw new SetupError(`a secret was taken out of the change to ${file}`);
  if (!checkout.hasTest(file))
    throw new SetupError(`${file} is not among the tests that txtest finds here; if it is one, add its path`);
  const hunks = change?.files.flatMap((changed) => changed.hunks) ?? [];
  if (!hunks.every(({ margin = '' }) => MARGIN.test(margin))) throw misfit(file);
  // A verified change was tried on the other variants in CI.
  const isShared = change?.status !== 'verified' && change?.files.some((changed) => changed.file === file);
  if (isShared && (indexOf(results).labels.get(partOf(test))?.size ?? 0) < checkout.variantCount(file))
    throw new SetupError(
      `${file} has variants whose results are not in the artifact, and they may pass with the text as it is`,
    );
}

/** `wanted` and `all` are changes to one file. Undefined stands for no file. */
function contentAfter(
  before: Buffer | undefined,
  wanted: readonly ChangedFile[],
  all: readonly ChangedFile[],
): Buffer | undefined {
  const { file, kind, digest } = wanted[0] as ChangedFile;
  const notTested = new SetupError(
    `${file} is not what CI tested; check out the commit that it ran, or run CI again`,
  );
  if (wanted.some((other) => other.kind !== kind || other.digest !== digest)) throw notTested;
  if (!before && kind === 'deleted') return undefined;
  if (!before && kind === 'changed') throw notTested;
  const hunksOf = (changes: readonly ChangedFile[]): ChangedFile['hunks'] =>
    changes.flatMap(({ hunks }) => hunks);
  const applied =
    kind === 'new' || !before
      ? applyHunks(EMPTY, fileDigest(EMPTY), hunksOf(wanted), [])
      : applyHunks(before, digest, hunksOf(wanted), hunksOf(all.filter((other) => other.digest === digest)));
  if (applied.kind === 'other-content') throw notTested;
  if (applied.kind === 'misfit' || (kind === 'deleted' && applied.content.length > 0)) throw misfit(file);
  if (kind === 'new' && before && fileDigest(before) !== fileDigest(applied.content)) throw notTested;
  return kind === 'deleted' ? undefined : kind === 'new' ? (before ?? applied.content) : applied.content;
}

async function checkOwnFile(
  name: string,
  { file, before, after }: FileChange,
  checkout: LocalCheckout,
): Promise<void> {
  if (!before || !after) throw misfit(name);
  let line: number | undefined;
  for (const options of checkout.readingsOf(name)) {
    const comparison = await compareOutsideExpected(file, before, after, options);
    if (comparison.isExpectedOnly) return;
    line ??= comparison.line;
  }
  throw new SetupError(
    `it would change more of ${name} than its expected text${line ? `, on line ${line}` : ''}; if you trust the artifact, read and apply its update.patch`,
  );
}

function misfit(file: string): SetupError {
  return new SetupError(`the change does not fit the lines of ${file}, so the artifact is damaged or forged`);
}
