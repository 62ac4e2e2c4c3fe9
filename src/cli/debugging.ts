// Adds to a run what `--shell` and `--verbose` do for a person who is debugging.
import type { Reporter } from '../results/reporter.js';
import type { Profile } from '../runner/execution.js';
import type { PreparedRun } from '../runner/profiles.js';
import { countsFailures } from '../runner/repeat.js';
import type { TestFile } from '../select/test-file.js';
import { oncePer } from '../util/once-per.js';
import { FailureShell } from './failure-shell.js';
import { StreamPrinter } from './stream.js';

/** `printers` take the place of `printer`, and must be the last of the reporters. */
export async function withDebugging(
  prepared: PreparedRun,
  tests: readonly TestFile[],
  printer: Reporter,
): Promise<{ prepared: PreparedRun; printers: Reporter[] }> {
  const { options, redactor, interrupt } = prepared;
  const [only] = tests.length === 1 && options.verbose && !options.quiet ? tests : [];
  // Repetitions that run at once would mix their lines.
  const isStreamed = only && !countsFailures((await prepared.profileOf(only)).options);
  const stream = isStreamed ? new StreamPrinter(redactor) : undefined;
  const shell = options.shell ? new FailureShell(tests, interrupt) : undefined;
  const observer = { liveLog: stream?.liveLog, onFailure: shell?.onFailure };
  const observed = oncePer((profile: Profile): Profile => ({ ...profile, observer }));
  return {
    prepared: { ...prepared, profileOf: async (test) => observed(await prepared.profileOf(test)) },
    printers: [stream?.before(printer) ?? printer, ...(shell ? [shell.reporter] : [])],
  };
}
