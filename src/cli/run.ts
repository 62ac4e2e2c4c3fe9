// `txtest run` and `txtest list`.
import { loadBaseline } from '../baseline/index.js';
import { type Options, writesTests } from '../config/project.js';
import { projectRoot } from '../config/repository.js';
import { FileReporter, prepareReports } from '../report/files.js';
import { prepareRun } from '../runner/profiles.js';
import { runAndReport } from '../runner/run.js';
import { soonAfter, watchSignals } from '../runner/signals.js';
import type { Selection } from '../select/select.js';
import { timingsReporter } from '../sharding/save-timings.js';
import { SetupError } from '../util/errors.js';
import { oneLine } from '../util/text.js';
import { choose } from './choose.js';
import { consoleReporter } from './console-reporter.js';
import { likelyFailuresFirst } from './local-order.js';
import { type LastRun, readRecord } from './local-record.js';
import { Recorder } from './recorder.js';
import { EXIT, exitStatus } from './subcommand.js';
import { isCi, showLeftOut, warn } from './terminal.js';
import { markUnfinished } from './unfinished-leg.js';

/** How long the bundle may take once txtest has been told to stop. */
const BUNDLE_MS = 2000;

export async function run(options: Options, given: Map<string, string[]>): Promise<number> {
  if (writesTests(options) && options.paths.includes('-'))
    throw new SetupError('update: cannot rewrite standard input');
  if (options.shell && options.watch) throw new SetupError('want --shell or --watch, not both');
  if (options.shell && options.paths.includes('-'))
    throw new SetupError('shell: the shell needs standard input, so put the test in a file');
  if (options.watch) return (await import('./watch.js')).runOnChange(options, given);
  // Chosen before the reports are cleared, since last time's results may be the timings.
  const selection = await choose(options);
  const { lastRuns } = readRecord();
  // A plan or timings give an order of their own, and in CI it should not depend on what ran on the machine before.
  const keepsOrder = options.shard !== undefined || options.timings !== undefined || isCi();
  const tests = keepsOrder
    ? selection.tests
    : likelyFailuresFirst(selection.tests, lastRuns, options.jobs === 1);
  return runSelection(options, { ...selection, tests }, lastRuns);
}

/** A replay has no `lastRuns`, because its tests are not the project's files. */
export async function runSelection(
  options: Options,
  selection: Selection,
  lastRuns?: ReadonlyMap<string, LastRun>,
): Promise<number> {
  const baseline = await loadBaseline(options.baseline, warn);
  const patches = options.patch ? await import('./patch-copies.js') : undefined;
  patches?.copyUnknownPatch(options.patch);
  prepareReports(options);
  if (options.json && (options.shard ?? options.name) !== undefined)
    markUnfinished(options.json, options, 'txtest was ended before it could write its results');
  const interrupt = watchSignals();
  const recorder = new Recorder(selection);
  const files = new FileReporter(options, projectRoot(), soonAfter(interrupt, BUNDLE_MS));
  const prepared = await prepareRun(options, selection.tests, interrupt);
  const printer = await consoleReporter({
    verbose: options.verbose,
    quiet: options.quiet,
    expectedMs: (id) => lastRuns?.get(id)?.durationMs,
    run: lastRuns && {
      options,
      redact: (text) => prepared.redactor.text(text),
      isRecorded: () => recorder.isSaved,
    },
  });
  const debugging =
    options.shell || options.verbose
      ? await (await import('./debugging.js')).withDebugging(prepared, selection.tests, printer)
      : { prepared, printers: [printer] };
  const reporters = [
    recorder,
    files,
    patches?.patchRecorder(options.patch) ?? {},
    timingsReporter(options['save-timings']),
    ...debugging.printers,
  ];
  return exitStatus(await runAndReport(debugging.prepared, selection, reporters, baseline));
}

export async function list(options: Options): Promise<number> {
  const { tests, leftOut, warnings = [] } = await choose(options);
  if (options.failed) warnings.forEach(warn);
  showLeftOut(leftOut);
  // A file of cases is several tests.
  const files = new Set(tests.map((test) => test.path));
  process.stdout.write([...files].map((file) => `${oneLine(file)}\n`).join(''));
  return EXIT.ok;
}
