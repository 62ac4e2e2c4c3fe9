// Picks the subcommand, and turns an error into one message and an exit status.
import fs from 'node:fs';
import { optionsOf } from '../config/options.js';
import { SetupError } from '../util/errors.js';
import { suggest } from '../util/suggest.js';
import { messageOf } from '../util/text.js';
import { help } from './help.js';
import { EXIT, runSubcommand } from './subcommand.js';
import { RUN, SUBCOMMANDS } from './subcommands.js';
import { complain } from './terminal.js';

/** Set by scripts/bundle.js. */
declare const TXTEST_VERSION: string;

export async function main(args: string[]): Promise<number> {
  const [first = '', ...rest] = args;
  const named = SUBCOMMANDS.get(first);
  try {
    if (/^--?version$/.test(first)) {
      process.stdout.write(`txtest ${TXTEST_VERSION}\n`);
    } else if (first === 'help' || /^--?h(?:elp)?$/.test((named ? rest[0] : first) ?? '')) {
      process.stdout.write(help(SUBCOMMANDS, first === 'help' ? rest : named ? [first] : []));
    } else {
      if (!named) refuseNearCommand(first);
      return await (named ? runSubcommand(named, rest) : runSubcommand(RUN, args));
    }
    return EXIT.ok;
  } catch (error) {
    complain(messageOf(error));
    return error instanceof SetupError ? EXIT.usage : EXIT.failed;
  }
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
