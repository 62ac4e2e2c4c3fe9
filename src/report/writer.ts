// What each module of writers/ exports, as `write`.
import fs from 'node:fs';
import type { FinishedRun, Results } from '../results/types.js';

/** `hurry` aborts when little time is left. The action leaves out a report that is empty. */
export type Writer = (
  file: string,
  run: FinishedRun,
  hurry?: AbortSignal,
) => Promise<{ isEmpty: boolean; warning?: string }>;

export function textWriter(render: (results: Results) => string | Buffer): Writer {
  return async (file, { results }) => {
    const text = render(results);
    await fs.promises.writeFile(file, text);
    return { isEmpty: text.length === 0 };
  };
}
