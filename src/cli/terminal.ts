// The CLI's messages, and what it knows of where they go.
import { leftOutWarnings } from '../report/wording.js';
import { leftOutProblems } from '../results/fail-on.js';
import type { LeftOut } from '../results/types.js';
import { oneLine } from '../util/text.js';

export function complain(message: string): void {
  process.stderr.write(`txtest: ${oneLine(message)}\n`);
}

export function warn(message: string): void {
  complain(`warning: ${message}`);
}

/** For a subcommand that has no results. Returns whether `failOn` fails it. */
export function showLeftOut(leftOut: readonly LeftOut[] = [], failOn: readonly string[] = []): boolean {
  leftOutWarnings(leftOut).forEach(warn);
  const problems = failOn.includes('left-out') ? leftOutProblems(leftOut) : [];
  problems.forEach(complain);
  return problems.length > 0;
}

/** Some CI services give a job a terminal, but keep what it prints as a log. */
export function isInteractive(): boolean {
  return isTerminal() && !isCi();
}

export function isCi(): boolean {
  return !['', '0', 'false'].includes(process.env.CI?.toLowerCase() ?? '');
}

export function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : isTerminal();
}

function isTerminal(): boolean {
  return process.env.TERM !== 'dumb' && 'isTTY' in process.stdout;
}
