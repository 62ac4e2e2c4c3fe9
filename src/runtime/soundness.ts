// Keeps track of the programs of one execution that crashed or did not start, and of whether the test expects that.
import { findMatches } from '../match/pattern.js';
import type { Exit } from '../process/backend.js';
import { lineStart } from '../util/bytes.js';
import type { Diagnostic } from '../util/diagnostic.js';
import { type CrashReport, crashReportsIn } from './crash-reports.js';
import { shellError } from './exit.js';
import type { JobResult } from './job.js';
import { outputBox } from './output.js';

/** What one program reported, on its standard error, its terminal or its standard output. */
interface ProgramReports {
  line: number;
  exit: Exit;
  output: Buffer;
  reports: CrashReport[];
  /** Something other than a negated pattern has read the output. */
  isRead?: boolean;
  /** A check has shown that the test expects the reports. */
  isMeant?: boolean;
}

export class Soundness {
  /** By the exit or the warning that showed it. */
  readonly #accidents = new Map<object, string>();
  #reported: ProgramReports[] = [];
  readonly #expectedTexts = new Set<Buffer>();
  /** The markers of the reports that the test has shown that it expects. */
  readonly #expectedMarkers = new Set<string>();

  /** With `mayJoinStreams`, a program that failed with nothing on stderr may have sent its report to stdout, as by `2>&1`. */
  noteExit(
    { exit, stdout, stderr, screen, signalled, check: { vacuous } }: JobResult,
    line: number,
    { mayJoinStreams = false } = {},
  ): void {
    if (vacuous) this.noteWarning(vacuous, line);
    if (!exit || vacuous) return;
    const cause = shellError(exit);
    if (cause)
      this.#accidents.set(
        exit,
        `on line ${line}, a shell gives status ${String(exit.code)} for a program that ${cause}`,
      );
    const isJoined = mayJoinStreams && Boolean(exit.code) && stderr.length === 0;
    const output = screen || isJoined ? stdout : stderr;
    const reports = signalled ? [] : crashReportsIn(output);
    if (reports.length > 0) this.#reported.push({ line, exit, output, reports });
  }

  noteWarning(warning: Diagnostic, line: number): void {
    const what = {
      crash: `a program on line ${line} crashed`,
      'cannot-start': `a program on line ${line} did not start`,
      'no-response': `a request on line ${line} got no response`,
      'merge-conflict': `the file has a merge conflict on line ${line}; resolve that first`,
    }[warning.code as string];
    if (what) this.#accidents.set(warning, what);
  }

  /** A text with which the test compares output may show that it expects a report. */
  noteExpected(text: Buffer): void {
    this.#expectedTexts.add(text);
  }

  /** The test has made some use of this text, which may be a program's output or come from it. */
  noteRead(text: Buffer): void {
    for (const reported of this.#shownBy(text)) reported.isRead = true;
  }

  /** A check has found what it wanted in this text, so the test knows of the reports in it. */
  noteChecked(text: Buffer): void {
    this.#forgive(this.#shownBy(text));
  }

  /** These patterns were found while the program ran. One that matches within a report has checked that. */
  async noteAwaited({ exit }: JobResult, patterns: Iterable<string>, signal: AbortSignal): Promise<void> {
    const reported = this.#reported.find((each) => each.exit === exit);
    if (!reported) return;
    const { output, reports } = reported;
    const start = Math.min(...reports.map(({ marker }) => Math.max(0, output.indexOf(marker))));
    for (const pattern of patterns)
      if ((await findMatches(pattern, output.subarray(lineStart(output, start)), 'any', signal)).count > 0)
        this.#forgive([reported]);
  }

  /** The test expects exactly this exit status, so it is no sign of an accident. */
  noteStatus(exit: Exit): void {
    this.#accidents.delete(exit);
    // Most languages give an uncaught error 1 or 2, which are also the statuses of ordinary errors.
    if ((exit.code ?? 0) > 2) this.#forgive(this.#reported.filter((reported) => reported.exit === exit));
  }

  /** The test expects the status of a crash from the command that printed this, and so its reports too. */
  noteMeant(output: Buffer): void {
    for (const { marker } of crashReportsIn(output)) this.#expectedMarkers.add(marker);
  }

  /** The returned function forgets the reports since, for a command that is tried again. */
  checkpoint(): () => void {
    const known = new Set(this.#reported);
    return () => {
      this.#reported = this.#reported.filter((reported) => known.has(reported));
    };
  }

  /** This says why no output of the execution may be recorded. `unreached` may have expected text that is yet to come. */
  refusal(unreached?: Buffer): string | undefined {
    const [accident] = this.#accidents.values();
    if (accident) return accident;
    const texts = [...this.#expectedTexts, ...(unreached ? [unreached] : [])];
    for (const { line, reports } of this.#reported.filter(({ isMeant }) => !isMeant)) {
      const report = reports.find(({ marker }) => !texts.some((text) => text.includes(marker)));
      if (report) return refusalFor(report, `a program on line ${line}`);
    }
    return undefined;
  }

  /** This says why `text` must not take the place of the expected text `old`, whichever stream or file it came by. */
  refusalOf(text: Buffer, old: Buffer): string | undefined {
    const report = crashReportsIn(text).find(
      ({ marker }) => !this.#expectedMarkers.has(marker) && !old.includes(marker),
    );
    return report && refusalFor(report, 'a program');
  }

  /** These are for a test that has passed: a program failed by accident, and a prefix took that for the failure it wanted. */
  warnings(): (Diagnostic & { line: number })[] {
    return this.#reported.flatMap(({ line, exit, output, reports, isRead }) => {
      const report = reports.find(({ by }) => by !== 'shell');
      // Python's unittest prints a traceback for each test that fails.
      if (!report || isRead || !exit.code || output.includes('\nFAILED (failures=')) return [];
      return {
        line,
        code: report.by === 'loader' ? 'cannot-start' : 'unchecked',
        message: `the program ${report.what}, and no line checks that; if it is meant, check what the program printed`,
        fields: { status: exit.code },
        evidence: [outputBox('its report', output)],
      };
    });
  }

  /** `wait` joins the output of jobs, and a file or a screen may have a part of one's. */
  #shownBy(text: Buffer): ProgramReports[] {
    const all = this.#reported;
    const own = all.filter(({ output }) => output === text);
    const whole = own.length > 0 ? own : all.filter(({ output }) => text.includes(output));
    if (whole.length > 0) return whole;
    return all.filter(({ reports }) => reports.some(({ marker }) => text.includes(marker))).slice(-1);
  }

  #forgive(meant: ProgramReports[]): void {
    for (const reported of meant) {
      reported.isRead = reported.isMeant = true;
      for (const { marker } of reported.reports) this.#expectedMarkers.add(marker);
    }
  }
}

function refusalFor({ what, marker, by }: CrashReport, program: string): string {
  const source = by === 'shell' ? 'the shell says that ' : '';
  return `${source}${program} ${what}; if that is meant, write "${marker}" in what the test expects`;
}
