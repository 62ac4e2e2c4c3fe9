// The runs of a review: all its tests once, and then those of each change that is accepted. They show only progress.
import fs from 'node:fs';
import { loadBaseline } from '../../baseline/index.js';
import type { Options } from '../../config/project.js';
import { projectRoot } from '../../config/repository.js';
import { FileReporter, prepareReports } from '../../report/files.js';
import type { Reporter } from '../../results/reporter.js';
import type { Results, TestResult } from '../../results/types.js';
import { prepareRun } from '../../runner/profiles.js';
import { runAndReport } from '../../runner/run.js';
import type { Selection } from '../../select/select.js';
import type { TestFile } from '../../select/test-file.js';
import { timingsReporter } from '../../sharding/save-timings.js';
import { InteractiveReporter } from '../interactive/index.js';
import type { LocalRun } from '../interactive/next-commands.js';
import { readRecord } from '../local-record.js';
import { Recorder } from '../recorder.js';
import { warn } from '../terminal.js';

export class ReviewRuns {
  readonly #options: Options;
  readonly #selection: Selection;
  readonly #interrupt: AbortSignal;
  readonly #recorder: Recorder;
  readonly #lastRuns = readRecord().lastRuns;
  /** By path, what each file of cases contained when this review last read or wrote it. */
  readonly #caseFiles = new Map<TestFile['source'], Buffer | undefined>();
  #redact: LocalRun['redact'] = String;

  constructor(options: Options, selection: Selection, interrupt: AbortSignal) {
    this.#options = options;
    this.#selection = selection;
    this.#interrupt = interrupt;
    this.#recorder = new Recorder(selection);
    for (const { source, caseFile } of selection.tests) if (caseFile) this.#caseFiles.set(source, caseFile);
  }

  get local(): LocalRun {
    return { options: this.#options, redact: this.#redact, isRecorded: () => this.#recorder.isSaved };
  }

  /** Report files are of this run, and so of the tests as they were before the review. */
  async runAll(): Promise<Results> {
    const options = this.#options;
    const baseline = await loadBaseline(options.baseline, warn);
    prepareReports(options);
    const prepared = await prepareRun(options, this.#selection.tests, this.#interrupt);
    this.#redact = (text) => prepared.redactor.text(text);
    const files = [new FileReporter(options, projectRoot()), timingsReporter(options['save-timings'])];
    return runAndReport(prepared, this.#selection, [this.#recorder, ...files, this.#progress()], baseline);
  }

  /** This is `--accept` on the members. A case is known by its place, so those of an edited file are left out. */
  async accept(id: string, members: readonly TestResult[]): Promise<{ results: Results; edited: string[] }> {
    const ids = new Set(members.map((test) => test.id));
    const wanted = this.#selection.tests.filter((test) => ids.has(test.id));
    const withCases = [...new Set(wanted.map(({ source }) => source))].filter((source) =>
      this.#caseFiles.has(source),
    );
    const edited = new Set(
      withCases.filter((source) => !this.#caseFiles.get(source)?.equals(contentOf(source))),
    );
    const tests = wanted.filter(({ source }) => !edited.has(source));
    // `fail-on` is about the whole review, and not about these few tests.
    const options = { ...this.#options, accept: [id], 'fail-fast': false, 'fail-on': [] };
    const prepared = await prepareRun(options, tests, this.#interrupt);
    // If nothing is written, the tests stay red or come up again.
    const results = await runAndReport({ ...prepared, mayAcceptNothing: true }, { tests }, [
      this.#progress(),
    ]);
    for (const source of withCases) if (!edited.has(source)) this.#caseFiles.set(source, contentOf(source));
    return {
      results,
      edited: [...new Set(wanted.filter(({ source }) => edited.has(source)).map(({ path }) => path))],
    };
  }

  /** After this, `--failed` finds only what the review has left red. */
  record(results: Results): Promise<void> {
    return this.#recorder.onRunEnd({ results });
  }

  #progress(): Reporter {
    const expectedMs = (id: string): number | undefined => this.#lastRuns.get(id)?.durationMs;
    const reporter = new InteractiveReporter({ verbose: false, quiet: true, expectedMs });
    return {
      // The end of the review has the problems.
      onEvent: (event) => (event.type === 'problem' ? undefined : reporter.onEvent(event)),
      onTestResult: (test) => reporter.onTestResult(test),
      onAbort: () => reporter.onAbort(),
    };
  }
}

function contentOf(source: TestFile['source']): Buffer {
  try {
    return fs.readFileSync(source);
  } catch {
    return Buffer.alloc(0);
  }
}
