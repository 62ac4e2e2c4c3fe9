// Tells which .t files and folders are dune's. Discovery loads this, so it stays small.
import fs from 'node:fs';
import path from 'node:path';
import { statFile, withCause } from '../../util/files.js';
import { ancestors } from '../../util/paths.js';

const SCRIPT = 'run.t';

export interface DuneProject {
  root: string;
  /** The major version of its language. */
  version: number;
  /** For a folder test, the folder. */
  testFolder?: string;
}

/** The nearest project above a test and within its repository, unless that has turned dune's cram off. */
export function duneProjectOf(file: string): DuneProject | undefined {
  const folder = path.dirname(file);
  const testFolder = path.basename(file) === SCRIPT && folder.endsWith('.t') ? folder : undefined;
  // A dune-project inside a folder test is one of its inputs.
  for (const root of ancestors(testFolder ?? file).map((part) => path.dirname(part))) {
    const project = path.join(root, 'dune-project');
    if (statFile(project)?.isFile()) {
      const text = withCause(`cannot read ${project}`, () => fs.readFileSync(project, 'latin1'));
      if (/^[^;\n]*\(cram\s+disable\s*\)/m.test(text)) return undefined;
      return { root, version: Number(/\(lang\s+dune\s+(\d+)/.exec(text)?.[1] ?? 3), testFolder };
    }
    if (fs.existsSync(path.join(root, '.git'))) break;
  }
  return undefined;
}

/** dune starts a test below `_build`, and tests rely on that. This gives the test's own folder there. */
export function duneFolder({ root, testFolder }: DuneProject, file: string): string {
  return path.join('_build', 'default', path.relative(root, testFolder ?? file));
}

/** The name of the file, or of the folder that is the test. */
export function testName(file: string): string {
  const isScript = path.basename(file) === SCRIPT;
  return path.basename((isScript ? duneProjectOf(file)?.testFolder : undefined) ?? file);
}

/** As in dune, a folder with files but no script is a test that fails. One without files is left over from Git. */
export function folderTestScript(folder: string): string | undefined {
  const script = path.join(folder, SCRIPT);
  if (!folder.endsWith('.t') || !duneProjectOf(script)) return undefined;
  try {
    return fs.readdirSync(folder, { withFileTypes: true }).some((entry) => !entry.isDirectory())
      ? script
      : undefined;
  } catch {
    // The search of the folder will say why it cannot be read.
    return undefined;
  }
}

/** Whether it has the shape of a folder test, with a project above it or not. */
export function hasFolderScript(folder: string): boolean {
  return folder.endsWith('.t') && statFile(path.join(folder, SCRIPT)) !== undefined;
}

/** Whether a glob that starts at `base` has found something that only belongs to a folder test. */
export function isInputOfFolderTest(file: string, base: string): boolean {
  if (!file.includes(`.t${path.sep}`, base.length)) return false;
  return ancestors(path.dirname(file)).some(
    (folder) => folder.length > base.length && (folderTestScript(folder) ?? file) !== file,
  );
}
