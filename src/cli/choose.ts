// Which tests the CLI takes.
import type { Options } from '../config/project.js';
import type { Selection } from '../select/select.js';
import { chooseTests } from '../sharding/choose.js';
import { SetupError } from '../util/errors.js';
import { MAX_FILE } from '../util/files.js';
import { warn } from './terminal.js';

export async function choose(options: Options): Promise<Selection> {
  const selection = await chooseTests(options, { readStdin }, warn);
  return options.failed ? (await import('./only-failed.js')).onlyFailed(selection) : selection;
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
