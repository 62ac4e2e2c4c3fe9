// Explains an exit status that a test did not expect.
import os from 'node:os';
import type { Exit } from '../../process/backend.js';
import { outputBoxes } from '../../runtime/output.js';
import { describeExit, exitDetails } from '../../runtime/program.js';
import { TestError } from '../../util/errors.js';
import type { ProgramOutput } from './harness.js';

const CRASHES = [
  'SIGILL',
  'SIGTRAP',
  'SIGABRT',
  'SIGBUS',
  'SIGFPE',
  'SIGKILL',
  'SIGSEGV',
  'SIGTERM',
] as const;

/** What the status means if a shell gave it, when that is a crash or a program that never ran. */
export function shellError({ code }: Exit): string | undefined {
  if (code === 126 || code === 127) return 'cannot start';
  const signal = CRASHES.find((name) => code === 128 + os.constants.signals[name]);
  return signal && `died of ${signal}`;
}

const SHELL = String.raw`(?:^|/)(?:a|ba|da|k|mk|z)?sh(?:: line \d+|: ?\d+|\[\d+\])?: `;
/** A shell gives the name of the script that it runs in place of its own. */
const SCRIPT = String.raw`\S: (?:line )?\d+: `;
const CRASHED =
  '(Segmentation fault|Bus error|Illegal instruction|Floating point exception|Trace/breakpoint trap|Abort(?:ed| trap)|Killed)';
const NOT_STARTED = 'cannot start';

/** The words of dash, bash, BusyBox, ksh, zsh and env. The group leaves out the place, which changes with the file. */
const COMPLAINTS = (
  [
    [`(?:${SHELL}|${SCRIPT})(?:\\w+: )?([^:]+: (?:command )?not found)$`, NOT_STARTED],
    [
      `(?:${SHELL}|${SCRIPT})(?:\\w+: )?([^:]+: (?:cannot execute|Exec format error|[^:]+: bad interpreter))`,
      NOT_STARTED,
    ],
    [
      `${SHELL}(?!cannot |can't |cd: )(?:exec: )?([^:]+: (?:Permission denied|No such file or directory))$`,
      NOT_STARTED,
    ],
    [
      `(?:${SHELL}|:\\d+: )((?:command not found|no such file or directory|permission denied): .+)`,
      NOT_STARTED,
    ],
    ['(?:^|/)env: ([^:]+: (?:Permission denied|No such file or directory))$', NOT_STARTED],
    [`^${CRASHED}(?: \\(core dumped\\))?$`, 'crashed'],
    [`: line \\d+: +\\d+ ${CRASHED}`, 'crashed'],
  ] as const
).map(([source, cause]) => ({ pattern: new RegExp(source), cause }));
/** Every complaint has one of these, and one search of a line is cheaper than all. */
const MAY_COMPLAIN = new RegExp(`not found|execute|format error|interpreter|denied|such file|${CRASHED}`);
const MAX_COMPLAINT = 2000;

/** If a line of output is a shell's message about a crash or a program that never ran, which no status need show. */
export function shellComplaint(line: string): { text: string; cause: string } | undefined {
  if (line.length < 'Killed'.length || line.length > MAX_COMPLAINT || !MAY_COMPLAIN.test(line))
    return undefined;
  for (const { pattern, cause } of COMPLAINTS) {
    const text = pattern.exec(line.replace(/ \(esc\)$/, ''))?.[1];
    if (text) return { text, cause };
  }
  return undefined;
}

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
