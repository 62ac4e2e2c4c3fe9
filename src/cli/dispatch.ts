// Picks the subcommand, and turns an error into one message and an exit status.
import { messageOf } from '../results/text.js';
import { SetupError } from '../suite/option-types.js';
import { help } from './help.js';
import { EXIT } from './subcommand.js';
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
      return await (named ? named.run(rest) : RUN.run(args));
    }
    return EXIT.ok;
  } catch (error) {
    complain(messageOf(error));
    return error instanceof SetupError ? EXIT.usage : EXIT.failed;
  }
}
