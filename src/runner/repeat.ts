// Runs a test that has not failed again, as often as `repeat` says.
import type { Options } from '../config/project.js';
import type { RawFailure, RawWarning } from '../results/events.js';
import { refused } from '../runtime/updates.js';
import { reworded } from '../util/diagnostic.js';
import { type Execution, isAsExpected } from './execution.js';
import type { WorkDirs } from './work-dirs.js';

/** With these options every repetition runs, as rate.ts does it. */
export function countsFailures(options: Pick<Options, 'repeat' | 'continue'>): boolean {
  return options.repeat > 1 && options.continue;
}

/** Resolves to the first execution that did not go as expected, or else the last. It has the warnings of them all. */
export async function repeat(
  count: number,
  workDirs: WorkDirs,
  first: Execution,
  again: () => Promise<Execution>,
): Promise<Execution> {
  if (count === 1) return first;
  const warnings = new Map<string, RawWarning>();
  for (let [execution, nth] = [first, 1]; ; nth++) {
    for (const warning of execution.warnings) warnings.set(`${warning.line} ${warning.code}`, warning);
    if (nth === count || !isAsExpected(execution)) {
      const failures = execution.failures.map((failure) => numbered(failure, nth, count));
      const earlier = [...warnings.values()].filter((warning) => !execution.warnings.includes(warning));
      return { ...execution, failures, warnings: [...earlier, ...execution.warnings] };
    }
    await workDirs.discard(execution.workDir);
    execution = await again();
  }
}

function numbered(failure: RawFailure, nth: number, count: number): RawFailure {
  const placed = {
    ...failure,
    ...reworded(failure, (message) => `repetition ${nth} of ${count}: ${message}`),
    fields: { ...failure.fields, repetition: nth },
  };
  return nth > 1 && failure.updatable ? refused(placed, 'an earlier repetition passed') : placed;
}
