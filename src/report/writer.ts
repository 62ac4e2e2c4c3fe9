// What each module of writers/ exports, as `write`.
import fs from 'node:fs';
import { redirectedStream, writeOutput } from '../results/output-file.js';
import type { FinishedRun } from '../results/reporter.js';
import type { Results } from '../results/types.js';

export interface WriteSettings {
  root: string;
  /** Aborts when little time is left. */
  hurry?: AbortSignal;
}

/** The action leaves out a report that is empty. */
export type Writer = (
  file: string,
  run: FinishedRun,
  settings: WriteSettings,
) => Promise<{ isEmpty: boolean; warning?: string }>;

export function textWriter(render: (results: Results) => string | Buffer): Writer {
  return async (file, { results }) => {
    const text = render(results);
    // A pipe may keep the write waiting, and signals must still be heard meanwhile.
    if (redirectedStream(file) === undefined) await fs.promises.writeFile(file, text);
    else writeOutput(file, text);
    return { isEmpty: text.length === 0 };
  };
}
