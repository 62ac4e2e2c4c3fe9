// Writes the reports that are files.
import fs from 'node:fs';
import path from 'node:path';
import type { FinishedRun, Notices, Reporter } from '../results/reporter.js';
import { REPORT_NAMES, type ReportName } from '../results/reports.js';
import { SetupError } from '../util/errors.js';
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
 * green one behind.
 */
export function prepareReports(files: ReportFiles): void {
  const problem = clearReports(files);
  if (problem) throw new SetupError(problem);
}

function clearReports(files: ReportFiles): string | undefined {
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

/** Writes the reports that are wanted. One that cannot be written does not keep the others from it. */
export class FileReporter implements Reporter {
  /** The reports that were written whole, and contain something. */
  readonly written: ReportFiles = {};

  /** `root` is the repository's, or else the working directory. `hurry` aborts when little time is left. */
  constructor(
    private readonly files: ReportFiles,
    private readonly root: string,
    private readonly hurry?: AbortSignal,
  ) {}

  async onRunEnd(run: FinishedRun, { warn, problem }: Notices): Promise<void> {
    for (const [name, file] of wanted(this.files)) {
      try {
        // The bundler makes a chunk of each, so a report's libraries are loaded only when it is wanted.
        const { write } = (await import(`./writers/${name}.js`)) as { write: Writer };
        const { isEmpty, warning } = await write(file, run, { root: this.root, hurry: this.hurry });
        if (warning) warn(warning);
        if (!isEmpty) this.written[name] = file;
      } catch (error) {
        problem(`${name}: cannot write "${file}": ${messageOf(error)}`);
      }
    }
  }
}
