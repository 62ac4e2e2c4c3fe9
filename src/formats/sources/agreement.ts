// Agreement: two commands must both succeed on a file, and print the same.
import { harnessed } from '../harness.js';
import { firstDifference } from './expected.js';
import { watchFiles } from './new-files.js';
import { goTo, outputFor } from './run.js';

export const agreement = harnessed(async (harness) => {
  goTo(harness, 1);
  const made = watchFiles(harness.state);
  const expected = await outputFor(harness, 'reference');
  // A command whose compiler failed could otherwise run the program that the reference built.
  made.remove();
  goTo(harness, 1);
  const actual = await outputFor(harness, 'command');
  if (!expected.equals(actual)) {
    harness.fail(1, {
      message: `the command and the reference disagree at line ${firstDifference(expected, actual)} of their output`,
      ...(await harness.difference(expected, actual, 'reference', 'command')),
    });
  } else if (actual.toString('latin1').trim() === '') {
    harness.fail(1, {
      message: 'neither the command nor the reference printed anything to compare',
      hints: ['make the file print its result, or leave it out of paths'],
    });
  }
});
