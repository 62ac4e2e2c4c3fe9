// Makes each case of a file a test of its own, in the formats that have many.
import type { SuiteValues } from '../config/options.js';
import { FORMATS } from '../formats/index.js';
import { cleanSourceOf, formatOf } from '../formats/shared-source.js';
import { readFile } from '../util/files.js';
import type { TestFile } from './test-file.js';

/** A file that cannot be read or split stays one test, which fails with the cause when it is run. */
export async function splitIntoCases(tests: TestFile[], options: SuiteValues): Promise<TestFile[]> {
  const split: TestFile[] = [];
  for (const test of tests) {
    const own = test.suite?.options ?? options;
    // Most files are archives, and are not opened until they run.
    const mayHaveCases = own.format ? own.format !== 'txtar' : !/\.(?:txtar|txt)$/i.test(test.file);
    const cases = mayHaveCases ? await findCases(test, own).catch(() => []) : [];
    if (cases.length === 0) split.push(test);
    for (const [caseIndex, { line, ...found }] of cases.entries()) {
      const caseOf = (whole: TestFile): TestFile => {
        const label = [whole.label, `line ${line}`].filter(Boolean).join(', ');
        const bare = whole.label ? whole.id.slice(0, -` (${whole.label})`.length) : whole.id;
        return { ...whole, id: `${bare} (${label})`, label, caseIndex, ...found, family: undefined };
      };
      split.push({ ...caseOf(test), family: test.family?.map(caseOf) });
    }
  }
  return split;
}

async function findCases(
  { source, path }: TestFile,
  options: SuiteValues,
): Promise<{ line: number; caseDigest: string; caseFile: Buffer }[]> {
  const caseFile = typeof source === 'string' ? await readFile(source, path) : source;
  const clean = cleanSourceOf(caseFile);
  const format = await FORMATS[formatOf(path, clean, options)]();
  const starts = format.cases?.(clean) ?? [];
  if (starts.length === 0) return [];
  const { digest } = await import('../results/digest.js');
  const lines = clean.toString('latin1').split(/\r?\n/);
  return starts.map((line, at) => {
    const text = lines.slice(line - 1, (starts[at + 1] ?? Infinity) - 1).join('\n');
    return { line, caseDigest: digest(text.trimEnd()), caseFile };
  });
}
