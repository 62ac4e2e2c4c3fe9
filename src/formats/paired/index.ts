// Paired folders: the command's output for testcases/N.txt must equal solutions/N.txt.
import path from 'node:path';
import { outputFor } from '../kit/command.js';
import { compare, expectedPath, readExpected } from '../kit/expected-file.js';
import { harnessed } from '../kit/harness.js';

export const paired = harnessed(async (harness) => {
  const file = expectedPath(harness, `../solutions/{}${path.extname(harness.task.path)}`);
  const actual = await outputFor(harness);
  await compare(harness, { name: 'stdout', file, expected: await readExpected(harness, file), actual });
});
