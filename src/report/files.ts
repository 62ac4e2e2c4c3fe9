// Writes the reports that are files.
import fs from 'node:fs';
import path from 'node:path';
import { messageOf } from '../results/text.js';
import type { Run } from '../results/types.js';
import { toBytes } from '../txtar/bytes.js';
import { joinedPatch } from './patch.js';

/** Returns a warning, if it has one. Libraries are loaded only for the reports that are wanted. */
type Writer = (file: string, run: Run, hurry?: AbortSignal) => Promise<string | undefined>;

const asText =
  (render: (run: Run) => string | Buffer | Promise<string | Buffer>): Writer =>
  async (file, run) => {
    await fs.promises.writeFile(file, await render(run));
    return undefined;
  };

/** Quickest first, in case time runs out. */
const WRITERS = {
  json: asText(({ results }) => `${JSON.stringify(results, null, 2)}\n`),
  junit: asText(async ({ results }) => (await import('./junit.js')).junitXml(results)),
  patch: asText(({ results }) => toBytes(joinedPatch(results))),
  html: asText(async ({ results }) => (await import('./html/document.js')).htmlDocument(results)),
  bundle: async (file, run, hurry) => (await import('./bundle/write.js')).writeBundle(file, run, hurry),
} satisfies Record<string, Writer>;

export type ReportName = keyof typeof WRITERS;
export type ReportFiles = Partial<Record<ReportName, string>>;

function wanted(files: ReportFiles): [ReportName, string][] {
  return (Object.keys(WRITERS) as ReportName[]).flatMap((name) => (files[name] ? [[name, files[name]]] : []));
}

/**
 * Finds a bad path before the tests run, and removes earlier reports, so that a run which dies cannot leave a
 * green one behind. Returns what is wrong, if anything.
 */
export function prepareReports(files: ReportFiles): string | undefined {
  const seen = new Map<string, string>();
  for (const [name, file] of wanted(files)) {
    const other = seen.get(path.resolve(file));
    if (other) return `${name}: "${file}" is already the file for ${other}`;
    seen.set(path.resolve(file), name);
    try {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      const stats = fs.lstatSync(file, { throwIfNoEntry: false });
      if (stats?.isDirectory()) return `${name}: "${file}" is a directory; want a file`;
      if (stats && !stats.isFile()) continue;
      fs.writeFileSync(file, '');
      fs.rmSync(file);
    } catch (error) {
      return `${name}: cannot write "${file}": ${messageOf(error)}`;
    }
  }
  return undefined;
}

export interface Written {
  /** The reports that were written whole. */
  files: ReportFiles;
  warnings: string[];
  errors: string[];
}

/** One report that cannot be written does not keep the others from it. */
export async function writeReports(files: ReportFiles, run: Run, hurry?: AbortSignal): Promise<Written> {
  const written: Written = { files: {}, warnings: [], errors: [] };
  for (const [name, file] of wanted(files)) {
    try {
      const warning = await WRITERS[name](file, run, hurry);
      if (warning) written.warnings.push(warning);
      written.files[name] = file;
    } catch (error) {
      written.errors.push(`${name}: cannot write "${file}": ${messageOf(error)}`);
    }
  }
  return written;
}
