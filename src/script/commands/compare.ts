// The checks that compare two files.
import { compute } from '../../match/worker-pool.js';
import { outputBox } from '../../runtime/output.js';
import { LF } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import { comparison } from './comparison.js';

const OPERANDS = '`actual` may be `stdout`, `stderr` or `ttyout`. `-q` leaves the diff out of the report.';

export const cmp = comparison({
  summary: 'check that two files are the same',
  detail: [OPERANDS, 'Under `update`, a differing section named as `expected` is rewritten.'],
});

export const cmpenv = comparison({
  summary: 'check that two files are the same once variables are expanded',
  detail: [
    OPERANDS,
    'Variables are expanded in `expected`, and in the `script` dialect in `actual` too.',
    'Under `update`, the work directory is written as `$WORK`, and the variables that the section names are kept.',
  ],
  expands: ({ dialect }) => dialect.cmpenvExpands,
});

export const match = comparison({
  summary: 'check that a file fits expected text with wildcards',
  detail: [
    'In `expected`, `[..]` stands for any text within a line, and a line of `...` for any lines.',
    '`-env` expands variables in `expected`, as `cmpenv` does.',
    'Under `update`, the wildcards that still match are kept.',
  ],
  flags: ['-env'],
  expands: (_, flags) => (flags.has('-env') ? 'second' : undefined),
  async differ({ actual, expected }, { test }) {
    // The diff is against the text with its wildcards, so that it shows only what does not fit.
    const refitted = await compute('refit', [expected.data, actual.data], test.signal);
    if (!refitted) return undefined;
    const hasWildcards = /^\.\.\.$|\[\.\.\]/m.test(actual.data.toString('latin1'));
    return {
      actual: refitted,
      refusal: hasWildcards ? 'it has text that would read as a wildcard; use cmp' : undefined,
    };
  },
});

export const cmpjson = comparison({
  summary: 'check that two files contain the same JSON value',
  detail: [
    'Layout and the order of keys do not count, and `1.0` is `1`. A failure names the first path that differs.',
  ],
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
