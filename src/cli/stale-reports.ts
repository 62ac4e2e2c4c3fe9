// A run or a merge that fails before its reports must not leave those of an earlier one, which may be green.
import type { EntryPoint } from '../config/option-types.js';
import { optionsOf } from '../config/options.js';
import { salvageReportPaths } from '../config/salvage.js';
import { removeReports } from '../report/files.js';
import { perReport } from '../results/reports.js';
import { Gatherer } from '../sharding/gather.js';
import { parseFlags } from './flags.js';

export function removeStaleReports(entryPoint: EntryPoint, args: string[]): void {
  const taken = optionsOf(entryPoint);
  const flags = parseFlags(args, taken, { lenient: true });
  const files = salvageReportPaths(taken, (name) => flags.get(name) ?? []);
  // A merge may have been told to write over a shard's results, which are its input.
  const isInput = (file: string): boolean => entryPoint === 'merge' && new Gatherer().add(file, file);
  removeReports(perReport((_, name) => (files[name] && !isInput(files[name]) ? files[name] : undefined)));
}
