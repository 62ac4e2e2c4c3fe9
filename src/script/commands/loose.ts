// Checks that compare two files less strictly than `cmp` does.
import { compute } from '../../match/worker-pool.js';
import { outputBox } from '../../runtime/output.js';
import { LF } from '../../util/bytes.js';
import type { Diagnostic } from '../../util/diagnostic.js';
import { TestError } from '../../util/errors.js';
import type { ScriptCommand } from '../command.js';
import { COMPARISON, differs, readSides, same } from './compare.js';

export const match: ScriptCommand = {
  ...COMPARISON,
  summary: 'check that a file fits expected text with wildcards',
  detail: [
    'In `expected`, `[..]` stands for any text within a line, and a line of `...` for any lines.',
    'Under `update`, the wildcards that still match are kept.',
  ],
  async run(state, args) {
    const sides = await readSides(state, args);
    const refitted = await compute('refit', [sides.expected.data, sides.actual.data], state.test.signal);
    // The diff is against the text with its wildcards, so that it shows only what does not fit.
    if (!refitted) return same(sides);
    const hasWildcards = /^\.\.\.$|\[\.\.\]/m.test(sides.actual.data.toString('latin1'));
    const refusal = hasWildcards ? 'it has text that would read as a wildcard; use cmp' : undefined;
    return differs(state, { ...sides, actual: { ...sides.actual, data: refitted } }, { refusal });
  },
};

export const cmpjson: ScriptCommand = {
  ...COMPARISON,
  summary: 'check that two files contain the same JSON value',
  detail: [
    'Layout and the order of keys do not count, and `1.0` is `1`. A failure names the first path that differs.',
  ],
  async run(state, args, expect) {
    const sides = await readSides(state, args);
    const texts: [Buffer, Buffer] = [sides.actual.data, sides.expected.data];
    const found = await compute('compareJson', texts, state.test.signal);
    if (!found) return same(sides);
    const invalid = found.invalid === undefined ? undefined : [sides.actual, sides.expected][found.invalid];
    // An empty section is how new expected text is asked for.
    const isBlank = invalid === sides.expected && invalid.data.length === 0 && expect === 'success';
    if (invalid && !isBlank)
      throw new TestError('syntax', `${invalid.name} is not JSON: ${found.message}`, {
        ifSecret: { texts, message: `${invalid.name} is not JSON` },
        evidence: [outputBox(invalid.name, invalid.data)],
      });
    const reword = (why: Diagnostic): Diagnostic =>
      isBlank
        ? { ...why, message: `${why.message} because the second is empty` }
        : {
            ...why,
            message: `${why.message} ${found.message}`,
            ifSecret: { texts, message: `${why.message} at ${found.path ?? '$'}` },
          };
    // A final newline changes no value, and spares the section from being escaped.
    const data =
      sides.actual.data.at(-1) === LF ? sides.actual.data : Buffer.concat([sides.actual.data, Buffer.of(LF)]);
    return differs(state, { ...sides, actual: { ...sides.actual, data } }, { reword });
  },
};
