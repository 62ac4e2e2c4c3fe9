// What a subcommand is.
import { configure } from '../config/configure.js';
import type { EntryPoint } from '../config/option-types.js';
import { optionsOf } from '../config/options.js';
import type { Options } from '../config/project.js';
import { redactorOfGiven } from '../config/secrets/values.js';
import type { Results } from '../results/types.js';
import { isGreen } from '../results/verdict.js';
import { messageOf } from '../util/text.js';
import { overrideWarnings, parseFlags } from './flags.js';
import { warn } from './terminal.js';

export const EXIT = { ok: 0, failed: 1, usage: 2 };

export interface Subcommand {
  /** Says which options it takes. The arguments other than flags become the option `paths`. */
  entryPoint: EntryPoint;
  /** Its work is reports. Otherwise what it prints is its work, and it fails if that is lost. */
  writesReports?: boolean;
  /** Resolves to the exit status. */
  run(options: Options, flags: Map<string, string[]>): Promise<number>;
}

export async function runSubcommand(subcommand: Subcommand, args: string[]): Promise<number> {
  const taken = optionsOf(subcommand.entryPoint);
  try {
    const flags = parseFlags(args, taken);
    const options = await configure(taken, (name) => flags.get(name) ?? []);
    overrideWarnings(flags, taken).forEach(warn);
    return await subcommand.run(options, flags);
  } catch (error) {
    const flags = parseFlags(args, taken, { lenient: true });
    const given = (name: string): string[] => flags.get(name) ?? [];
    const redacted = redactorOfGiven(given).error(error);
    if (subcommand.writesReports)
      (await import('./stale-reports.js')).withdrawReports(subcommand.entryPoint, given, messageOf(redacted));
    throw redacted;
  }
}

export function exitStatus(results: Results): number {
  return isGreen(results) ? EXIT.ok : EXIT.failed;
}
