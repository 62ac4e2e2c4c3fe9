// `txtest run` and `txtest list`.
import type { Options } from '../config/project.js';
import { runSuite } from '../runner/run.js';
import { soonAfter, watchSignals } from '../runner/signals.js';
import type { Selection } from '../select/select.js';
import { chooseTests } from '../sharding/choose.js';
import { SetupError } from '../util/errors.js';
import { MAX_FILE } from '../util/files.js';
import { oneLine } from '../util/text.js';
import { conclude, prepare } from './conclude.js';
import { lastFailures, recordFailures } from './last-failures.js';
import { EXIT } from './subcommand.js';
import { TerminalReporter, warn } from './terminal.js';

/** How long the bundle may take once txtest has been told to stop. */
const BUNDLE_MS = 2000;

export async function run(options: Options, given: Map<string, string[]>): Promise<number> {
  if (options.update && options.paths.includes('-'))
    throw new SetupError('update: cannot rewrite standard input');
  if (options.watch) return (await import('./watch.js')).runOnChange(options, given);
  // Chosen before the reports are cleared, since last time's results may be the timings.
  const selection = await choose(options).catch((error: unknown) => {
    prepare(options);
    throw error;
  });
  return runSelection(options, selection);
}

export function runSelection(options: Options, selection: Selection): Promise<number> {
  prepare(options);
  const interrupt = watchSignals();
  const terminal = new TerminalReporter(selection.tests.length);
  return runSuite(options, selection, terminal, interrupt, (finished) => {
    // A test without a file, from standard input or a bundle, cannot be run again by name.
    const unnamed = new Set(
      selection.tests.flatMap(({ id, source }) => (typeof source === 'string' ? [] : id)),
    );
    recordFailures(finished.results.tests.filter(({ id }) => !unnamed.has(id)));
    return conclude(options, finished, terminal, soonAfter(interrupt, BUNDLE_MS));
  });
}

export async function list(options: Options): Promise<number> {
  const { tests } = await choose(options);
  // A file of cases is several tests.
  const files = new Set(tests.map((test) => test.path));
  process.stdout.write([...files].map((file) => `${oneLine(file)}\n`).join(''));
  return EXIT.ok;
}

export async function choose(options: Options): Promise<Selection> {
  const selection = await chooseTests(options, { readStdin }, warn);
  if (!options.failed) return selection;
  const failed = lastFailures();
  const tests = selection.tests.filter(({ id }) => failed.has(id));
  if (tests.length === 0) throw new SetupError('no tests found: none of these is on record as failed');
  return { ...selection, tests };
}

export async function readStdin(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MAX_FILE)
      throw new SetupError('standard input is larger than the limit of 128 MiB');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
