// What a subcommand is.
import { configure } from '../config/configure.js';
import { type Option, readOptions, type Values } from '../config/option-types.js';
import type { Configured } from '../config/project.js';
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
  run: (values: Values<Table> & Configured, given: Map<string, string[]>) => Promise<number>,
): Subcommand {
  return {
    usage,
    summary,
    options,
    async run(args) {
      const given = parseFlags(args, options);
      const texts = (name: string): string[] => given.get(name) ?? [];
      return run('config' in options ? await configure(options, texts) : readOptions(options, texts), given);
    },
  };
}
