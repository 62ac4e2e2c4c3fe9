// How `run` and `merge` begin and end: with the report files, the totals and the exit status.
import { prepareReports, type ReportFiles, writeReports } from '../report/files.js';
import type { FinishedRun } from '../results/types.js';
import { isGreen } from '../results/verdict.js';
import { SetupError } from '../util/errors.js';
import { EXIT } from './subcommand.js';
import { complain, type TerminalReporter, warn } from './terminal.js';

export function prepare(files: ReportFiles): void {
  const problem = prepareReports(files);
  if (problem) throw new SetupError(problem);
}

export async function conclude(
  options: ReportFiles & { 'save-timings'?: string },
  run: FinishedRun,
  terminal: TerminalReporter,
  hurry?: AbortSignal,
): Promise<number> {
  terminal.close(run.results);
  const { warnings, errors } = await writeReports(options, run, hurry);
  warnings.forEach(warn);
  errors.forEach(complain);
  const timings = options['save-timings'];
  if (timings) (await import('../sharding/timings.js')).updateTimings(timings, run.results.tests, warn);
  return isGreen(run.results) && errors.length === 0 ? EXIT.ok : EXIT.failed;
}
