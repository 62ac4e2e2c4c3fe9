// `txtest run` and `txtest list`.
import { loadBaseline } from '../baseline/index.js';
import type { Options } from '../config/project.js';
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
import { failureRecorder } from './last-failures.js';
import { EXIT, exitStatus } from './subcommand.js';
import { showLeftOut, TerminalReporter, warn } from './terminal.js';

/** How long the bundle may take once txtest has been told to stop. */
const BUNDLE_MS = 2000;

export async function run(options: Options, given: Map<string, string[]>): Promise<number> {
  if (options.update && options.paths.includes('-'))
    throw new SetupError('update: cannot rewrite standard input');
  if (options.watch) return (await import('./watch.js')).runOnChange(options, given);
  // Chosen before the reports are cleared, since last time's results may be the timings.
  return runSelection(options, await choose(options));
}

export async function runSelection(options: Options, selection: Selection): Promise<number> {
  const baseline = await loadBaseline(options.baseline, warn);
  prepareReports(options);
  const interrupt = watchSignals();
  const reporters = [
    failureRecorder(selection.tests),
    new FileReporter(options, projectRoot(), soonAfter(interrupt, BUNDLE_MS)),
    timingsReporter(options['save-timings']),
    new TerminalReporter(),
  ];
  return exitStatus(
    await runAndReport(await prepareRun(options, selection.tests, interrupt), selection, reporters, baseline),
  );
}

export async function list(options: Options): Promise<number> {
  const { tests, leftOut } = await choose(options);
  showLeftOut(leftOut);
  // A file of cases is several tests.
  const files = new Set(tests.map((test) => test.path));
  process.stdout.write([...files].map((file) => `${oneLine(file)}\n`).join(''));
  return EXIT.ok;
}
