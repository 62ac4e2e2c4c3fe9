// The reporter behind `save-timings`. Timings are loaded only by the runs that use them.
import { onceAtEnd, type Reporter } from '../results/reporter.js';
import { stillAt } from '../util/paths.js';

export function timingsReporter(file: string | undefined): Reporter {
  const cwd = process.cwd();
  return onceAtEnd(async ({ results }, { warn }) => {
    if (file) (await import('./timings.js')).updateTimings(stillAt(cwd, file), results.tests, warn);
  });
}
