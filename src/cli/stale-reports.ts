// A run or a merge that fails before its reports must not leave those of an earlier one, which may be green.
import type { EntryPoint, Given } from '../config/option-types.js';
import { optionsOf } from '../config/options.js';
import { salvageConfigured, salvageReportPaths } from '../config/salvage.js';
import { SHARD } from '../config/value-types.js';
import { removeReports } from '../report/files.js';
import { perReport } from '../results/reports.js';
import { holdsRunResults } from './merge-inputs.js';
import { copyUnknownPatch } from './patch-copies.js';
import { markUnfinished } from './unfinished-leg.js';

/** Removes the earlier reports. For a leg of a merge, it leaves results that fail with `problem`. */
export function withdrawReports(entryPoint: EntryPoint, given: Given, problem: string): void {
  const files = salvageReportPaths(optionsOf(entryPoint), given);
  copyUnknownPatch(files.patch);
  // A merge may have been told to write over a shard's results, which are its input.
  const isInput = (file: string): boolean => entryPoint === 'merge' && holdsRunResults(file);
  removeReports(perReport((_, name) => (files[name] && !isInput(files[name]) ? files[name] : undefined)));
  if (entryPoint !== 'run' || !files.json) return;

  const [name, shard] = ['name', 'shard'].map((key) => given(key).at(-1) ?? salvageConfigured(key, given));
  if (name !== undefined || shard !== undefined)
    markUnfinished(files.json, { name, shard: SHARD.parse(shard ?? '') }, problem);
}
