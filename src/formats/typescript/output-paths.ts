// Keeps what a case's options make the compiler write inside the work directory.
import path from 'node:path';
import { slashed } from '../../util/paths.js';
import type { Harness } from '../kit/harness.js';
import { editConfig } from './tsconfig.js';
import { type CompilerOption, insideWork, type Unit } from './parse.js';

/** The compiler also writes files whose names are such a path with another ending. */
const OUTPUT_FILE = /^(?:out|outfile|tsbuildinfofile|generatecpuprofile)$/i;
/** A project counts, because its files are emitted beside it. */
const OUTPUT_FOLDER = /^(?:outdir|declarationdir|generatetrace|project|p|build|b)$/i;
const ROOTED = /^(?:[a-z]:)?[\\/]/i;
const STREAM = /^\/dev\/(?:null|stdout|stderr)$/;
/** Since TypeScript 5.5, this stands for the folder of the project's own configuration. */
const CONFIG_DIR = /^\$\{configDir\}/;

/** This tells whether an option of that name says where the compiler writes. */
export function isOutput(name: string): boolean {
  return OUTPUT_FILE.test(name) || OUTPUT_FOLDER.test(name);
}

/** Without the preset, a path that would leave the work directory is taken from the case's root, as a file's name is. */
export function movedOutput({ test }: Harness, name: string, value: string, from = '.'): string {
  if (!isOutput(name) || (OUTPUT_FILE.test(name) && STREAM.test(value))) return value;
  const isRooted = ROOTED.test(value);
  const file = isRooted ? insideWork(value) : path.posix.join(from, value.replaceAll('\\', '/'));
  if (!isRooted && depthOf(test.workDir, test.resolve(file)) >= 0) return value;
  return slashed(path.join(test.dir, path.posix.join('/', file)));
}

interface Placed {
  /** As the compiler gets them. */
  options: CompilerOption[];
  /** As they are written, each under its absolute path. The project's own comes first. */
  configs: Unit[];
}

/** This throws for an output that is still outside after the paths have been moved. Call it in the compiler's folder. */
export function refuseOutsideOutputs(harness: Harness, { options, configs }: Placed): void {
  const { test } = harness;
  const project = configs[0]?.name;
  const paths = new Map<string, CompilerOption>();
  const note = (option: CompilerOption, from: string): void => {
    const { line, name, value } = option;
    if (STREAM.test(value) && OUTPUT_FILE.test(name)) return;
    const spelt = value.replace(CONFIG_DIR, () => path.dirname(project ?? '')).replaceAll('\\', '/');
    const file = path.resolve(from, spelt);
    paths.set(name.toLowerCase(), { ...option, value: file });
    if (isOutput(name) && depthOf(test.workDir, file) < (OUTPUT_FILE.test(name) ? 1 : 0))
      throw harness.errorAt(line, 'file-error', `${name} would write outside $WORK`, 'name a path below it');
  };
  for (const { name: file, line, content } of configs.toReversed())
    editConfig(content, (value, name) => {
      note({ line, name, value }, path.dirname(file));
      return value;
    });
  for (const option of options) note(option, test.dir);

  // tsc goes from outDir to its build information as it would from rootDir to the configuration.
  const [outDir, rootDir] = [paths.get('outdir'), paths.get('rootdir')];
  const texts = [
    ...options.map(({ name, value }) => `${name} ${value}`),
    ...configs.map(({ content }) => content),
  ];
  const isIncremental = texts.some((text) => /\b(?:incremental|composite)\W+true/i.test(text));
  if (!project || !outDir || !rootDir || !isIncremental || paths.has('tsbuildinfofile')) return;
  if (depthOf(test.workDir, path.resolve(outDir.value, path.relative(rootDir.value, project))) < 1)
    throw harness.errorAt(
      rootDir.line,
      'file-error',
      'with this rootDir and outDir, the .tsbuildinfo file would be outside $WORK',
      'set tsBuildInfoFile',
    );
}

/** How many levels below a folder a path is, or -1 if it is outside. */
function depthOf(folder: string, file: string): number {
  const relative = path.relative(folder, file);
  const parts = relative.split(path.sep).filter(Boolean);
  return parts[0] === '..' || path.isAbsolute(relative) ? -1 : parts.length;
}
