// `txtest merge`.
import { loadBaseline, withComparison } from '../baseline/index.js';
import type { Options } from '../config/project.js';
import { projectRoot } from '../config/repository.js';
import { FileReporter, prepareReports } from '../report/files.js';
import { isNoteworthy } from '../report/log.js';
import { merge as mergeResults } from '../results/merge.js';
import { reportResults } from '../results/reporting.js';
import { watchSignals } from '../runner/signals.js';
import { quarantineParts } from '../sharding/quarantine.js';
import { timingsReporter } from '../sharding/save-timings.js';
import { SetupError } from '../util/errors.js';
import { listSome } from '../util/text.js';
import { consoleReporter } from './console-reporter.js';
import { gatherInputs } from './merge-inputs.js';
import { copyUnknownPatch, patchRecorder } from './patch-copies.js';
import { exitStatus } from './subcommand.js';
import { warn } from './terminal.js';

export async function merge(options: Options): Promise<number> {
  if (options.paths.length === 0)
    throw new SetupError("merge: want the shards' results files, or folders of them");
  const gatherer = gatherInputs(options);
  const baseline = await loadBaseline(options.baseline, warn);
  copyUnknownPatch(options.patch);
  prepareReports(options);

  await quarantineParts(gatherer.parts, options, {});
  const results = await withComparison(
    mergeResults(gatherer, options.legs, options['fail-on']),
    baseline,
    warn,
  );
  const terminal = await consoleReporter({ verbose: false, quiet: options.quiet });
  for (const test of results.tests.filter(isNoteworthy)) terminal.onTestResult?.(test);
  const unpatched = results.tests.filter(
    (test) => !test.patch && !test.quarantined && test.failures.some(({ updatable }) => updatable),
  );
  if (options.patch && unpatched.length > 0)
    warn(
      `patch: it lacks ${listSome(unpatched.map(({ id }) => id))}; only a shard that is run with --patch works one out`,
    );
  const reporters = [
    new FileReporter(options, projectRoot()),
    patchRecorder(options.patch),
    timingsReporter(options['save-timings']),
    terminal,
  ];
  return exitStatus(await reportResults(results, reporters, watchSignals()));
}
