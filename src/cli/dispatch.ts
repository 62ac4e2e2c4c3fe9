// Picks the subcommand, and turns an error into one message and an exit status.
import fs from 'node:fs';
import { optionsOf } from '../config/options.js';
import { errnoName, fromSystem, SetupError } from '../util/errors.js';
import { suggest } from '../util/suggest.js';
import { messageOf } from '../util/text.js';
import { EXIT, runSubcommand } from './subcommand.js';
import { RUN, SUBCOMMANDS } from './subcommands.js';
import { complain } from './terminal.js';

/** Set by scripts/bundle.js. */
declare const TXTEST_VERSION: string;
/** Set by launch.ts. */
declare const TXTEST_SAVE_CODE: (() => void) | undefined;

export async function main(args: string[]): Promise<number> {
  const [first = '', ...rest] = args;
  const named = SUBCOMMANDS.get(first);
  const checkPrinted = watchStdout();
  try {
    let status = EXIT.ok;
    if (/^--?version$/.test(first)) {
      process.stdout.write(`txtest ${TXTEST_VERSION}\n`);
    } else if (first === 'help' || asksForHelp(named ? rest : args)) {
      const { showHelp } = await import('./help/index.js');
      showHelp(first === 'help' ? rest : named ? [first] : []);
    } else {
      if (!named) refuseNearCommand(first);
      status = await runSubcommand(named ?? RUN, named ? rest : args);
      // Only a run has had V8 compile the functions that a run needs.
      if ((named ?? RUN) === RUN && typeof TXTEST_SAVE_CODE === 'function') TXTEST_SAVE_CODE();
      if ((named ?? RUN).writesReports) return status;
    }
    const lost = await checkPrinted();
    // Whoever closed the pipe, as `head` does, needs no message.
    if (lost && errnoName(lost) !== 'EPIPE') throw fromSystem(lost, 'cannot write to standard output');
    return lost ? EXIT.failed : status;
  } catch (error) {
    complain(messageOf(error));
    return error instanceof SetupError ? EXIT.usage : EXIT.failed;
  }
}

/** Later on the line, `-h` may be the value of a flag, and after `--` everything is a path. */
function asksForHelp(args: string[]): boolean {
  return (
    /^--?h(?:elp)?$/.test(args[0] ?? '') || args.find((arg) => arg === '--help' || arg === '--') === '--help'
  );
}

/** The returned function resolves, once all is written, to the first error in writing it. */
function watchStdout(): () => Promise<Error | undefined> {
  let first: Error | undefined;
  process.stdout.on('error', (error: Error) => (first ??= error));
  return async () => {
    await new Promise((resolve) => process.stdout.write('', resolve));
    // The event comes after the callback.
    await new Promise((resolve) => setImmediate(resolve));
    return first;
  };
}

/** The first word is otherwise a path, and "no tests found" would not explain `txtest watch`. */
function refuseNearCommand(word: string): void {
  if (!/^[a-z][a-z-]*$/.test(word) || fs.existsSync(word)) return;
  const [hint] =
    optionsOf('run').get(word)?.kind === 'switch'
      ? [`did you mean --${word}?`]
      : suggest(word, SUBCOMMANDS.keys());
  if (hint) throw new SetupError(`no tests found: ${word} does not exist; ${hint}`);
}
