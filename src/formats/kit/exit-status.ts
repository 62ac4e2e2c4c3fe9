// Explains an exit status that a test did not expect.
import { shellError } from '../../runtime/exit.js';
import { outputBoxes } from '../../runtime/output.js';
import { describeExit, exitDetails } from '../../runtime/program.js';
import { TestError } from '../../util/errors.js';
import type { ProgramOutput } from './harness.js';

/** Says how the command ended. `rest` and `hints` are about its status, so a death by a signal has neither. */
export function unexpectedExit(
  ran: ProgramOutput,
  rest = '',
  { role = 'command', hints = [] }: { role?: string; hints?: string[] } = {},
): TestError {
  const { exit } = ran;
  const cause = shellError(exit);
  return TestError.from({
    ...exitDetails(exit),
    message: `the ${role} ${describeExit(exit)}${exit.signal ? '' : rest}`,
    // The cause is most often on stderr, so that comes first.
    evidence: outputBoxes(ran).reverse(),
    hints: exit.signal
      ? []
      : [...(cause ? [`a shell gives that status for a program that ${cause}`] : []), ...hints],
  });
}
