// The reporter for pipes and CI logs: a line for each test, in the form that can be pasted into a shell.
import { createColors } from 'picocolors';
import { closingText, testText } from '../report/log.js';
import { stillRunningReporter } from '../report/still-running.js';
import type { RunEvent } from '../results/events.js';
import type { FinishedRun, Reporter } from '../results/reporter.js';
import type { TestResult } from '../results/types.js';
import { complain, wantsColour, warn } from './terminal.js';

const GATHER_MS = 50;

export class LogReporter implements Reporter {
  private readonly paint = createColors(wantsColour());
  private readonly reminders = stillRunningReporter((line) => this.print(line));
  private unwritten = '';
  private hasEnded = false;

  constructor(private readonly quiet = false) {}

  onEvent(event: RunEvent): void {
    if (!this.quiet) this.reminders.onEvent?.(event);
    if (event.type === 'run-warning') warn(event.message);
    else if (event.type === 'problem' && this.hasEnded) complain(event.message);
    else if (event.type === 'run-finished') {
      this.hasEnded = true;
      this.flush();
    }
  }

  onTestResult(test: TestResult): void {
    if (this.quiet) return;
    this.print(testText(test, this.paint) + (test.log || test.failures.length > 0 ? '\n' : ''));
    // Its log has been streamed, and what is streamed next must come after this.
    if (test.log?.length === 0) this.flush();
  }

  async onRunEnd({ results }: FinishedRun): Promise<void> {
    const { paint, quiet } = this;
    // A run with nothing to recap is spared loading the code for it.
    const hasRecap =
      results.comparison ?? results.tests.some(({ status, updated }) => updated ?? status !== 'passed');
    const recap = hasRecap
      ? (await import('../report/recap.js')).recapLines(results, { paint, isAlone: quiet })
      : [];
    this.print([...recap, closingText(results, paint)].join('\n'));
    this.flush();
  }

  /** A write wakes whoever reads it, which costs as much as a quick test, so lines are gathered for a moment. */
  private print(text: string): void {
    if (this.unwritten === '') setTimeout(() => this.flush(), GATHER_MS).unref();
    this.unwritten += `${text}\n`;
  }

  private flush(): void {
    if (this.unwritten !== '') process.stdout.write(this.unwritten);
    this.unwritten = '';
  }
}
