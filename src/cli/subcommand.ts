// What a subcommand is.
import { type Option, readOptions, type Values } from '../suite/option-types.js';
import { parseFlags } from './flags.js';

export const EXIT = { ok: 0, failed: 1, usage: 2 };

export interface Subcommand {
  /** The arguments other than flags. */
  usage: string;
  summary: string;
  options: Record<string, Option<unknown>>;
  /** Resolves to the exit status. */
  run(args: string[]): Promise<number>;
}

/** Arguments that are not flags become the option `paths`. */
export function subcommand<Table extends Record<string, Option<unknown>>>(
  usage: string,
  summary: string,
  options: Table,
  run: (values: Values<Table>) => Promise<number>,
): Subcommand {
  return {
    usage,
    summary,
    options,
    run(args) {
      const given = parseFlags(args, options);
      return run(readOptions(options, (name) => given.get(name) ?? []));
    },
  };
}
