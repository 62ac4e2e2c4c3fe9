// `txtest run` and `txtest list`.
import { prepareReports, writeReports } from '../report/files.js';
import { oneLine } from '../results/text.js';
import { isGreen } from '../results/totals.js';
import { MAX_FILE } from '../script/files.js';
import { soonAfter, watchSignals } from '../suite/interrupt.js';
import { SetupError } from '../suite/option-types.js';
import { OPTIONS, type Options } from '../suite/options.js';
import { runSuite } from '../suite/run.js';
import { selectTests, takeShard, type TestFile } from '../suite/select.js';
import { EXIT, subcommand } from './subcommand.js';
import { complain, Terminal } from './terminal.js';

/** How long the bundle may take once txtest has been told to stop. */
const BUNDLE_MS = 2000;

export const run = subcommand(
  '[PATH...]',
  'Run tests. A path of - reads one from standard input.',
  OPTIONS,
  async (options) => {
    if (options.update && options.paths.includes('-'))
      throw new SetupError('update: cannot rewrite standard input');
    const problem = prepareReports(options);
    if (problem) throw new SetupError(problem);
    const tests = await chosenTests(options);
    const terminal = new Terminal(tests.length);
    const interrupt = watchSignals();
    return runSuite(options, tests, terminal, interrupt, async (finished) => {
      terminal.close(finished.results);
      const { warnings, errors } = await writeReports(options, finished, soonAfter(interrupt, BUNDLE_MS));
      for (const warning of warnings) terminal.warn(warning);
      errors.forEach(complain);
      return isGreen(finished.results) && errors.length === 0 ? EXIT.ok : EXIT.failed;
    });
  },
);

export const list = subcommand(
  '[PATH...]',
  'Print the files that run would take, one per line.',
  OPTIONS,
  async (options) => {
    process.stdout.write((await chosenTests(options)).map((test) => `${oneLine(test.path)}\n`).join(''));
    return EXIT.ok;
  },
);

async function chosenTests(options: Options): Promise<TestFile[]> {
  const tests = await selectTests(options, { readStdin });
  return options.shard ? takeShard(tests, options.shard) : tests;
}

async function readStdin(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MAX_FILE)
      throw new SetupError('standard input is larger than the limit of 128 MiB');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
