// Runs tests and reports them. The CLI, the action and the library all come through here.
import { watchHome } from '../config/environment.js';
import type { Reporter } from '../results/reporter.js';
import { Reporting } from '../results/reporting.js';
import type { Results } from '../results/types.js';
import type { Selection } from '../select/select.js';
import { dispatch, type SharedResources, shareResources } from './dispatcher.js';
import type { PreparedRun } from './profiles.js';
import type { RunContext } from './run-context.js';
import { WorkDirs } from './work-dirs.js';

/** Resolves to the results that the reporters were last given; ask `isGreen` for the verdict. */
export async function runAndReport(
  prepared: PreparedRun,
  { tests, shard, leftOut }: Selection,
  reporters: readonly Reporter[],
  shared?: SharedResources,
): Promise<Results> {
  const { options, redactor, interrupt } = prepared;
  const workDirs = new WorkDirs(options['keep-work']);
  const homeWarning = watchHome();
  const reporting = new Reporting(reporters, redactor);
  const run: RunContext = {
    ...prepared,
    selected: tests,
    history: { since: Date.now() + 1, written: new Map() },
    workDirs,
    emit: (event) => reporting.emit(event),
    started: performance.now(),
  };
  const names = tests.map(({ id, file, path, label }) => ({
    id,
    file,
    path: path === file ? undefined : path,
    label,
  }));
  run.emit({
    type: 'run-started',
    startedAt: new Date().toISOString(),
    name: options.name,
    shard,
    tests: names,
    leftOut,
    failOn: [...options['fail-on']],
  });

  return reporting.during(interrupt, async () => {
    try {
      const reason = await dispatch(run, tests, shared ?? (await shareResources(prepared, tests)));
      run.emit({ type: 'run-finished', durationMs: Math.round(performance.now() - run.started), reason });
      // The bundle needs the failed work directories.
      await reporting.report();
    } finally {
      for (const warning of [await workDirs.close(), homeWarning()]) if (warning) reporting.warn(warning);
    }
  });
}
