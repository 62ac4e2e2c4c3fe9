// Agreement: two commands must both succeed on a file, and print the same.
import { differingLine } from '../../match/explain.js';
import { outputFor } from '../kit/command.js';
import { harnessed } from '../kit/harness.js';
import { hasText } from '../kit/lines.js';
import { watchFiles } from '../kit/new-files.js';

export const agreement = harnessed(async (harness) => {
  const made = watchFiles(harness.test);
  const expected = await outputFor(harness, 'reference');
  // A command whose compiler failed could otherwise run the program that the reference built.
  made.remove();
  const actual = await outputFor(harness, 'command');
  if (!expected.equals(actual)) {
    harness.fail(1, {
      message: `the command and the reference disagree at line ${await differingLine(expected, actual)} of their output`,
      ...(await harness.difference(expected, actual, 'reference', 'command')),
    });
  } else if (!hasText(actual)) {
    harness.fail(1, {
      code: 'nothing-to-run',
      message: 'neither the command nor the reference printed anything to compare',
      hints: ['make the file print its result, or leave it out of paths'],
    });
  }
});
