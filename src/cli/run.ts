// `txtest run` and `txtest list`.
import { oneLine } from '../results/text.js';
import { MAX_FILE } from '../script/files.js';
import { chooseTests } from '../suite/choose.js';
import { soonAfter, watchSignals } from '../suite/interrupt.js';
import { SetupError } from '../suite/option-types.js';
import type { Options } from '../suite/options.js';
import { runSuite } from '../suite/run.js';
import { conclude, prepare } from './conclude.js';
import { EXIT } from './subcommand.js';
import { Terminal, warn } from './terminal.js';

/** How long the bundle may take once txtest has been told to stop. */
const BUNDLE_MS = 2000;

export async function run(options: Options): Promise<number> {
  if (options.update && options.paths.includes('-'))
    throw new SetupError('update: cannot rewrite standard input');
  // Read before the reports are cleared, since last time's results may be the timings.
  const selection = await chooseTests(options, { readStdin }, warn).finally(() => prepare(options));
  const terminal = new Terminal(selection.tests.length);
  const interrupt = watchSignals();
  return runSuite(options, selection, terminal, interrupt, (finished) =>
    conclude(options, finished, terminal, soonAfter(interrupt, BUNDLE_MS)),
  );
}

export async function list(options: Options): Promise<number> {
  const { tests } = await chooseTests(options, { readStdin }, warn);
  process.stdout.write(tests.map((test) => `${oneLine(test.path)}\n`).join(''));
  return EXIT.ok;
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
