// What the CLI prints: a live line on a terminal, and plain lines elsewhere.
import { createColors } from 'picocolors';
import { closingText, isNoteworthy, testText } from '../report/log.js';
import { stillRunningReporter } from '../report/still-running.js';
import { leftOutWarnings } from '../report/wording.js';
import type { RunEvent } from '../results/events.js';
import { leftOutProblems } from '../results/fail-on.js';
import type { FinishedRun, Reporter } from '../results/reporter.js';
import type { LeftOut, TestResult } from '../results/types.js';
import { isFailure } from '../results/verdict.js';
import { formatDuration, oneLine, shorten } from '../util/text.js';

const REFRESH_MS = 100;
const GATHER_MS = 50;
const CLEAR_LINE = '\r\x1b[K';
// With wrapping off, a line of wide characters cannot spill onto a row that clearing would miss.
const [NO_WRAP, WRAP] = ['\x1b[?7l', '\x1b[?7h'];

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

export function showTest(test: TestResult): void {
  process.stdout.write(`${testText(test, createColors(wantsColour()))}\n\n`);
}

export class TerminalReporter implements Reporter {
  private readonly live = isLive();
  private readonly paint = createColors(wantsColour());
  private readonly running = new Map<string, number>();
  private readonly reminders = this.live ? undefined : stillRunningReporter((line) => this.print(line));
  private timer?: NodeJS.Timeout;
  private unwritten = '';
  private total = 0;
  private done = 0;
  private failed = 0;
  private hasEnded = false;

  onEvent(event: RunEvent): void {
    this.reminders?.onEvent?.(event);
    if (event.type === 'run-started') this.total = event.tests.length;
    else if (event.type === 'run-warning') warn(event.message);
    else if (event.type === 'problem' && this.hasEnded) complain(event.message);
    else if (event.type === 'run-finished') {
      this.hasEnded = true;
      clearInterval(this.timer);
      this.flush();
    } else if (event.type === 'test-started' && this.live) {
      this.running.set(event.id, performance.now());
      this.timer ??= setInterval(() => this.draw(), REFRESH_MS).unref();
    }
  }

  onTestResult(test: TestResult): void {
    this.running.delete(test.id);
    if (!test.setupOnce) this.done++;
    if (isFailure(test)) this.failed++;
    if (!this.live || isNoteworthy(test))
      this.print(testText(test, this.paint) + (test.log || test.failures.length > 0 ? '\n' : ''));
  }

  onRunEnd({ results }: FinishedRun): void {
    this.print(closingText(results, this.paint));
    this.flush();
  }

  /** A write wakes whoever reads it, which costs as much as a quick test, so lines are gathered for a moment. */
  private print(text: string): void {
    if (this.unwritten === '') setTimeout(() => this.flush(), GATHER_MS).unref();
    this.unwritten += `${text}\n`;
  }

  private flush(): void {
    if (this.unwritten !== '' || this.hasEnded)
      process.stdout.write((this.live ? CLEAR_LINE : '') + this.unwritten);
    this.unwritten = '';
  }

  private draw(): void {
    const [oldest] = this.running;
    const counts = `${this.done}/${this.total}${this.failed ? `, ${this.failed} failed` : ''}`;
    const current = oldest ? ` ${oneLine(oldest[0])} (${formatDuration(performance.now() - oldest[1])})` : '';
    const line = shorten(`[${counts}]${current}`, (process.stdout.columns || 80) - 1);
    process.stdout.write(CLEAR_LINE + NO_WRAP + line + WRAP);
  }
}

function isLive(): boolean {
  return process.env.TERM !== 'dumb' && 'isTTY' in process.stdout;
}

function wantsColour(): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : isLive();
}
