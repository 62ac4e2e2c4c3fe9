// Recognises what a shell prints when a program crashes or never runs.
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
