// Writes the reports that are files.
import fs from 'node:fs';
import path from 'node:path';
import { fileIdentity, mayWrite, occupantOf } from '../results/output-file.js';
import type { FinishedRun, Notices, Reporter } from '../results/reporter.js';
import { perReport, REPORT_NAMES, type ReportName } from '../results/reports.js';
import { isGreen } from '../results/verdict.js';
import { SetupError } from '../util/errors.js';
import { stillAt } from '../util/paths.js';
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

/** Removes earlier reports, so that a run which dies cannot leave a green one behind, and finds a bad path at once. */
export function prepareReports(files: ReportFiles): void {
  removeReports(files);
  const seen = new Map<string, string>();
  for (const [name, file] of wanted(files)) {
    const permission = mayWrite(file, 'report');
    if (permission.isRefused) throw new SetupError(`${name}: ${permission.why}`);
    // Standard output and standard error may well be one terminal.
    const identity = permission.occupant === 'stream' ? path.resolve(file) : fileIdentity(file);
    const other = seen.get(identity);
    if (other) throw new SetupError(`${name}: "${file}" is already the file for ${other}`);
    seen.set(identity, name);
    try {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      if (fs.lstatSync(file, { throwIfNoEntry: false })?.isFile() === false) continue;
      fs.writeFileSync(file, '');
      fs.rmSync(file);
    } catch (error) {
      throw new SetupError(`${name}: cannot write "${file}": ${messageOf(error)}`);
    }
  }
}

/** Removes only what txtest wrote. A link to a report, or a report that cannot be removed, is emptied. */
export function removeReports(files: ReportFiles): void {
  for (const [, file] of wanted(files)) {
    try {
      if (occupantOf(file, 'report') !== 'own') continue;
      if (fs.lstatSync(file).isSymbolicLink() || !unlinks(file)) fs.truncateSync(file);
    } catch {
      // It is not there, or is not ours to change; writing it will then say why.
    }
  }
}

function unlinks(file: string): boolean {
  try {
    fs.unlinkSync(file);
    return true;
  } catch {
    return false;
  }
}

/** Writes the reports that are wanted. One that cannot be written does not keep the others from it. */
export class FileReporter implements Reporter {
  /** The reports that were written whole, and contain something. */
  readonly written: ReportFiles = {};
  private readonly cwd = process.cwd();
  private isGreen = false;

  /** `root` is the repository's, or else the working directory. `hurry` aborts when little time is left. */
  constructor(
    private readonly files: ReportFiles,
    private readonly root: string,
    private readonly hurry?: AbortSignal,
  ) {}

  onAbort(): void {
    if (this.isGreen)
      removeReports(perReport((_, name) => this.files[name] && stillAt(this.cwd, this.files[name])));
  }

  async onRunEnd(run: FinishedRun, { warn, problem }: Notices): Promise<void> {
    // Each green report goes at once, in case its red one cannot be written.
    this.onAbort();
    this.isGreen = isGreen(run.results);
    for (const [name, file] of wanted(this.files)) {
      try {
        // The bundler makes a chunk of each, so a report's libraries are loaded only when it is wanted.
        const { write } = (await import(`./writers/${name}.js`)) as { write: Writer };
        const target = stillAt(this.cwd, file);
        // The tests have had time to put something else there.
        const permission = mayWrite(target, 'report');
        if (permission.isRefused) throw new Error(permission.why);
        removeReports({ [name]: target });
        const { isEmpty, warning } = await write(target, run, {
          root: this.root,
          hurry: this.hurry,
        });
        if (warning) warn(warning);
        this.written[name] = isEmpty ? undefined : file;
      } catch (error) {
        this.written[name] = undefined;
        problem(`${name}: cannot write "${file}": ${messageOf(error)}`);
      }
    }
  }
}
