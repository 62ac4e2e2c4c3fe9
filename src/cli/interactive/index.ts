// The reporter for a person at a terminal. It prints each failure when it happens, above the run's progress.
import { createColors } from 'picocolors';
import { groupKey } from '../../report/groups/index.js';
import { isNoteworthy } from '../../report/log.js';
import type { RunEvent } from '../../results/events.js';
import type { FinishedRun, Reporter } from '../../results/reporter.js';
import type { TestResult } from '../../results/types.js';
import { complain, wantsColour, warn } from '../terminal.js';
import { LiveArea } from './live-area.js';
import { type LocalRun, NextCommands } from './next-commands.js';
import { Progress } from './progress.js';
import { summary } from './summary.js';
import { testReport, type TestView } from './test-report.js';

const REFRESH_MS = 100;
const MIN_COLUMNS = 40;
/** Of the tests that skip or do not run for one reason, only the first are named. */
const MAX_ALIKE = 3;
const MIN_ROWS = 4;

export interface InteractiveSettings {
  verbose: boolean;
  /** Only the progress and the summary are shown. */
  quiet?: boolean;
  run?: LocalRun;
  /** A test's duration in an earlier run. */
  expectedMs?: (id: string) => number | undefined;
}

export class InteractiveReporter implements Reporter {
  readonly #settings: InteractiveSettings;
  readonly #commands: NextCommands;
  /** How many tests have had each failure, or each reason not to run. */
  readonly #seen = new Map<string, number>();
  #live?: { area: LiveArea; progress: Progress; timer: NodeJS.Timeout };
  #lastHeight = 0;
  readonly #shown: string[] = [];
  #hasEnded = false;

  constructor(settings: InteractiveSettings) {
    this.#settings = settings;
    this.#commands = new NextCommands(settings.run);
  }

  onEvent(event: RunEvent): void {
    if (event.type === 'run-started') {
      const ids = event.tests.map(({ id }) => id);
      const progress = new Progress(ids, this.#settings.expectedMs ?? (() => undefined));
      this.#live = {
        area: new LiveArea(),
        progress,
        timer: setInterval(() => this.#draw(), REFRESH_MS).unref(),
      };
    } else if (event.type === 'test-started') this.#live?.progress.start(event.id);
    else if (event.type === 'repeated') this.#live?.progress.repeat(event);
    else if (event.type === 'run-warning') warn(event.message);
    else if (event.type === 'problem' && this.#hasEnded) complain(event.message);
    else if (event.type === 'run-finished') this.onAbort();
  }

  onTestResult(test: TestResult): void {
    this.#live?.progress.finish(test);
    const rows = isNoteworthy(test) && !this.#settings.quiet ? this.#report(test) : [];
    if (rows.length === 0) return;
    this.#print(rows, rows.length > 1 || this.#lastHeight > 1);
    this.#shown.push(test.id);
    this.#draw();
  }

  onRunEnd({ results }: FinishedRun): void {
    this.#print(
      summary(results, this.#view(), this.#settings.quiet ? undefined : this.#shown),
      this.#lastHeight > 0,
    );
  }

  onAbort(): void {
    this.#hasEnded = true;
    clearInterval(this.#live?.timer);
    this.#live?.area.close();
    this.#live = undefined;
  }

  /** Nothing for a repetition, which the summary counts. A test that has more to say than the first is shown whole. */
  #report(test: TestResult): string[] {
    const { status, warnings, workDir, log, reason = '' } = test;
    const view = this.#view();
    const saysMore = view.verbose || warnings.length > 0 || workDir !== undefined;
    // The summary shows what was written.
    if (test.change?.status === 'written' && !saysMore) return [];
    if (saysMore || status === 'passed') return testReport(test, view);
    if (status !== 'failed')
      return !log && this.#count(`${status} ${reason}`) > MAX_ALIKE ? [] : testReport(test, view);
    return this.#count(groupKey(test)) > 1 ? [] : testReport(test, view);
  }

  #count(key: string): number {
    const count = (this.#seen.get(key) ?? 0) + 1;
    this.#seen.set(key, count);
    return count;
  }

  #print(rows: string[], isApart: boolean): void {
    process.stdout.write(`${isApart ? '\n' : ''}${rows.join('\n')}\n`);
    this.#lastHeight = rows.length;
  }

  #draw(): void {
    const rows = process.stdout.rows || 24;
    if (rows >= MIN_ROWS) this.#live?.area.draw(this.#live.progress.rows(this.#view(), rows - 2));
  }

  #view(): TestView {
    return {
      paint: createColors(wantsColour()),
      columns: Math.max(MIN_COLUMNS, process.stdout.columns || 80),
      verbose: this.#settings.verbose,
      commands: this.#commands,
    };
  }
}
