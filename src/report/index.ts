// The list of reports that are files. Each is an option, an input and an output, and a file of the artifact.
import fs from 'node:fs';
import type { Results, Run } from '../results/types.js';
import { toBytes } from '../txtar/bytes.js';
import { joinedPatch, patchedTests } from './patch.js';

interface Report {
  /** Completes "Where to write …" and "The path of …". */
  summary: string;
  /** In the action's artifact. */
  fileName: string;
  /** It holds work directories, which a merge does not have. */
  needsScenes?: boolean;
  /** Whether the action leaves it out. */
  isEmpty?: (run: Run) => boolean;
  /** Loads its libraries only now. Resolves to a warning, if it has one. */
  write: (file: string, run: Run, hurry?: AbortSignal) => Promise<string | undefined>;
}

const asText =
  (render: (results: Results) => string | Buffer | Promise<string>): Report['write'] =>
  async (file, { results }) => {
    await fs.promises.writeFile(file, await render(results));
    return undefined;
  };

/** Quickest first, in case time runs out. */
const LIST = {
  json: {
    summary: 'the results as JSON',
    fileName: 'results.json',
    write: asText((results) => `${JSON.stringify(results, null, 2)}\n`),
  },
  junit: {
    summary: 'the JUnit XML',
    fileName: 'junit.xml',
    write: asText(async (results) => (await import('./junit.js')).junitXml(results)),
  },
  patch: {
    summary: 'the patch that accepts new output, for `git apply`',
    fileName: 'update.patch',
    isEmpty: ({ results }) => patchedTests(results).length === 0,
    write: asText((results) => toBytes(joinedPatch(results))),
  },
  html: {
    summary: 'the report that opens in a browser',
    fileName: 'report.html',
    write: asText(async (results) => (await import('./html/document.js')).htmlDocument(results)),
  },
  bundle: {
    summary: 'the gzipped tar of the failed work directories',
    fileName: 'bundle.tar.gz',
    needsScenes: true,
    isEmpty: ({ scenes }) => scenes.size === 0,
    write: async (file, run, hurry) => (await import('./bundle/write.js')).writeBundle(file, run, hurry),
  },
} satisfies Record<string, Report>;

export type ReportName = keyof typeof LIST;
export const REPORTS: Record<ReportName, Report> = LIST;
export const REPORT_NAMES = Object.keys(LIST) as ReportName[];

/** A value for each report, by its name. */
export function perReport<T>(valueOf: (report: Report, name: ReportName) => T): Record<ReportName, T> {
  const entries = REPORT_NAMES.map((name) => [name, valueOf(REPORTS[name], name)]);
  return Object.fromEntries(entries) as Record<ReportName, T>;
}
