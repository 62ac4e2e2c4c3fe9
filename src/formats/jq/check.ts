// What can be found wrong with a jq test file without running it.
import { TestError } from '../../util/errors.js';
import { type Harness, nothingToRun } from '../kit/harness.js';
import { type JqCase, parseJqFile, strictJson } from './parse.js';

export function checkJq(harness: Harness): void {
  const cases = parseJqFile(harness.lines);
  if (cases.length === 0) throw nothingToRun();
  for (const jqCase of cases) {
    harness.step(jqCase.line);
    try {
      vetWhole(harness, jqCase);
    } catch (error) {
      harness.test.fail(error);
    }
  }
}

/** A run takes a malformed output for a mismatch, so that an update can replace it. */
function vetWhole(harness: Harness, jqCase: JqCase): void {
  vetCase(harness, jqCase);
  const at = jqCase.directive ? -1 : jqCase.expected.findIndex((text) => !strictJson(text));
  if (at >= 0) throw harness.syntaxError(jqCase.line + 2 + at, 'the expected output is not one JSON value');
}

/** Throws for a case that cannot be run. */
export function vetCase(harness: Harness, { line, program, directive, input }: JqCase): void {
  if (directive) {
    if (directive !== '%%FAIL' && directive !== '%%FAIL IGNORE MSG')
      throw new TestError('syntax', `"${directive}" is neither %%FAIL nor %%FAIL IGNORE MSG`);
    if (program === undefined)
      throw new TestError('syntax', 'the file ends before the program that must fail');
  } else if (input === undefined) {
    throw new TestError('syntax', 'the file ends before the input of this program');
  } else if (!strictJson(input)) {
    const hint = 'a case is a program, its input on the very next line, and then a line for each output';
    throw harness.syntaxError(line + 1, 'the input is not one JSON value', hint);
  }
}
