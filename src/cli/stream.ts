// `--verbose` with one test: prints each command and its output while the test runs.
import { createColors } from 'picocolors';
import { boxLines } from '../report/log.js';
import { LiveLog, type LivePart } from '../results/live.js';
import type { Redactor } from '../results/redact.js';
import type { Reporter } from '../results/reporter.js';
import type { TestResult, Try } from '../results/types.js';
import { oneLine } from '../util/text.js';
import { wantsColour } from './terminal.js';

export class StreamPrinter {
  readonly #paint = createColors(wantsColour());
  readonly #redactor: Redactor;
  /** By id, how many executions have been shown. A setup-once and an update run more than the one test. */
  readonly #counts = new Map<string, number>();
  /** The execution that was shown last. */
  #current?: LiveLog;
  #isBoxOpen = false;

  constructor(redactor: Redactor) {
    this.#redactor = redactor;
  }

  readonly liveLog = ({ id }: { id: string }): LiveLog => {
    let name: string | undefined;
    let hasWork = false;
    const live: LiveLog = new LiveLog(this.#redactor, (part) => {
      const lines = this.#current === live && part.kind === 'box' && part.isContinued ? [] : this.#closeBox();
      if (this.#current !== live) {
        const title = name ? `back in ${name}` : `running ${(name = this.#nameOfNext(id))}`;
        lines.push(`# ${this.#paint.dim(title)}`);
      }
      this.#current = live;
      if (!hasWork && part.kind === 'shell' && part.command.includes('"$WORK"')) {
        hasWork = true;
        lines.push('WORK=$PWD');
      }
      print([...lines, ...this.#linesOf(part)]);
    });
    return live;
  };

  /** This gives `printer` each test without what has been shown of it. */
  before(printer: Reporter): Reporter {
    return {
      onEvent: (event) => printer.onEvent?.(event),
      onTestResult: (test) => {
        print(this.#closeBox());
        printer.onTestResult?.(this.#counts.has(test.id) ? withoutLogs(test) : test);
      },
      onRunEnd: (...args) => printer.onRunEnd?.(...args),
      onAbort: () => printer.onAbort?.(),
    };
  }

  #nameOfNext(id: string): string {
    const count = (this.#counts.get(id) ?? 0) + 1;
    this.#counts.set(id, count);
    return oneLine(id) + (count > 1 ? `, time ${count}` : '');
  }

  #linesOf(part: LivePart): string[] {
    const paint = this.#paint;
    switch (part.kind) {
      case 'phase':
        return part.title.split('\n').map((line) => `# ${paint.bold(line)}`);
      case 'step':
        return [`# ${paint.cyan(`line ${part.line}:`)} ${part.source}`];
      case 'shell':
        return [part.command];
      case 'box': {
        const lines = boxLines(part.box, paint);
        const wasOpen = this.#isBoxOpen;
        this.#isBoxOpen = part.isOpen ?? false;
        if (!part.hasNoText) return lines.slice(wasOpen ? 1 : 0, part.isOpen ? -1 : undefined);
        if (wasOpen) return lines.slice(-1);
        return part.box.footer ? [`# ${paint.dim(oneLine(part.box.footer))}`] : [];
      }
    }
  }

  #closeBox(): string[] {
    const lines = this.#isBoxOpen ? [`# ${this.#paint.dim('└')}`] : [];
    this.#isBoxOpen = false;
    return lines;
  }
}

/** Nothing is gathered, because a plugin that hangs would keep it from being written. */
function print(lines: string[]): void {
  if (lines.length > 0) process.stdout.write(`${lines.join('\n')}\n`);
}

function withoutLogs(test: TestResult): TestResult {
  return { ...withoutLog(test), earlierTries: test.earlierTries?.map(withoutLog) };
}

/** The evidence of a failure is often output that the log has too. */
function withoutLog<T extends Try>(tried: T): T {
  const logged = (tried.log ?? []).flatMap(({ steps }) => steps.flatMap(({ boxes }) => boxes));
  const failures = tried.failures.map((failure) => ({
    ...failure,
    evidence: failure.evidence?.filter(
      (box) => !logged.some(({ title, text }) => title === box.title && text === box.text),
    ),
  }));
  return { ...tried, failures, log: [] };
}
