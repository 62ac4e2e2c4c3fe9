// The checks that compare two files.
import { followCuts } from '../../match/rewrite.js';
import { compute } from '../../match/worker-pool.js';
import { outputBox } from '../../runtime/output.js';
import { LF, toText } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import { comparison } from './comparison.js';

export const cmp = comparison({
  summary: 'check that two files are the same',
});

export const cmpenv = comparison({
  summary: 'check that two files are the same after expanding variables',
  expands: ({ dialect }) => dialect.cmpenvExpands,
  differ({ actual, expected }, { test, sections, watch }, expect) {
    const isSame = actual.data.equals(expected.data);
    const passes = isSame !== (expect === 'failure');
    const unset = passes && sections.isSection(test.resolve(expected.name)) && watch.inTemplate(expected.raw);
    if (unset) test.warn(unset);
    return Promise.resolve(isSame ? undefined : {});
  },
});

export const match = comparison({
  summary: 'check that a file matches expected text that has wildcards',
  flags: ['-env'],
  expands: (_, flags) => (flags.has('-env') ? 'second' : undefined),
  async differ({ actual, expected }, { test }) {
    // The diff is against the text with its wildcards, so that it shows only what does not fit.
    const refitted = await compute('refit', [expected.data, actual.data], test.signal);
    if (!refitted) return undefined;
    followCuts(actual.data, besideWildcards(refitted, expected.data), test);
    const hasWildcards = /^\.\.\.$|\[\.\.\]/m.test(actual.data.toString('latin1'));
    return {
      actual: refitted,
      refusal: hasWildcards ? 'it has text that would read as a wildcard; use cmp' : undefined,
    };
  },
});

/** A wildcard that a changed line has kept may stand for a part of a secret, and leave the rest in these pieces. */
function* besideWildcards(refitted: Buffer, expected: Buffer): Iterable<string> {
  for (const [line] of toText(refitted).matchAll(/^.*\[\.\.\].*$/gm))
    if (!expected.includes(line)) yield* line.split('[..]');
}

export const cmpjson = comparison({
  summary: 'check that two files contain the same JSON value',
  async differ({ actual, expected }, { test }, expect) {
    const texts: [Buffer, Buffer] = [actual.data, expected.data];
    const found = await compute('compareJson', texts, test.signal);
    if (!found) return undefined;
    const invalid = found.invalid === undefined ? undefined : [actual, expected][found.invalid];
    // An empty section is how new expected text is asked for.
    const isBlank = invalid === expected && invalid.data.length === 0 && expect === 'success';
    if (invalid && !isBlank) {
      const message = `${invalid.name} is not JSON`;
      const evidence = [outputBox(invalid.name, invalid.data)];
      return {
        error: new TestError('syntax', `${message}: ${found.message}`, {
          ifSecret: { texts, message },
          evidence,
        }),
      };
    }
    return {
      // A final newline changes no value, and spares the section from being escaped.
      actual: actual.data.at(-1) === LF ? actual.data : Buffer.concat([actual.data, Buffer.of(LF)]),
      reword: (why) =>
        isBlank
          ? { ...why, message: `${why.message} because the second is empty` }
          : {
              ...why,
              message: `${why.message} ${found.message}`,
              ifSecret: { texts, message: `${why.message} at ${found.path ?? '$'}` },
            },
    };
  },
});
