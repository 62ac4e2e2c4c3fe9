// Checks that compare two files less strictly than `cmp` does.
import { compute } from '../../match/worker-pool.js';
import { outputBox } from '../../runtime/output.js';
import { LF } from '../../util/bytes.js';
import { TestError } from '../../util/errors.js';
import type { ScriptCommand } from '../command.js';
import { COMPARISON, differs, passing, readSides } from './compare.js';

export const match: ScriptCommand = {
  ...COMPARISON,
  summary: 'check that a file fits expected text with wildcards',
  detail: [
    'In `expected`, `[..]` stands for any text within a line, and a line of `...` for any lines.',
    'Under `update`, the wildcards that still match are kept.',
  ],
  async run(state, args) {
    const sides = await readSides(state, args);
    const refitted = await compute('refit', [sides.expected.data, sides.actual.data], state.signal);
    // The diff is against the text with its wildcards, so that it shows only what does not fit.
    if (!refitted) return passing(state, sides);
    const hasWildcards = /^\.\.\.$|\[\.\.\]/m.test(sides.actual.data.toString('latin1'));
    const obstacle = hasWildcards ? 'it has text that would read as a wildcard; use cmp' : undefined;
    return differs(state, { ...sides, actual: { ...sides.actual, data: refitted } }, { obstacle });
  },
};

export const cmpjson: ScriptCommand = {
  ...COMPARISON,
  summary: 'check that two files hold the same JSON value',
  detail: [
    'Layout and the order of keys do not count, and `1.0` is `1`. A failure names the first path that differs.',
  ],
  async run(state, args, expect) {
    const sides = await readSides(state, args);
    const texts: [Buffer, Buffer] = [sides.actual.data, sides.expected.data];
    const found = await compute('compareJson', texts, state.signal);
    if (!found) return passing(state, sides);
    // The message quotes values, cut short, in which redaction might not recognise a secret.
    const { redactor } = state.log.settings;
    const message = texts.some((text) => redactor.bytes(text) !== text)
      ? found.message.replace(/[:,].*/s, '')
      : found.message;
    const invalid = found.invalid === undefined ? undefined : [sides.actual, sides.expected][found.invalid];
    // An empty section is how new expected text is asked for.
    const isBlank = invalid === sides.expected && invalid.data.length === 0 && expect === 'success';
    if (invalid && !isBlank)
      throw new TestError(`${invalid.name} is not JSON: ${message}`, {
        evidence: [outputBox(state, invalid.name, invalid.data)],
      });
    // A final newline changes no value, and spares the section from being escaped.
    const data =
      sides.actual.data.at(-1) === LF ? sides.actual.data : Buffer.concat([sides.actual.data, Buffer.of(LF)]);
    return differs(
      state,
      { ...sides, actual: { ...sides.actual, data } },
      { where: isBlank ? 'because the second is empty' : message },
    );
  },
};
