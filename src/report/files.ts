// Writes the reports that are files.
import fs from 'node:fs';
import path from 'node:path';
import { REPORT_NAMES, type ReportName } from '../results/reports.js';
import type { FinishedRun } from '../results/types.js';
import { messageOf } from '../util/text.js';
import type { Writer } from './writer.js';

export type ReportFiles = Partial<Record<ReportName, string>>;

function wanted(files: ReportFiles): [ReportName, string][] {
  return REPORT_NAMES.flatMap((name) => (files[name] ? [[name, files[name]]] : []));
}

/** The absolute paths of the reports that are wanted. */
export function reportPaths(files: ReportFiles): string[] {
  return wanted(files).map(([, file]) => path.resolve(file));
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
  /** The reports that were written whole, and hold something. */
  files: ReportFiles;
  warnings: string[];
  errors: string[];
}

/** One report that cannot be written does not keep the others from it. */
export async function writeReports(
  files: ReportFiles,
  run: FinishedRun,
  hurry?: AbortSignal,
): Promise<Written> {
  const written: Written = { files: {}, warnings: [], errors: [] };
  for (const [name, file] of wanted(files)) {
    try {
      // The bundler makes a chunk of each, so a report's libraries are loaded only when it is wanted.
      const { write } = (await import(`./writers/${name}.js`)) as { write: Writer };
      const { isEmpty, warning } = await write(file, run, hurry);
      if (warning) written.warnings.push(warning);
      if (!isEmpty) written.files[name] = file;
    } catch (error) {
      written.errors.push(`${name}: cannot write "${file}": ${messageOf(error)}`);
    }
  }
  return written;
}
