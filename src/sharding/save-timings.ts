// The reporter behind `save-timings`. Timings are loaded only by the runs that use them.
import type { Reporter } from '../results/reporter.js';

export function timingsReporter(file: string | undefined): Reporter {
  let isSaved = false;
  return {
    async onRunEnd({ results }, { warn }) {
      if (!file || isSaved) return;
      isSaved = true;
      (await import('./timings.js')).updateTimings(file, results.tests, warn);
    },
  };
}
