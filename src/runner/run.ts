// Runs tests and reports them. The CLI, the action and the library all come through here.
import type { History } from '../baseline/history.js';
import { withComparison } from '../baseline/index.js';
import { watchHome } from '../config/environment.js';
import { writesTests } from '../config/project.js';
import { projectRoot } from '../config/repository.js';
import { fallbackWarning } from '../process/fallback.js';
import type { Reporter } from '../results/reporter.js';
import { Reporting } from '../results/reporting.js';
import type { Results } from '../results/types.js';
import type { Selection } from '../select/select.js';
import { dispatch, type SharedResources, shareResources } from './dispatcher.js';
import type { PreparedRun } from './profiles.js';
import type { RunContext } from './run-context.js';
import { WorkDirs } from './work-dirs.js';

interface ReportedRun extends PreparedRun {
  /** The caller sees to an id of `accept` that writes nothing, so that is no problem of the run. */
  mayAcceptNothing?: boolean;
}

/** Resolves to the results that the reporters were last given; ask `isGreen` for the verdict. */
export async function runAndReport(
  prepared: ReportedRun,
  { tests, commit, shard, leftOut, scope, warnings = [] }: Selection,
  reporters: readonly Reporter[],
  baseline?: History,
  shared?: SharedResources,
): Promise<Results> {
  const { options, redactor, interrupt } = prepared;
  // Before the run's clock starts, or a file that is put back would count as edited during it.
  const repairs = writesTests(options)
    ? await (await import('./write/undo.js')).repairInterrupted(projectRoot())
    : [];
  const workDirs = new WorkDirs(options['keep-work']);
  const homeWarning = watchHome();
  const reporting = new Reporting(reporters, redactor);
  const run: RunContext = {
    ...prepared,
    selected: tests,
    history: { root: projectRoot(), since: Date.now() + 1, written: new Map() },
    workDirs,
    emit: (event) => reporting.emit(event),
    started: performance.now(),
  };
  const names = tests.map(({ id, file, path, label, caseDigest, quarantined }) => ({
    id,
    file,
    path: path === file ? undefined : path,
    label,
    caseDigest,
    quarantined,
  }));
  run.emit({
    type: 'run-started',
    startedAt: new Date().toISOString(),
    name: options.name,
    commit,
    shard,
    tests: names,
    leftOut,
    scope,
    failOn: [...options['fail-on']],
  });
  [...warnings, ...repairs].forEach(reporting.warn);
  const lostBackend = fallbackWarning();
  if (lostBackend) reporting.warn(lostBackend);

  return reporting.during(interrupt, async () => {
    try {
      const reason = await dispatch(run, tests, shared ?? (await shareResources(prepared, tests)));
      run.emit({ type: 'run-finished', durationMs: Math.round(performance.now() - run.started), reason });
      if (!prepared.mayAcceptNothing)
        unacceptedProblems(options.accept, reporting.results).forEach(reporting.problem);
      prepared.formatWarnings.forEach((warning) => reporting.warn(warning));
      prepared.formatWarnings.clear();
      const { comparison } = await withComparison(reporting.results, baseline, reporting.warn);
      if (comparison) run.emit({ type: 'compared', comparison });
      // The bundle needs the failed work directories.
      await reporting.report();
    } finally {
      for (const warning of [await workDirs.close(), homeWarning()]) if (warning) reporting.warn(warning);
    }
  });
}

/** An id that accepted nothing must not pass as done, even if every test is green. */
function unacceptedProblems(ids: readonly string[], { tests }: Results): string[] {
  const written = new Set(tests.map(({ change }) => change?.status === 'written' && change.id));
  return ids
    .filter((id) => !written.has(id))
    .map(
      (id) =>
        `accept: nothing was written for ${id}: no test of this run has exactly that change, or its update was refused`,
    );
}
