// A merge knows of a leg only by its results, so a leg that does not reach its end must leave some that fail.
import fs from 'node:fs';
import path from 'node:path';
import type { Shard } from '../config/value-types.js';
import { occupantOf, writeOutput } from '../results/output-file.js';
import type { Results } from '../results/types.js';
import { resultsWithoutTests } from '../results/verdict.js';

/** Writes results that have only `problem`. It never throws, and leaves a stream and a user's file alone. */
export function markUnfinished(
  file: string,
  { name, shard }: { name?: string; shard?: Shard },
  problem: string,
): void {
  const attempt = Number(process.env.GITHUB_RUN_ATTEMPT) || 1;
  const results: Results = {
    ...resultsWithoutTests(problem),
    name,
    shard: shard && { ...shard, attempt, suite: '', suiteSize: 0 },
  };
  if (!['nothing', 'own'].includes(occupantOf(file, 'report'))) return;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    writeOutput(file, `${JSON.stringify(results, null, 2)}\n`);
  } catch {
    // The run has a worse error to report, or will report this one when it writes its results.
  }
}
